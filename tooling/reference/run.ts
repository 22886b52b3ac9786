// Builds the manual and the API reference in site/. Name packages to build only those and their peers.
import { join } from "node:path";
import type { Catalogue } from "@aeon/ocs";
import { Application, type Context, Converter, type DeclarationReflection } from "typedoc";
import { findFaults } from "./faults.ts";
import { showFields } from "./fields.ts";
import { groupByTask, groupOrder } from "./groups.ts";
import { instrumentPages } from "./instruments.ts";
import { addInstruments, addReadme, keepAnchors } from "./package-page.ts";
import { entriesOf, packageIds, root, sourcesOf, withPeers } from "./packages.ts";
import { keepWrittenSignatures } from "./signatures.ts";

const named = process.argv.slice(2);
const ids = named.length > 0 ? [...new Set(named.flatMap(withPeers))] : packageIds();

const instruments = new Map<string, [string, string][]>();
for (const id of ids) {
  const generated = sourcesOf(id).find((path) => path.endsWith("/instruments.generated.ts"));
  const { catalogue }: { catalogue?: Catalogue } = generated
    ? await import(join(root, generated))
    : {};
  if (catalogue?.instruments) instruments.set(id, instrumentPages(catalogue));
}

const app = await Application.bootstrapWithPlugins({ entryPoints: ids.flatMap(entriesOf) });
const entries = new Map<DeclarationReflection, string>();

function complete(context: Context): void {
  context.setActiveProgram(context.programs[0]);
  keepWrittenSignatures(context);
  showFields(context);
  context.project.documents?.forEach(keepAnchors);
  for (const module of [...(context.project.children ?? [])]) {
    const entry = context.getSymbolFromReflection(module)?.valueDeclaration?.getSourceFile();
    if (!entry) continue;
    // Only the `aeon` program imports an entry that has nothing but its plugin.
    if (module.children?.every(({ name }) => name === "plugin")) {
      context.project.removeReflection(module);
      continue;
    }
    module.name = entry.fileName.replace(
      /.*\/packages\/([^/]+)\/src(.*)\/index\.ts$/,
      "@aeon/$1$2",
    );
    entries.set(module, entry.fileName);
    groupByTask(context, module, entry);
    const id = /([^/]+)\/src\/index\.ts$/.exec(entry.fileName)?.[1];
    if (!id) continue;
    addReadme(context, module, id);
    addInstruments(context, module, instruments.get(id) ?? []);
  }
  context.setActiveProgram(undefined);
}

// Before TypeDoc's own plugins read the comments and resolve the links.
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, complete, 1000);
const project = await app.convert();
if (!project) process.exit(1);

for (const [module, entry] of entries) {
  const order = groupOrder(entry);
  const rank = (title: string): number =>
    order.includes(title) ? order.indexOf(title) : order.length;
  module.groups?.sort((a, b) => rank(a.title) - rank(b.title));
}

// A part of the reference has links that lead out of it, so only the whole is held to its links.
const isWhole = named.length === 0;
if (isWhole) app.validate(project);
await app.generateOutputs(project);
for (const fault of findFaults(project)) app.logger.error(fault);
if (app.logger.hasErrors() || (isWhole && app.logger.hasWarnings())) process.exitCode = 1;

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { type Environment, isRecord } from "@aeon/core";

/** A package whose `package.json` has an `aeon` field. None of its code has run yet. */
export interface InstalledPlugin {
  name: string;
  directory: string;
  /** What its `exports` give for `./cli`. */
  entry: unknown;
  /** A line about each, by id. */
  facilities: Record<string, string>;
  commands: Record<string, string>;
}

/** Words that are not the name of the package that brings them. */
const HOMES: Record<string, string> = { mk: "spice-mk", soar: "lco", blanco: "lco" };

export function installHint(word: string): string {
  return `If it is a facility, add the package @aeon/${HOMES[word] ?? word}.`;
}

function readManifest(directory: string): Record<string, unknown> {
  try {
    const manifest: unknown = JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

function children(directory: string): string[] {
  try {
    return readdirSync(directory).map((name) => join(directory, name));
  } catch {
    return [];
  }
}

function ancestors(directory: string): string[] {
  const parent = dirname(directory);
  return parent === directory ? [directory] : [directory, ...ancestors(parent)];
}

/** A project's `@aeon` packages, and whatever else it depends on directly. */
function packagesOf(project: string): string[] {
  const { dependencies, devDependencies } = readManifest(project);
  const names = [dependencies, devDependencies].filter(isRecord).flatMap(Object.keys);
  const modules = join(project, "node_modules");
  return [...children(join(modules, "@aeon")), ...names.map((name) => join(modules, name))];
}

function asPlugin(directory: string): InstalledPlugin[] {
  const { name, aeon, exports } = readManifest(directory);
  if (typeof name !== "string" || !isRecord(aeon)) return [];
  const lines = (table: unknown): Record<string, string> =>
    Object.fromEntries(
      Object.entries(isRecord(table) ? table : {}).map(([id, line]) => [id, String(line)]),
    );
  const entry = isRecord(exports) ? exports["./cli"] : undefined;
  return [
    { name, directory, entry, facilities: lines(aeon.facilities), commands: lines(aeon.commands) },
  ];
}

/**
 * Finds plugins in the folders of `AEON_PLUGINS`, beside this package, in the project that it is
 * installed in, and in the project that the user stands in. The first of a name wins.
 */
export function findPlugins(env: Environment): InstalledPlugin[] {
  const listed = (env.AEON_PLUGINS ?? "").split(process.platform === "win32" ? ";" : ":");
  // The build puts every file of this package directly in dist/.
  const siblings = resolve(fileURLToPath(import.meta.url), "../../..");
  const projects = new Set([...ancestors(siblings), ...ancestors(process.cwd())]);
  const directories = [
    ...listed.filter(Boolean).map((directory) => resolve(directory)),
    ...children(siblings),
    ...[...projects].flatMap(packagesOf),
  ];
  const byName = new Map<string, InstalledPlugin>();
  for (const plugin of [...new Set(directories)].flatMap(asPlugin)) {
    if (!byName.has(plugin.name)) byName.set(plugin.name, plugin);
  }
  return [...byName.values()];
}

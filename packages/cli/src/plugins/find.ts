import { existsSync, readdirSync, readFileSync } from "node:fs";
import { delimiter, dirname, join, resolve, sep } from "node:path";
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
  /** A file with its facilities' sites, or `false` if they have none. Undefined if it does not say. */
  sites: string | false | undefined;
}

/** Words that are not the name of the package that brings them. */
const HOMES: Record<string, string> = { mk: "spice-mk", soar: "lco", blanco: "lco" };

export function installHint(word: string): string {
  return `If it is a facility, add the package @aeon/${HOMES[word] ?? word}.`;
}

function readManifest(directory: string): Record<string, unknown> {
  const file = join(directory, "package.json");
  try {
    const manifest: unknown = existsSync(file) && JSON.parse(readFileSync(file, "utf8"));
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

function children(directory: string): string[] {
  try {
    return existsSync(directory) ? readdirSync(directory).map((name) => join(directory, name)) : [];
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

function asPlugin(directory: string): InstalledPlugin | undefined {
  const { name, aeon, exports } = readManifest(directory);
  if (typeof name !== "string" || !isRecord(aeon)) return undefined;
  const lines = (table: unknown): Record<string, string> =>
    Object.fromEntries(
      Object.entries(isRecord(table) ? table : {}).map(([id, line]) => [id, String(line)]),
    );
  return {
    name,
    directory,
    entry: isRecord(exports) ? exports["./cli"] : undefined,
    facilities: lines(aeon.facilities),
    commands: lines(aeon.commands),
    sites: typeof aeon.sites === "string" || aeon.sites === false ? aeon.sites : undefined,
  };
}

function* candidates(env: Environment): Generator<string> {
  const listed = (env.AEON_PLUGINS ?? "").split(delimiter);
  yield* listed.filter(Boolean).map((directory) => resolve(directory));
  // The build puts every file of this package directly in dist/.
  const siblings = resolve(fileURLToPath(import.meta.url), "../../..");
  yield* children(siblings);
  for (const project of new Set([...ancestors(siblings), ...ancestors(process.cwd())])) {
    yield* packagesOf(project);
  }
}

/**
 * Finds plugins in the folders of `AEON_PLUGINS`, beside this package, in the project that it is
 * installed in, and in the project that the user stands in. The first of a name wins. It looks no
 * further than the caller reads.
 */
export function* eachPlugin(env: Environment): Generator<InstalledPlugin> {
  const names = new Set<string>();
  for (const directory of candidates(env)) {
    // Our own are met twice: beside this package, and in its project.
    if (names.has(directory.split(sep).slice(-2).join("/"))) continue;
    const plugin = asPlugin(directory);
    if (!plugin || names.has(plugin.name)) continue;
    names.add(plugin.name);
    yield plugin;
  }
}

export const findPlugins = (env: Environment): InstalledPlugin[] => [...eachPlugin(env)];

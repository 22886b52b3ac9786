import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

/** Reads a file, named from the top of the repository. */
export const read = (path: string): string => readFileSync(join(root, path), "utf8");

/** The folder names of all packages. */
export const packageIds = (): string[] =>
  readdirSync(join(root, "packages")).filter((id) =>
    existsSync(join(root, "packages", id, "package.json")),
  );

interface Manifest {
  exports: Record<string, unknown>;
  files: string[];
  peerDependencies?: Record<string, string>;
  aeon?: { facilities?: Record<string, string> };
}

export const manifestOf = (id: string): Manifest => JSON.parse(read(`packages/${id}/package.json`));

/** A package with those of ours that it builds on. */
export function withPeers(id: string): string[] {
  const peers = Object.keys(manifestOf(id).peerDependencies ?? {});
  return [...packageIds().filter((other) => peers.includes(`@aeon/${other}`)), id];
}

/** The source of each entry that a package exports. */
export const entriesOf = (id: string): string[] =>
  Object.keys(manifestOf(id).exports)
    .map((path) => join(root, "packages", id, "src", path, "index.ts"))
    .filter((path) => existsSync(path));

/** A package's source files, without its tests. */
export const sourcesOf = (id: string): string[] =>
  readdirSync(join(root, "packages", id, "src"), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".ts") && !/\.test(-d)?\.ts$/.test(name))
    .map((name) => `packages/${id}/src/${name}`)
    .sort();

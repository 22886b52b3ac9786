import { readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** The top of the repository. */
export const root = resolve(import.meta.dirname, "../../..");

/** The fields of a `package.json` that our tools read. */
export interface Manifest {
  name: string;
  version: string;
  packageManager?: string;
  exports: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  aeon?: { facilities?: Record<string, string>; commands?: Record<string, string> };
}

/** One of the packages that are published. */
export interface Package {
  /** Its name without the scope. */
  id: string;
  directory: string;
  manifest: Manifest;
  /** Each entry's source file, by the name under which it is imported. */
  entries: Record<string, string>;
}

export const readManifest = (directory: string): Manifest =>
  JSON.parse(readFileSync(join(directory, "package.json"), "utf8"));

export function publishedPackages(): Package[] {
  return readdirSync(join(root, "packages")).map((id) => {
    const directory = join(root, "packages", id);
    const manifest = readManifest(directory);
    const entries = Object.keys(manifest.exports)
      .filter((path) => path !== "./package.json")
      .map((path) => [manifest.name + path.slice(1), join(directory, "src", path, "index.ts")]);
    return { id, directory, manifest, entries: Object.fromEntries(entries) };
  });
}

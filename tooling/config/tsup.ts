import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { defineConfig } from "tsup";

/** One entry per export of the package being built: `./node` comes from `src/node/index.ts`. */
function entries(fileOf: (path: string) => string): Record<string, string> {
  const manifest: { exports: object } = JSON.parse(readFileSync("package.json", "utf8"));
  const paths = Object.keys(manifest.exports).filter((path) => path !== "./package.json");
  return Object.fromEntries(paths.map((path) => [path.slice(2) || "index", fileOf(path)]));
}

// One run of tsc emits the declarations of all packages, and tsup only bundles them. Left to
// compile each package by itself, it takes several times as long.
const declarations = `../../.declarations/${basename(process.cwd())}/src`;

export default defineConfig((options) => ({
  entry: entries((path) =>
    options.dts ? `${declarations}/${path}/index.d.ts` : `src/${path}/index.ts`,
  ),
  format: ["esm", "cjs"],
  target: "node20",
  // Without the root's `paths`, so that our other packages stay imports.
  tsconfig: "../../tooling/config/tsconfig.base.json",
  // A package's own `imports` are resolved where it runs, or by the bundler of its user.
  external: [/^#/],
  splitting: true,
  shims: true,
  removeNodeProtocol: false,
  clean: !options.dts,
  silent: true,
}));

import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "tsup";

/** One entry per export of the package being built: `./node` comes from `src/node/index.ts`. */
function entries(): Record<string, string> {
  const manifest: { exports: object } = JSON.parse(readFileSync("package.json", "utf8"));
  const pairs = Object.keys(manifest.exports).map((path): [string, string] => [
    path === "." ? "index" : path.slice(2),
    `src/${path}/index.ts`,
  ]);
  return Object.fromEntries(pairs.filter(([, source]) => existsSync(source)));
}

export default defineConfig((options) => ({
  entry: entries(),
  format: ["esm", "cjs"],
  target: "node20",
  // Without the root's `paths`, so that our other packages stay imports.
  tsconfig: "../../tooling/config/tsconfig.base.json",
  splitting: true,
  shims: true,
  removeNodeProtocol: false,
  clean: !options.dts,
  silent: true,
}));

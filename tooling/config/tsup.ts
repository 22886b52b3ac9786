import { existsSync, readFileSync } from "node:fs";
import { basename } from "node:path";
import { defineConfig, type Options } from "tsup";
import { bundleZod } from "./bundle-zod.ts";

/** One entry per export of the package being built: `./node` comes from `src/node/index.ts`. */
function entries(fileOf: (path: string) => string): Record<string, string> {
  const manifest: { exports: object } = JSON.parse(readFileSync("package.json", "utf8"));
  const paths = Object.keys(manifest.exports).filter((path) => path !== "./package.json");
  return Object.fromEntries(paths.map((path) => [path.slice(2) || "index", fileOf(path)]));
}

/** What the `aeon` program loads by path. Each is built where it exists, and is not exported. */
const privateEntries = Object.fromEntries(
  Object.entries({
    start: "src/start/index.ts",
    "resolve-hook": "src/start/resolve-hook.ts",
    sites: "src/cli/sites.ts",
  }).filter(([, file]) => existsSync(file)),
);

/** Leaves out jose, which has no CommonJS build. */
const IMPORT = /\bimport\(("(?!jose\/)[^"]+")\)/g;

/** A CommonJS build must not `import()` the other build of a package that it already has. */
const importByRequire: NonNullable<Options["plugins"]>[number] = {
  name: "import-by-require",
  renderChunk(code) {
    if (this.format !== "cjs") return undefined;
    return {
      code: code.replace(IMPORT, "Promise.resolve().then(() => require($1))"),
    };
  },
};

const id = basename(process.cwd());

// One run of tsc emits the declarations of all packages, and tsup only bundles them. Left to
// compile each package by itself, it takes several times as long.
const declarations = `../../.declarations/${id}/src`;

export default defineConfig((options) => ({
  entry: options.dts
    ? entries((path) => `${declarations}/${path}/index.d.ts`)
    : { ...entries((path) => `src/${path}/index.ts`), ...privateEntries },
  format: ["esm", "cjs"],
  target: "node20",
  // Without the root's `paths`, so that our other packages stay imports.
  tsconfig: "../../tooling/config/tsconfig.base.json",
  // A package's own `imports` are resolved where it runs, or by the bundler of its user.
  external: [/^#/],
  splitting: true,
  // This also has Rollup write the CommonJS build. tsup's other way turns `?.` into slow helpers.
  treeshake: true,
  plugins: [importByRequire],
  removeNodeProtocol: false,
  clean: !options.dts,
  ...(id === "core" && !options.dts && { onSuccess: bundleZod }),
  silent: true,
}));

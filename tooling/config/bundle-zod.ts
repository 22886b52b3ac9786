import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "tsup";

/**
 * Writes zod as one file, dist/zod.cjs, without its translations. The `aeon` program loads that in
 * place of zod's 95 files. Programs that import our packages get the installed zod.
 */
export async function bundleZod(): Promise<void> {
  const zod = resolve("node_modules/zod");
  await build({
    config: false,
    entry: { zod: `${zod}/index.js` },
    format: "cjs",
    target: "node20",
    banner: { js: `/*! zod\n\n${readFileSync(`${zod}/LICENSE`, "utf8")}*/` },
    esbuildPlugins: [
      {
        name: "english-only",
        setup: (esbuild) =>
          esbuild.onLoad({ filter: /[\\/]locales[\\/]index\.js$/ }, () => ({
            contents: 'export { default as en } from "./en.js";',
          })),
      },
    ],
    silent: true,
  });
}

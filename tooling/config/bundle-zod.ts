import { readFileSync } from "node:fs";
import { build } from "tsup";

/**
 * Writes dist/zod.cjs: what our packages use of zod, as one file, which the `aeon` program loads in
 * place of zod's 95. Programs that import our packages get the installed zod.
 */
export async function bundleZod(): Promise<void> {
  const license = readFileSync("node_modules/zod/LICENSE", "utf8");
  await build({
    config: false,
    entry: { zod: "src/schema/zod-in-use.ts" },
    format: "cjs",
    target: "node20",
    noExternal: [/^zod/],
    banner: { js: `/*! zod\n\n${license}*/` },
    silent: true,
  });
}

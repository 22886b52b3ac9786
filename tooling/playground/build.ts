import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { basename, join } from "node:path";
import { type BuildOptions, build, type OutputFile, transform } from "esbuild";

const here = (path: string): string => join(import.meta.dirname, path);

const FOR_BROWSERS: BuildOptions = {
  bundle: true,
  minify: true,
  platform: "browser",
  // The checkout's tsconfig would lead this to the sources that need Node.
  alias: { "#node": here("../../packages/core/outside-node.cjs") },
  logLevel: "warning",
};

/** Browsers load no ES module from a `file:` address, so each becomes a script for shared/modules.ts. */
async function asClassicScript({ path, text }: OutputFile): Promise<string> {
  const late = text.replaceAll(/\bimport\(("\.\/[\w.-]+\.js")\)/g, "aeonModules.load($1)");
  const { code } = await transform(late, { format: "cjs", minify: true });
  const needs = Array.from(code.matchAll(/\brequire\("(\.\/[\w.-]+\.js)"\)/g), ([, name]) => name);
  const head = JSON.stringify([`./${basename(path)}`, [...new Set(needs)]]).slice(1, -1);
  return `aeonModules.define(${head},(module,require)=>{${code}});\n`;
}

/** Builds the planner and the checker into a folder, from which they also open with no server. */
export async function buildPlayground(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  await build({
    ...FOR_BROWSERS,
    entryPoints: { boot: here("shared/boot.ts"), style: here("style.css") },
    outdir: folder,
    format: "iife",
  });
  const { outputFiles } = await build({
    ...FOR_BROWSERS,
    entryPoints: { check: here("check/page.ts"), plan: here("plan/page.ts") },
    outdir: folder,
    format: "esm",
    splitting: true,
    write: false,
  });
  await Promise.all([
    ...outputFiles.map(async (file) => writeFile(file.path, await asClassicScript(file))),
    ...["index.html", "plan.html"].map((name) => copyFile(here(name), join(folder, name))),
  ]);
}

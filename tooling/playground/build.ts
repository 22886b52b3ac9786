import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";

/** Builds the page into a folder. A classic script, so that it also opens straight from disk. */
export async function buildPlayground(folder: string): Promise<void> {
  await build({
    entryPoints: [join(import.meta.dirname, "page.ts"), join(import.meta.dirname, "style.css")],
    outdir: folder,
    bundle: true,
    minify: true,
    format: "iife",
    platform: "browser",
    // The checkout's tsconfig would lead this to the sources that need Node.
    alias: { "#node": join(import.meta.dirname, "../../packages/core/outside-node.cjs") },
    logLevel: "warning",
  });
  await copyFile(join(import.meta.dirname, "index.html"), join(folder, "index.html"));
}

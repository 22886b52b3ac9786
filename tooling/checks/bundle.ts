import { basename } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "@aeon/harness";
import { type BuildOptions, build } from "esbuild";

/** A minified bundle for browsers. */
export interface Bundle {
  code: string;
  gzipBytes: number;
  /** Those of our packages that it holds code of, without the scope. */
  packages: string[];
  /** Every file that went into it, from the top of the repository. */
  files: string[];
}

const optionsFor = (ids: readonly string[]) =>
  ({
    stdin: {
      contents: ids.map((id, index) => `export * as p${index} from "@aeon/${id}";`).join("\n"),
      resolveDir: `${root}/examples`,
    },
    absWorkingDir: root,
    // Without the root's `paths`, so that the built files are what is bundled.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    platform: "browser",
    metafile: true,
    write: false,
    logLevel: "silent",
  }) satisfies BuildOptions;

/** Bundles all that the built main entries export. It fails on any import that only Node has. */
export async function bundleForBrowsers(ids: readonly string[]): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    ...optionsFor(ids),
    format: "iife",
    globalName: "aeon",
  });
  const code = outputFiles[0]?.text ?? "";
  const files = Object.keys(metafile.inputs);
  const ours = files.flatMap((path) => /^packages\/([^/]+)\//.exec(path)?.[1] ?? []);
  return { code, gzipBytes: gzipSync(code).length, packages: [...new Set(ours)].sort(), files };
}

/** The chunks of a bundle with code splitting: those that a page loads at once, and those left until needed. */
export async function splitForBrowsers(
  id: string,
): Promise<Record<"first" | "later", Uint8Array[]>> {
  const { outputFiles, metafile } = await build({
    ...optionsFor([id]),
    format: "esm",
    splitting: true,
    outdir: "split",
  });
  // A set's loop also visits what is added on the way.
  const needed = new Set(["split/stdin.js"]);
  for (const chunk of needed) {
    for (const { path, kind } of metafile.outputs[chunk]?.imports ?? [])
      if (kind === "import-statement") needed.add(path);
  }
  const chunks = (isNeeded: boolean): Uint8Array[] =>
    outputFiles
      .filter(({ path }) => needed.has(`split/${basename(path)}`) === isNeeded)
      .map(({ contents }) => contents);
  return { first: chunks(true), later: chunks(false) };
}

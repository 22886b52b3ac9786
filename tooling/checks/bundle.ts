import { gzipSync } from "node:zlib";
import { root } from "@aeon/harness";
import { build } from "esbuild";

/** A minified bundle for browsers. */
export interface Bundle {
  code: string;
  gzipBytes: number;
  /** Those of our packages that it holds code of, without the scope. */
  packages: string[];
  /** Every file that went into it, from the top of the repository. */
  files: string[];
}

/** Bundles all that the built main entries export. It fails on any import that only Node has. */
export async function bundleForBrowsers(ids: readonly string[]): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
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
    format: "iife",
    globalName: "aeon",
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const code = outputFiles[0]?.text ?? "";
  const files = Object.keys(metafile.inputs);
  const ours = files.flatMap((path) => /^packages\/([^/]+)\//.exec(path)?.[1] ?? []);
  return { code, gzipBytes: gzipSync(code).length, packages: [...new Set(ours)].sort(), files };
}

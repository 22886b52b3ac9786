import { NotFoundError } from "@aeon/core";
import type { ListedKernel } from "./locate.ts";

/** A metakernel lists files that are not there. */
export class MissingKernelsError extends NotFoundError {
  protected static override readonly tag: string = "MissingKernelsError";
  /** All of them, in load order. */
  readonly missing: readonly ListedKernel[];

  /** @param advice - How to get them. */
  constructor(file: string, missing: readonly ListedKernel[], advice: string) {
    const count = missing.length === 1 ? "1 kernel that is" : `${missing.length} kernels that are`;
    const paths = missing.map(({ path }) => `  ${path}`);
    super([`${file} lists ${count} missing:`, ...paths, advice].join("\n"));
    this.missing = missing;
  }
}

/** Says how to get missing kernels, on the command line and in code. */
export function adviceOn(symbols: object, remote: string | undefined): string {
  const [symbol] = Object.keys(symbols);
  const elsewhere =
    symbol === undefined
      ? "--relative-to FOLDER or --remap PREFIX=FOLDER (in code, relativeTo or remap)"
      : `--set ${symbol}=FOLDER (in code, symbols)`;
  const fetch =
    remote === undefined
      ? "them, run `aeon mk list` with --download --remote URL (in code, download and remote)"
      : `them from ${remote.replace(/(?<=\/\/)[^/]*@/, "")}, run \`aeon mk list\` with --download (in code, download)`;
  return `If they are elsewhere, use ${elsewhere}.\nTo fetch ${fetch}.`;
}

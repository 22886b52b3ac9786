import { existsSync } from "node:fs";
import { dirname, relative } from "node:path";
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

/** What is known about a metakernel whose kernels are missing. */
interface Circumstances {
  path: string;
  missing: readonly ListedKernel[];
  symbols: Readonly<Record<string, string>>;
  remotes: readonly string[];
}

/** Says how to get missing kernels, on the command line and in code. */
export function adviceOn({ path, missing, symbols, remotes: [remote] }: Circumstances): string {
  const [symbol] = Object.keys(symbols);
  const isAtHand = missing.some((kernel) => existsSync(relative(dirname(path), kernel.path)));
  return [
    isAtHand &&
      'They are found from the working directory: use --relative-to . (in code, relativeTo: ".").',
    symbol === undefined
      ? "If they are elsewhere, use --remap PREFIX=FOLDER (in code, remap)."
      : `If they are elsewhere, use --set ${symbol}=FOLDER (in code, symbols).`,
    remote === undefined
      ? "To fetch them, run `aeon mk list` with --download --remote URL (in code, download and remote)."
      : `To fetch them from ${remote}, run \`aeon mk list\` with --download (in code, download: true).`,
  ]
    .filter(Boolean)
    .join("\n");
}

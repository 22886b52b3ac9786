import { rmSync } from "node:fs";
import { mkdtemp } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { InputError } from "@aeon/core";
import { fileError, writeWhole } from "@aeon/core/node";
import { CONTROL_VARIABLES } from "../listing.ts";
import type { KernelValues, TextKernel } from "../text/types.ts";
import { byteLength } from "../text/values.ts";
import { splitPath, writeMetaKernel } from "../text/write.ts";
import { type Place, pathBelow } from "./locate.ts";

const LONGEST_CSPICE_PATH_BYTES = 255;

/** A file that goes away at the end of a `using` block, or on `remove()`. */
export interface TemporaryFile extends Disposable {
  path: string;
  remove(): void;
}

/** A metakernel's variables, less those that say what to load. */
export const dataOf = ({ variables }: TextKernel): [string, KernelValues][] =>
  [...variables].filter(([name]) => !CONTROL_VARIABLES.includes(name));

/** The text of a metakernel with absolute paths, which CSPICE loads from any working directory. */
export function rewrite(kernel: TextKernel, places: readonly Place[]): string {
  // With any symbol defined, a `$` that is part of a file's name could be taken for it.
  const mayUseSymbols = places.every(({ path }) => !path.includes("$"));
  const folders = new Map<string, string>();
  const entries = places.map(({ path, root }) => {
    if (byteLength(path) > LONGEST_CSPICE_PATH_BYTES) {
      throw new InputError(
        `CSPICE cannot load ${path}: its limit is ${LONGEST_CSPICE_PATH_BYTES} characters. Move the kernels, or link to them from a shorter path.`,
      );
    }
    const rest = root && pathBelow(root.folder, path);
    // A value would lose a final blank or `+`.
    if (!mayUseSymbols || !rest || !/^\w{1,32}$/.test(root.symbol) || /[ +]$/.test(root.folder)) {
      return path;
    }
    folders.set(root.symbol, root.folder);
    return `$${root.symbol}/${rest}`;
  });
  return writeMetaKernel(kernel.comments, [
    ["PATH_VALUES", [...folders.values()].flatMap(splitPath)],
    ["PATH_SYMBOLS", [...folders.keys()]],
    ["KERNELS_TO_LOAD", entries.flatMap(splitPath)],
    ...dataOf(kernel),
  ]);
}

export async function writeTemporary(text: string): Promise<TemporaryFile> {
  const folder = await mkdtemp(join(tmpdir(), "aeon-")).catch((error) => {
    throw fileError(error, `Cannot write in ${tmpdir()}`);
  });
  const path = join(folder, "metakernel.tm");
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  await writeWhole(path, text);
  return { path, remove, [Symbol.dispose]: remove };
}

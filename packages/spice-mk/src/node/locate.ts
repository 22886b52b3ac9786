import { existsSync } from "node:fs";
import { isAbsolute, relative, resolve, sep } from "node:path";
import { readStart } from "../kernel.ts";
import {
  describeImpostor,
  HEAD_BYTES,
  headText,
  type KernelType,
  kernelType,
} from "../kernel-type.ts";
import { type KernelListing, listKernels } from "../listing.ts";
import type { TextKernel } from "../text/types.ts";
import { expandHome, fileSource } from "./file.ts";

/** Where a metakernel's kernels are. Paths here may start with `~`, or at the working directory. */
export interface PathOptions {
  /** Values for `PATH_SYMBOLS`, in place of the file's own: `{ KERNELS: "~/kernels" }`. */
  symbols?: Readonly<Record<string, string>> | undefined;
  /** Folders in place of hard-coded prefixes: `{ "/usgs/data": "~/isis" }`. The longest wins. */
  remap?: Readonly<Record<string, string>> | undefined;
  /**
   * What the file's own relative paths start from. Default: the folder that holds it; but the
   * working directory, as in CSPICE, if only that leads to any of its kernels.
   */
  relativeTo?: string | undefined;
}

/** A kernel that a metakernel lists. */
export interface ListedKernel {
  /** As written, such as `$KERNELS/lsk/naif0012.tls`. */
  entry: string;
  /** Absolute. */
  path: string;
  /** The kind of kernel, such as SPK. */
  type: KernelType;
  /** Whether the file is there. */
  exists: boolean;
  /** Null if the file is missing. */
  sizeBytes: number | null;
  /** What the file is instead of a kernel, such as an HTML error page. */
  problem?: string;
}

/** Where an entry leads. */
export interface Place {
  entry: string;
  path: string;
  /** The symbol that the entry starts with, and the folder for which it stands. */
  root: { symbol: string; folder: string } | undefined;
}

/** A metakernel's list, laid over the file system. */
export interface Layout {
  places: Place[];
  symbols: Record<string, string>;
  /** The folders that the user named. */
  chosen: string[];
}

/** A path beneath a folder, with `/` between its parts, or undefined if it lies elsewhere. */
export function pathBelow(folder: string, path: string): string | undefined {
  const way = relative(folder, path);
  const parts = way.split(sep);
  return way === "" || parts[0] === ".." || isAbsolute(way) ? undefined : parts.join("/");
}

const forward = (path: string): string => path.replaceAll("\\", "/");
export const userPath = (path: string): string => resolve(expandHome(forward(path)));

function layOut(listing: KernelListing, base: string, options: PathOptions): Layout {
  const { entries, symbols, overridden } = listing;
  const remaps = Object.entries(options.remap ?? {})
    .map(([from, to]) => ({ from: forward(from).replace(/\/?$/, "/"), to: userPath(to) }))
    .sort((a, b) => b.from.length - a.from.length);

  function absolute(path: string, isUsers: boolean): string {
    if (isUsers) return userPath(path);
    const remap = remaps.find(({ from }) => `${path}/`.startsWith(from));
    if (remap) return resolve(remap.to, `./${path.slice(remap.from.length)}`);
    return resolve(base, expandHome(path));
  }

  const chosen = new Set(remaps.map(({ to }) => to));
  const places = entries.map(({ entry, path, symbol }): Place => {
    if (symbol === undefined) return { entry, path: absolute(path, false), root: undefined };
    const isUsers = overridden.has(symbol);
    const folder = absolute(forward(symbols.get(symbol) ?? ""), isUsers);
    if (isUsers) chosen.add(folder);
    return { entry, path: absolute(path, isUsers), root: { symbol, folder } };
  });
  // A value that no entry starts with is a choice too: it must not leave the default in force.
  if (chosen.size === 0)
    for (const name of overridden) chosen.add(userPath(symbols.get(name) ?? ""));
  return { places, symbols: Object.fromEntries(symbols), chosen: [...chosen] };
}

/** Resolves each entry. `home` is the folder that holds the metakernel. */
export function locate(kernel: TextKernel, home: string, options: PathOptions): Layout {
  const listing = listKernels(kernel, options.symbols);
  if (options.relativeTo !== undefined)
    return layOut(listing, userPath(options.relativeTo), options);
  const [own, cspice] = [layOut(listing, home, options), layOut(listing, resolve(), options)];
  const findsMore = (layout: Layout, other: Layout): boolean =>
    layout.places.some(({ path }, index) => path !== other.places[index]?.path && existsSync(path));
  return !findsMore(own, cspice) && findsMore(cspice, own) ? cspice : own;
}

/** Looks at the file that an entry leads to. */
export function inspect({ entry, path }: Place): ListedKernel {
  try {
    const source = fileSource(path);
    const head = headText(readStart(source, HEAD_BYTES));
    const problem = describeImpostor(head);
    const found = { type: kernelType(path, head), exists: true, sizeBytes: source.sizeBytes };
    return { entry, path, ...found, ...(problem && { problem }) };
  } catch {
    return { entry, path, type: kernelType(path), exists: false, sizeBytes: null };
  }
}

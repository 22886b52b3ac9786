import { describeHtml, quote } from "@aeon/core";

/** What a kernel holds, in NAIF's abbreviations. */
export type KernelType =
  "CK" | "DSK" | "EK" | "FK" | "IK" | "LSK" | "MK" | "PCK" | "SCLK" | "SPK" | "UNKNOWN";

/** Enough of a file's start to tell what it is. */
export const HEAD_BYTES = 1024;

const EXTENSIONS: [KernelType, ...string[]][] = [
  ["CK", "bc", "xc"],
  ["DSK", "bds"],
  ["EK", "bdb", "bep", "bes", "ten", "tep"],
  ["FK", "tf"],
  ["IK", "ti"],
  ["LSK", "tls"],
  ["MK", "tm", "mk"],
  ["PCK", "tpc", "bpc", "xpc"],
  ["SCLK", "tsc"],
  ["SPK", "bsp", "xsp"],
];

/** A file's first bytes as text, one character to a byte. */
export const headText = (bytes: Uint8Array): string =>
  String.fromCharCode(...bytes.subarray(0, HEAD_BYTES)).replace(/^\xef\xbb\xbf/, "");

/** Whether a file's start is that of a DAF or DAS container. */
export const isBinary = (head: string): boolean => /^(?:DA[FS]\/|NAIF\/DA[FS])/.test(head);

/** The type that a file's first word declares, or else the one that its name suggests. */
export function kernelType(name: string, head = ""): KernelType {
  const declared = /^\s*(?:KPL|DAF|DAS)\/([A-Z]+)/.exec(head)?.[1];
  const extension = /\.(\w+)(?:\.pc)?$/.exec(name.toLowerCase())?.[1] ?? "";
  const row =
    EXTENSIONS.find(([type]) => type === declared) ??
    EXTENSIONS.find((entry) => entry.includes(extension));
  return row?.[0] ?? "UNKNOWN";
}

/** Says what a file is, if it is one of the things that end up under a kernel's name. */
export function describeImpostor(head: string): string | undefined {
  const page = describeHtml(head);
  if (page !== undefined)
    return `an HTML page, not a kernel: ${quote(page)}. Delete it and fetch it again`;
  if (head === "") return "empty";
  if (head.startsWith("version https://git-lfs")) {
    return "a Git LFS pointer, not a kernel. Run `git lfs pull`";
  }
  if (/^DA[FS]ETF/.test(head)) return "in SPICE transfer format. Convert it with NAIF's tobin";
  if (head.startsWith("\x1f") || head.startsWith("PK\x03\x04")) return "compressed. Unpack it";
  return undefined;
}

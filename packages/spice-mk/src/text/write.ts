import type { KernelValues } from "./types.ts";
import { byteLength } from "./values.ts";

/** Short enough for CSPICE's line even if every character is a quote, and so written twice. */
const PIECE_BYTES = 60;

/** Splits a path into the `+` pieces that a metakernel joins again. */
export function splitPath(path: string): string[] {
  const pieces = [];
  let piece = "";
  for (const character of path) {
    if (byteLength(piece + character) > PIECE_BYTES) {
      pieces.push(`${piece}+`);
      piece = "";
    }
    piece += character;
  }
  return [...pieces, piece];
}

const literal = (value: number | string): string =>
  typeof value === "number" ? String(value) : `'${value.replaceAll("'", "''") || " "}'`;

/** Writes a metakernel's text, one value to a line. */
export function writeMetaKernel(
  comments: string,
  variables: Iterable<readonly [string, KernelValues]>,
): string {
  const assignments = [...variables]
    .filter(([, values]) => values.length > 0)
    .map(([name, values]) => `${name} = (\n${values.map((v) => `   ${literal(v)}\n`).join("")})`);
  const parts = ["KPL/MK", comments, "\\begindata", ...assignments, "\\begintext"];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

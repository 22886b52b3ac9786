import { readAnything } from "./fields.ts";
import { proseOf } from "./header.ts";
import type { ObjectData } from "./tables.ts";

export const startsObject = (line: string): boolean => /^\s*(JPL\/HORIZONS|Revised ?:)/.test(line);

/** Only a small body's block is regular enough to read. */
function valuesIn(lines: string[]): ObjectData["values"] {
  const pairs = lines
    .filter((line) => /^\s*[\w-]+=/.test(line))
    .flatMap((line) => [...line.matchAll(/(?<!\S)([\w-]+)= *([^\s=]+)(?!\S)/g)])
    .map(([, key, value = ""]) => [key, readAnything(value)]);
  // TP comes twice, and the first is the Julian date.
  return Object.fromEntries(
    pairs.filter(([key, value]) => key !== "TP" || typeof value === "number"),
  );
}

export function readObject(lines: string[]): ObjectData {
  const title = lines.find(startsObject)?.trim() ?? "";
  return {
    kind: "object",
    name: title.split(/ {2,}/)[1] ?? null,
    values: title.startsWith("JPL") ? valuesIn(lines) : {},
    text: proseOf(lines),
  };
}

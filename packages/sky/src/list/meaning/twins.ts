import { isBlank } from "./cells.ts";
import type { Position } from "./locate.ts";
import type { Coordinate } from "./parts.ts";
import type { Sample } from "./sample.ts";

const WHOLE_SECONDS = /^\d\d?[:h ]+\d\d?[:m ]+\d\d?s?$/;
const FINE_DECIMAL = /^\d+[.,]\d{4}/;

/** Puts precise degrees before a right ascension in whole seconds, which may be 7″ off. */
export function finestFirst({ longitude }: Position, sample: Sample): Position["longitude"] {
  const [first, ...twins] = longitude;
  const valuesOf = ({ column }: Coordinate): string[] =>
    sample.map((cells) => cells[column.index] ?? "").filter((cell) => !isBlank(cell));
  const finer = twins.find(
    (twin) => twin.unit === "deg" && valuesOf(twin).some((cell) => FINE_DECIMAL.test(cell)),
  );
  return finer && valuesOf(first).every((cell) => WHOLE_SECONDS.test(cell))
    ? [finer, ...longitude.filter((form) => form !== finer)]
    : longitude;
}

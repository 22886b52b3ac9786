import { InputError, quote } from "@aeon/core";
import type { Position } from "./locate.ts";
import { type Sample, shareOf } from "./sample.ts";

// A spreadsheet takes `01:14:26.2` for a time of day, and saves `14:26.2`.

const CUT = /^\d\d:\d\d\.\d$/;
const HAS_SECONDS = /\d\D+\d\d\D+[0.]*[1-9]/;
/** Of so many right ascensions that were cut, some would begin with more than 23. */
const ENOUGH_TO_CLEAR = 8;

/**
 * Makes the check of a row, or none if its table has no need of one. With few rows to go by, a
 * declination that is far finer than the right ascension gives the cut away.
 */
export function lostHoursCheck(
  { longitude: [ra, twin], latitude: [dec] }: Position,
  sample: Sample,
): ((cells: readonly string[]) => void) | undefined {
  const raIn = (cells: readonly string[]): string => cells[ra.column.index] ?? "";
  const isFine = (cells: readonly string[]): boolean =>
    HAS_SECONDS.test(cells[dec.column.index] ?? "");
  const alike = [...new Set(sample.map(raIn).filter((text) => CUT.test(text)))];
  const isCut = shareOf(alike, (text) => Number.parseInt(text, 10) > 24) > 0.2;
  if (twin || ra.unit === "hours" || (!isCut && alike.length >= ENOUGH_TO_CLEAR)) return undefined;
  return (cells) => {
    const text = raIn(cells);
    if (text.length !== 7 || !CUT.test(text) || !(isCut || isFine(cells))) return;
    throw new InputError(
      `${quote(text)} seems to have lost its hours in a spreadsheet. Export the list again, or give --ra-unit hours if it is hours and minutes.`,
    );
  };
}

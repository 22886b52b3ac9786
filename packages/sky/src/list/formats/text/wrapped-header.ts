import type { TargetListOptions } from "../../types.ts";
import { RowJoiner } from "./delimited.ts";
import { layoutsOf } from "./layout.ts";
import { FIGURES } from "./marks.ts";

const OPEN_CELL = /(?:^|[,;\t])"[^"]*$/;
/** Lines that are broken only between quotation marks. */
const ONE_ROW = /^[^"\n]*(?:"[^"]*"[^"\n]*)+$/;

const isOpen = (text: string): boolean => OPEN_CELL.test(text) && text.split('"').length % 2 === 0;

/**
 * Passes lines on, but makes one of a header whose quoted labels hold line breaks, as a spreadsheet
 * saves them. Empty lines take the place of the others, so that the rows keep their numbers.
 * @param isSettled - Whether the header is known, so that no line need be held back.
 */
export function headerJoiner(
  options: TargetListOptions,
  pass: (text: string, line: number) => void,
  isSettled: () => boolean,
): RowJoiner {
  return new RowJoiner((text, line, isLast) => {
    const parts = text.split("\n");
    const joined = parts.join(" ");
    const isWhole =
      parts.length === 1
        ? isLast || isSettled() || !isOpen(text) || FIGURES.test(text)
        : ONE_ROW.test(text) && !FIGURES.test(text) && layoutsOf(joined, options).length > 0;
    if (isWhole) for (const at of parts.keys()) pass(at === 0 ? joined : "", line + at);
    return isWhole;
  });
}

import type { TimeWindow } from "@aeon/core";
import { intersect, type Span, subtract, toSpan, toWindow, unite } from "./math/spans.ts";

const spansOf = (windows: readonly TimeWindow[]): Span[] => unite(windows.map(toSpan));

/** The times that lie in any of the windows, in order. Windows that touch become one. */
export function uniteWindows(windows: readonly TimeWindow[]): TimeWindow[] {
  return spansOf(windows).map(toWindow);
}

/** The times that lie in both lists, in order. */
export function intersectWindows(
  first: readonly TimeWindow[],
  second: readonly TimeWindow[],
): TimeWindow[] {
  return intersect(spansOf(first), spansOf(second)).map(toWindow);
}

/** The times that lie in `windows` but not in `holes`, in order. */
export function subtractWindows(
  windows: readonly TimeWindow[],
  holes: readonly TimeWindow[],
): TimeWindow[] {
  return subtract(spansOf(windows), spansOf(holes)).map(toWindow);
}

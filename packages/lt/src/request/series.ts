import type { TimeWindow } from "@aeon/core";
import type { Fields } from "./schema.ts";

export type Series = NonNullable<Fields["series"]>;

export const toleranceOf = ({ intervalS, toleranceS }: Series): number =>
  toleranceS ?? Math.round(950 * intervalS) / 1000;

/** A series has a slot around its window's start, and around each whole interval after that. */
export const countSlots = ({ start, end }: TimeWindow, intervalS: number): number =>
  Math.floor((end.getTime() - start.getTime()) / (intervalS * 1000)) + 1;

export function slotsOf(window: TimeWindow, series: Series): TimeWindow[] {
  const halfMs = toleranceOf(series) * 500;
  return Array.from({ length: countSlots(window, series.intervalS) }, (_, index) => {
    const middleMs = window.start.getTime() + index * series.intervalS * 1000;
    return { start: new Date(middleMs - halfMs), end: new Date(middleMs + halfMs) };
  });
}

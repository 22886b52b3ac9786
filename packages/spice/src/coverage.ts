import type { EtInterval } from "./errors.ts";
import { formatTdb } from "./time-scales.ts";

const INTERVALS_IN_MESSAGE = 6;

/** Sorts intervals, and joins those that touch. One that ends before it starts covers nothing. */
export function mergeIntervals(intervals: readonly EtInterval[]): EtInterval[] {
  const merged: EtInterval[] = [];
  for (const { startEt, endEt } of intervals.toSorted((a, b) => a.startEt - b.startEt)) {
    if (endEt < startEt) continue;
    const last = merged.at(-1);
    if (last && startEt <= last.endEt) last.endEt = Math.max(last.endEt, endEt);
    else merged.push({ startEt, endEt });
  }
  return merged;
}

/** The first few intervals in words, to follow "from". */
export function describeCoverage(coverage: readonly EtInterval[]): string {
  const spans = coverage
    .slice(0, INTERVALS_IN_MESSAGE)
    .map(
      ({ startEt, endEt }) =>
        `${formatTdb(startEt)} to ${formatTdb(endEt)} (ET ${startEt} to ${endEt})`,
    );
  if (coverage.length > spans.length) spans.push(`${coverage.length - spans.length} more spans`);
  return spans.join(", and ");
}

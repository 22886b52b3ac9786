import { describeCoverage, mergeIntervals } from "../coverage.ts";
import type { EtInterval } from "../errors.ts";
import type { Correlation } from "../sclk/correlation.ts";
import type { AttitudeSegment } from "./segment.ts";

/** When some segment has an attitude, without the gaps inside segments. */
export function coverageOf(segments: AttitudeSegment[], clock: Correlation): EtInterval[] {
  const inTicks = segments.flatMap(({ startTicks, endTicks, pointing }) =>
    Array.from(pointing().intervals(), ([start, end]) => ({
      startEt: Math.max(start, startTicks),
      endEt: Math.min(end, endTicks),
    })).filter(({ startEt, endEt }) => startEt <= endEt),
  );
  return mergeIntervals(inTicks).map((ticks) => {
    const startEt = clock.nearestEt(ticks.startEt, 1);
    return { startEt, endEt: Math.max(startEt, clock.nearestEt(ticks.endEt, -1)) };
  });
}

/** Names the covered times on either side of a gap: a CK may have thousands of others. */
export function describeGap(coverage: EtInterval[], et: number): string {
  if (coverage.length === 0) return "The loaded CKs cover it at no time.";
  const before = coverage.findLastIndex(({ startEt }) => startEt <= et);
  const nearest = coverage.slice(Math.max(0, before), before + 2);
  const others = coverage.length - nearest.length;
  const more = others > 0 ? `, and in ${others} ${others > 1 ? "spans" : "span"} further off` : "";
  return `The loaded CKs cover it from ${describeCoverage(nearest)}${more}.`;
}

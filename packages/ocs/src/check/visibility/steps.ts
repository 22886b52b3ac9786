import type { TimeWindow } from "@aeon/core";

const HOUR_MS = 3_600_000;

/** Whether something holds at an instant. Instants are asked in order. */
type Test = (ms: number) => boolean;

/**
 * Tests that an angle is not negative. It is computed only where it may have changed its sign.
 * @param maxRateDegH - The fastest that it changes.
 */
export function nonNegative(marginDeg: (time: Date) => number, maxRateDegH: number): Test {
  let [holds, untilMs] = [false, -Infinity];
  return (ms) => {
    if (ms <= untilMs) return holds;
    const margin = marginDeg(new Date(ms));
    holds = margin >= 0;
    untilMs = ms + (Math.abs(margin) / maxRateDegH) * HOUR_MS;
    return holds;
  };
}

/** Cuts each window into steps from its own start, and joins those of its steps that pass. */
export function passingSteps(
  windows: readonly TimeWindow[],
  stepMs: number,
  passes: (fromMs: number, toMs: number) => boolean,
): TimeWindow[] {
  const passed: TimeWindow[] = [];
  for (const { start, end } of windows) {
    const [startMs, endMs] = [start.getTime(), end.getTime()];
    for (let from = startMs; from < endMs; from += stepMs) {
      const firstMs = from;
      while (from < endMs && passes(from, Math.min(from + stepMs, endMs))) from += stepMs;
      if (from === firstMs) continue;
      passed.push({
        start: firstMs === startMs ? start : new Date(firstMs),
        end: from >= endMs ? end : new Date(from),
      });
    }
  }
  return passed;
}

/** Many times faster than `<` between dates. */
const isBefore = (one: Date, other: Date): boolean => one.getTime() < other.getTime();

/**
 * The times that lie in both lists, which must be in order of their starts. Unlike
 * `intersectWindows` it sorts nothing, and its edges are the very dates that it was given.
 */
export function overlap(first: readonly TimeWindow[], second: readonly TimeWindow[]): TimeWindow[] {
  const both: TimeWindow[] = [];
  let [i, j] = [0, 0];
  for (let a = first[0], b = second[0]; a && b; a = first[i], b = second[j]) {
    const start = isBefore(a.start, b.start) ? b.start : a.start;
    const end = isBefore(a.end, b.end) ? a.end : b.end;
    if (isBefore(a.end, b.end)) i++;
    else j++;
    if (!isBefore(start, end)) continue;
    const last = both.at(-1);
    if (!last || isBefore(last.end, start)) both.push({ start, end });
    else if (isBefore(last.end, end)) last.end = end;
  }
  return both;
}

/** The windows, longer at both ends. */
export function widen(windows: readonly TimeWindow[], ms: number): TimeWindow[] {
  return windows.map(({ start, end }) => ({
    start: new Date(start.getTime() - ms),
    end: new Date(end.getTime() + ms),
  }));
}

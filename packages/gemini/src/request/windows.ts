import { DAY_MS, parseTime, type TimeWindow } from "@aeon/core";
import { amountOf, SECONDS } from "./quantities.ts";
import type { Window } from "./schema.ts";

/** How far a window without end is followed. */
const HORIZON_MS = 366 * DAY_MS;
const MOST_STRETCHES = 1000;

/** The times at which a request may run. */
export interface Openings {
  windows: TimeWindow[];
  /** False where they go on beyond what is listed. */
  isWhole: boolean;
}

function stretchesOf({ startUtc, end }: Window, now: Date, most: number): Openings {
  const startMs = parseTime(startUtc, now).getTime();
  const horizonMs = Math.max(startMs, now.getTime()) + HORIZON_MS;
  const lengthMs =
    end?.atUtc === undefined
      ? (amountOf(end?.after, SECONDS) ?? Infinity) * 1000
      : parseTime(end.atUtc, now).getTime() - startMs;
  const periodMs = (amountOf(end?.repeat?.period, SECONDS) ?? 0) * 1000;
  const count = periodMs ? (end?.repeat?.times ?? Infinity) + 1 : 1;
  const passed = periodMs ? Math.floor((now.getTime() - startMs) / periodMs) : 0;
  const windows: TimeWindow[] = [];
  for (let index = Math.max(0, Math.min(passed, count - 1)); index < count; index++) {
    const fromMs = startMs + index * periodMs;
    if (fromMs >= horizonMs || windows.length >= most) return { windows, isWhole: false };
    const toMs = Math.min(fromMs + lengthMs, horizonMs);
    windows.push({ start: new Date(fromMs), end: new Date(toMs) });
    if (toMs === horizonMs) return { windows, isWhole: false };
  }
  return { windows, isWhole: true };
}

const without = (windows: TimeWindow[], gap: TimeWindow): TimeWindow[] =>
  windows.flatMap(({ start, end }) =>
    gap.end <= start || gap.start >= end
      ? [{ start, end }]
      : [
          { start, end: gap.start },
          { start: gap.end, end },
        ].filter((part) => part.end > part.start),
  );

/** What is included, less what is excluded. Undefined where no window is included: any time will do. */
export function openingsOf(all: readonly Window[], now: Date): Openings | undefined {
  const most = Math.ceil(MOST_STRETCHES / all.length);
  const listed = (kind: Window["inclusion"]): Openings[] =>
    all.filter(({ inclusion }) => inclusion === kind).map((one) => stretchesOf(one, now, most));
  const included = listed("INCLUDE");
  if (included.length === 0) return undefined;
  return {
    windows: listed("EXCLUDE")
      .flatMap(({ windows }) => windows)
      .reduce(
        without,
        included.flatMap(({ windows }) => windows),
      ),
    isWhole: included.every(({ isWhole }) => isWhole),
  };
}

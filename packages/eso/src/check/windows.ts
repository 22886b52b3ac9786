import type { TimeWindow } from "@aeon/core";
import { checkWindow, type Report } from "@aeon/core/requests";
import type { AbsoluteWindow, SiderealWindow } from "../request/types.ts";
import { minutesOf, splitAtMidnight } from "../request/wire.ts";

const overlap = (key: string, index: number, earlier: number) => ({
  code: "window-overlap",
  path: [key, index],
  message: `This window overlaps ${key}[${earlier}], which ESO does not allow.`,
  suggestion: "Join them into one.",
});

/** @param given - A malformed window is undefined. */
export function checkAbsolute(
  given: (AbsoluteWindow | undefined)[],
  now: Date,
  report: Report,
): TimeWindow[] {
  const key = "absoluteTimeConstraints";
  const windows = given.map(
    (one, index) => one && checkWindow(minutesOf(one, now), [key, index], { now, report }, "to"),
  );
  for (const [index, one] of windows.entries()) {
    const first = windows.findIndex(
      (other) => one && other && other.start < one.end && one.start < other.end,
    );
    if (first >= 0 && first < index) report.error(overlap(key, index, first));
  }
  return windows.flatMap((one) => one ?? []);
}

const siderealFault = ({ from, to }: SiderealWindow): string | undefined =>
  from === to || (from === "24:00" && to === "00:00") ? "The window has no length." : undefined;

/** @returns The windows, none of which passes 24:00. */
export function checkSidereal(
  given: (SiderealWindow | undefined)[],
  report: Report,
): SiderealWindow[] {
  const key = "siderealTimeConstraints";
  const pieces = given.flatMap((window, index) => {
    const message = window && siderealFault(window);
    if (message) report.error({ code: "sidereal-window", path: [key, index], message });
    return window && !message ? splitAtMidnight(window).map((piece) => ({ ...piece, index })) : [];
  });
  for (const { from, to, index } of pieces) {
    // To ESO, sidereal windows that touch overlap.
    const first = pieces.find(
      (other) => other.index < index && other.from <= to && from <= other.to,
    );
    if (first) report.error(overlap(key, index, first.index));
  }
  return pieces;
}

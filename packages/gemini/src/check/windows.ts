import { formatTime, type Path, parseTime } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import { amountOf, SECONDS } from "../request/quantities.ts";
import type { Window } from "../request/schema.ts";
import { type Openings, openingsOf } from "../request/windows.ts";

export const WINDOWS: Path = ["observation", "schedulingConstraints", "timingWindows"];

function checkEnd({ startUtc, end }: Window, path: Path, now: Date, report: Report): void {
  if (!end) return;
  const { atUtc, after, repeat } = end;
  const refuse = (code: string, message: string): void => report.error({ code, path, message });
  if ((atUtc === undefined) === (after === undefined)) {
    refuse("one-of", "Give exactly one of atUtc and after.");
  } else if (atUtc !== undefined) {
    const [from, to] = [parseTime(startUtc, now), parseTime(atUtc, now)];
    if (repeat) refuse("repeat", "A window that repeats needs its length as after, not atUtc.");
    if (to <= from) {
      refuse(
        "window-order",
        `atUtc is ${formatTime(to)}; it must be after the start at ${formatTime(from)}.`,
      );
    }
  } else if (Number(amountOf(repeat?.period, SECONDS)) <= Number(amountOf(after, SECONDS))) {
    refuse("repeat", "The period of repeat must be longer than the window.");
  }
}

/** Gives the times at which the request may run, unless any will do or a window is faulty. */
export function checkWindows(windows: Window[], now: Date, report: Report): Openings | undefined {
  for (const [index, one] of windows.entries())
    checkEnd(one, [...WINDOWS, index, "end"], now, report);
  const openings = report.isFaulty(WINDOWS) ? undefined : openingsOf(windows, now);
  if (!openings?.isWhole || openings.windows.some(({ end }) => end > now)) return openings;
  report.error({
    code: "window-past",
    path: WINDOWS,
    message: `Every window has passed or is excluded: it is now ${formatTime(now)}.`,
    suggestion: "Move one into the future. A time with no zone is UTC.",
  });
  return undefined;
}

import { formatTime, type Path, parseTime, type TimeInput, type TimeWindow } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { OcsWindow, ParsedRequest } from "../../request/group.ts";
import type { CheckScope } from "../scope.ts";

const PLAIN_UTC = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/;

/** The schema has read the time once, so the usual form can take the short way. */
const instant = (time: TimeInput, now: Date): Date =>
  typeof time === "string" && PLAIN_UTC.test(time) ? new Date(time) : parseTime(time, now);

/** A window's two instants. One without a start starts now. */
export function resolveWindow({ start, end }: OcsWindow, now: Date): TimeWindow {
  return { start: instant(start ?? now, now), end: instant(end, now) };
}

/** Gives the instants of a window or cadence, if it ends in the future and after its start. */
export function checkSpan(
  given: OcsWindow,
  path: Path,
  { now, report }: CheckScope,
): TimeWindow | undefined {
  const { start, end } = resolveWindow(given, now);
  if (end.getTime() < now.getTime()) {
    report.error({
      code: "window-past",
      path: [...path, "end"],
      message: `end is ${formatTime(end)}, which has passed: it is now ${formatTime(now)}.`,
      suggestion: "Move it into the future. A time with no zone is UTC.",
    });
  } else if (end.getTime() <= start.getTime()) {
    const message = `end is ${formatTime(end)}; it must be after the start at ${formatTime(start)}.`;
    report.error({ code: "window-order", path: [...path, "end"], message });
  }
  return report.isFaulty(path) ? undefined : { start, end };
}

/** Checks when a request may run, and gives each window that is sound. */
export function checkWindows(
  { windows = [], cadence }: Salvaged<ParsedRequest>,
  path: Path,
  scope: CheckScope,
): (TimeWindow | undefined)[] {
  const { observatory, report } = scope;
  if (cadence) {
    report.error({
      code: "cadence",
      path: [...path, "cadence"],
      message: "A request with a cadence cannot be submitted as it is.",
      suggestion: `Expand it into requests with windows first: \`aeon ${observatory.id} cadence FILE\`.`,
    });
  } else if (windows.length === 0) {
    report.error({
      code: "required",
      path: [...path, "windows"],
      message: "A request needs at least one window.",
      suggestion: 'Add "windows": [{ "start": "now", "end": "+7d" }].',
    });
  }
  return windows.map((given, index) =>
    given?.end ? checkSpan(given as OcsWindow, [...path, "windows", index], scope) : undefined,
  );
}

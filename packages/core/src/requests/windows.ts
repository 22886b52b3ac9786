import type { Path } from "../issue.ts";
import { formatTime, parseTime, type TimeInput, type TimeWindow } from "../time.ts";
import type { Report } from "./report.ts";

/** A window as people write it. */
export interface WindowInput {
  /** Default: now. */
  start?: TimeInput | undefined;
  /** When the window closes. */
  end: TimeInput;
}

/** The two instants of a window whose times have passed `timeField`. */
export function resolveWindow({ start, end }: WindowInput, now: Date): TimeWindow {
  return { start: parseTime(start ?? now, now), end: parseTime(end, now) };
}

/**
 * Gives the instants of a window, if it ends in the future and after its start. Otherwise reports it.
 * @param endKey - What the facility calls the window's end.
 */
export function checkWindow(
  given: WindowInput,
  path: Path,
  { now, report }: { now: Date; report: Pick<Report, "error" | "isFaulty"> },
  endKey = "end",
): TimeWindow | undefined {
  const { start, end } = resolveWindow(given, now);
  if (end.getTime() < now.getTime()) {
    report.error({
      code: "window-past",
      path: [...path, endKey],
      message: `${endKey} is ${formatTime(end)}, which has passed: it is now ${formatTime(now)}.`,
      suggestion: "Move it into the future. A time with no zone is UTC.",
    });
  } else if (end.getTime() <= start.getTime()) {
    const message = `${endKey} is ${formatTime(end)}; it must be after the start at ${formatTime(start)}.`;
    report.error({ code: "window-order", path: [...path, endKey], message });
  }
  return report.isFaulty(path) ? undefined : { start, end };
}

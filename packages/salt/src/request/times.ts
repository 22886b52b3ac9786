import { resolveWindow, type WindowInput } from "@aeon/core/requests";
import { semesterAt } from "../facts/semester.ts";

/** The semester of a request that names none. */
export function defaultSemester(windows: readonly WindowInput[], now: Date): string {
  const open = windows.map((window) => resolveWindow(window, now)).find(({ end }) => end > now);
  if (!open) return semesterAt(now);
  return semesterAt(new Date((Math.max(+open.start, +now) + +open.end) / 2));
}

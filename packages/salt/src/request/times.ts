import { resolveWindow, type WindowInput } from "@aeon/core/requests";
import { firstSemesterOf, semesterAt, semesterRange } from "../facts/semester.ts";

/** The semester of a request that names none. */
export function defaultSemester(
  windows: readonly WindowInput[],
  now: Date,
  proposalCode: string | undefined,
): string {
  const open = windows.map((window) => resolveWindow(window, now)).find(({ end }) => end > now);
  if (open) return semesterAt(new Date((Math.max(+open.start, +now) + +open.end) / 2));
  // The blocks of a new proposal are due before its semester begins.
  const first = firstSemesterOf(proposalCode);
  return first && semesterRange(first).start > now ? first : semesterAt(now);
}

import { formatTime, type Issue, type Path, parseTime, type TimeWindow } from "@aeon/core";
import { error } from "../facts/issues.ts";
import type { Draft } from "../request/kinds.ts";

/** The span of a request, if it is a sound one, and what is wrong with it otherwise. */
export function checkSpan(draft: Draft, now: Date): { span?: TimeWindow; issues: Issue[] } {
  const issues: Issue[] = [];
  const resolve = (given: Draft["start"], path: Path): Date | undefined => {
    if (given === undefined) return undefined;
    const time = parseTime(given as Parameters<typeof parseTime>[0], now);
    const year = time.getUTCFullYear();
    if (year >= 1 && year <= 9999) return time;
    issues.push(error("range", path, `The year is ${year}; it must be from 1 to 9999.`));
    return undefined;
  };
  const interval = draft.TimeInterval;
  const endPath = interval ? ["TimeInterval", "End"] : ["end"];
  const start = resolve(
    interval?.Start ?? draft.start,
    interval ? ["TimeInterval", "Start"] : ["start"],
  );
  const end = resolve(interval?.End ?? draft.end, endPath);
  if (!start || !end) return { issues };
  if (start <= end) return { span: { start, end }, issues };
  const message = `The span ends at ${formatTime(end)}, before its start at ${formatTime(start)}.`;
  return { issues: [error("time-order", endPath, message, "Swap them.")] };
}

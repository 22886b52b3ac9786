import { DAY_MS, formatTime } from "@aeon/core";
import type { CheckedRequest, CheckScope } from "../scope.ts";
import type { Charge } from "./charges.ts";

/** How much longer than its estimate a request might turn out. */
const ESTIMATE_LEEWAY_MS = 600_000;

/** Every window must have begun, and end within a day plus the group's time on any instrument. */
export function checkRapidResponse(
  requests: readonly CheckedRequest[],
  charges: readonly Charge[],
  { now, report }: CheckScope,
): void {
  const isMeasured = requests.every(({ duration }) => duration);
  const durationS = charges.reduce((least, one) => Math.min(least, one.durationS), Infinity);
  const latestMs = now.getTime() + DAY_MS + durationS * 1000;
  const leewayMs = requests.some(({ summary }) => summary.estimate) ? ESTIMATE_LEEWAY_MS : 0;
  for (const { path, windows } of requests) {
    for (const [index, window] of windows.entries()) {
      if (window && window.start > now) {
        report.error({
          code: "rapid-response",
          path: [...path, "windows", index, "start"],
          message: `start is ${formatTime(window.start)}, but a RAPID_RESPONSE window must have begun.`,
          suggestion: "Leave start out, or use TIME_CRITICAL.",
        });
      }
      if (window && isMeasured && window.end.getTime() > latestMs) {
        report[window.end.getTime() > latestMs + leewayMs ? "error" : "warning"]({
          code: "rapid-response",
          path: [...path, "windows", index, "end"],
          message: `end is ${formatTime(window.end)}, but a RAPID_RESPONSE window must end within 24 h plus its duration.`,
          suggestion: `End it by ${formatTime(new Date(latestMs))}.`,
        });
      }
    }
  }
}

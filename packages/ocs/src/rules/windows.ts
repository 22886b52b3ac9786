import { DAY_MS, formatTime, type Path, parseTime, type TimeWindow } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { OcsWindow, ParsedRequest } from "../language/group.ts";
import type { Findings } from "./findings.ts";

/** What the rules about windows depend on, beside the request. */
export interface Timing {
  now: Date;
  rapidResponse: boolean;
  durationS: number | null;
}

/** A window's two instants. One without a start starts now. */
export function resolveWindow({ start, end }: OcsWindow, now: Date): TimeWindow {
  return { start: parseTime(start ?? now, now), end: parseTime(end, now) };
}

function checkSpan({ start, end }: TimeWindow, path: Path, now: Date, findings: Findings): void {
  if (end < now) {
    findings.error({
      code: "window-past",
      path: [...path, "end"],
      message: `end is ${formatTime(end)}, which has passed: it is now ${formatTime(now)}.`,
      suggestion: "Move it into the future. A time with no zone is UTC.",
    });
  } else if (end <= start) {
    const message = `end is ${formatTime(end)}; it must be after the start at ${formatTime(start)}.`;
    findings.error({ code: "window-order", path: [...path, "end"], message });
  }
}

function checkRapidResponse(
  { start, end }: TimeWindow,
  path: Path,
  { now, durationS }: Timing,
  findings: Findings,
): void {
  if (start > now) {
    findings.error({
      code: "rapid-response",
      path: [...path, "start"],
      message: `start is ${formatTime(start)}, but a RAPID_RESPONSE window must have begun.`,
      suggestion: "Leave start out, or use TIME_CRITICAL.",
    });
  }
  const latest = new Date(now.getTime() + DAY_MS + (durationS ?? 0) * 1000);
  if (durationS !== null && end > latest) {
    findings.error({
      code: "rapid-response",
      path: [...path, "end"],
      message: `end is ${formatTime(end)}, but a RAPID_RESPONSE window must end within 24 h plus its duration.`,
      suggestion: `End it by ${formatTime(latest)}.`,
    });
  }
}

/** Checks when a request may run. */
export function checkWindows(
  { windows = [], cadence }: Salvaged<ParsedRequest>,
  path: Path,
  timing: Timing,
  findings: Findings,
): void {
  if (cadence) {
    findings.error({
      code: "cadence",
      path: [...path, "cadence"],
      message: "A request with a cadence cannot be submitted as it is.",
      suggestion: "Expand the cadence into requests with windows first.",
    });
  } else if (windows.length === 0) {
    findings.error({
      code: "required",
      path: [...path, "windows"],
      message: "A request needs at least one window.",
      suggestion: 'Add "windows": [{ "start": "now", "end": "+7d" }].',
    });
  }
  for (const [index, given] of windows.entries()) {
    if (!given?.end) continue;
    const window = resolveWindow(given as OcsWindow, timing.now);
    const windowPath = [...path, "windows", index];
    checkSpan(window, windowPath, timing.now, findings);
    if (timing.rapidResponse) checkRapidResponse(window, windowPath, timing, findings);
  }
}

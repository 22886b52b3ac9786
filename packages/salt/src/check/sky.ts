import { DAY_MS, formatTime, type Path, parseTime, type TimeWindow } from "@aeon/core";
import { checkWindow, type Report } from "@aeon/core/requests";
import { intersectWindows, type Wanted } from "@aeon/sky";
import { semesterRange } from "../facts/semester.ts";
import { MAX_SUN_ALTITUDE_DEG } from "../facts/site.ts";
import type { LooseBlock } from "../request/inspect.ts";
import { type Reporter, reporterAt } from "./setup.ts";

/** What the rules of one check share. */
export interface Scene {
  report: Report;
  now: Date;
  /** Undefined where it is malformed or over. */
  semester: string | undefined;
}

const day = (time: Date): string => formatTime(time).slice(0, 10);

/** When a block is in the queue. Undefined, with a report, if it never is. */
export function checkTimes(
  { windows = [], expires }: Partial<LooseBlock>,
  path: Path,
  scene: Scene,
): TimeWindow[] | undefined {
  const { report, now, semester } = scene;
  const say = reporterAt(report, path);
  if (report.isDamaged([...path, "windows"])) return undefined;
  // A block that is sent again keeps the windows that it has outlived.
  const isOver = windows.map(({ end }) => parseTime(end, now) < now);
  const given = windows.flatMap((window, index) => {
    const at = [...path, "windows", index];
    if (!isOver[index] || !isOver.includes(false)) return checkWindow(window, at, scene) ?? [];
    report.warning({ code: "window-past", path: at, message: "This window has passed." });
    return [];
  });
  const expiry = expires === undefined ? undefined : parseTime(expires, now);
  if (expiry && expiry <= now) {
    say.error("window-past", ["expires"], `expires is ${formatTime(expiry)}, which has passed.`);
  }
  if (!semester || ["windows", "expires"].some((key) => report.isFaulty([...path, key])))
    return undefined;

  const range = semesterRange(semester);
  const queued = { start: range.start, end: expiry && expiry < range.end ? expiry : range.end };
  const hasTime = queued.end > queued.start;
  const open = hasTime ? intersectWindows(windows.length > 0 ? given : [queued], [queued]) : [];
  const limits = `semester ${semester}, from ${day(range.start)} to ${day(range.end)}`;
  if (!open.some(({ end }) => end > now)) {
    const before = queued.end === expiry ? ", before the block expires" : "";
    const message = `No window to come lies in ${limits}${before}.`;
    say.error("semester", ["windows"], message, "Move the windows, or name another semester.");
    return undefined;
  }
  if (
    given.some(({ start, end }) => end > range.end || (start < range.start && now < range.start))
  ) {
    say.warning("semester", ["windows"], `The block can run only in ${limits}.`);
  }
  return open;
}

/** Whether the visits, with the waits between them, fit from the first chance to the last. */
export function checkVisits(
  { visits = 1, waitDays = 0 }: Partial<LooseBlock>,
  chances: readonly TimeWindow[],
  say: Reporter,
): void {
  const [first, last] = [chances[0], chances.at(-1)];
  if (!first || !last) return;
  const spanDays = (+last.end - +first.start) / DAY_MS;
  // A wait may be counted in nights, so the last one need not be whole.
  if ((visits - 1) * waitDays <= Math.ceil(spanDays)) return;
  const message = `${visits} visits with a waitDays of ${waitDays} do not fit from ${day(first.start)} to ${day(last.end)}, when the block can run.`;
  say.warning("visits", ["visits"], message, "Widen the windows, or wait less.");
}

export const constraintsOf = (conditions: LooseBlock["conditions"]): Wanted["constraints"] => ({
  maxSunAltitudeDeg: MAX_SUN_ALTITUDE_DEG,
  minMoonDeg: conditions.minMoonDeg,
  maxMoonPhase: conditions.maxLunarPhasePercent / 100,
});

import { DAY_MS, type Site, type TimeWindow } from "@aeon/core";
import { planner } from "@aeon/sky";
import { widen } from "./steps.ts";

// The portal solves for one moonrise and one moonset in each day of UT. Once a month a day has
// none, and the portal then takes that of a neighbouring day, moved by 24 hours.

/**
 * Each of its corrections falls short by some 3 %. So for a rise within about that share of the gap
 * before midnight, it ends on the earlier day's, and does not err. This is a safe part of that share.
 */
const LAG = 0.015;

/** When the Moon is below the horizon. */
export function moonDown(site: Site, range: TimeWindow): TimeWindow[] {
  return planner(site, { ...range, twilight: "none", maxMoonPhase: 0 }).dark();
}

/** Whether the portal may misplace a moonrise or moonset at this time. */
export const isNearMidnight = (time: Date): boolean => [23, 0].includes(time.getUTCHours());

/** When the portal may take the Moon to be down: at the start of a day on which it does not rise. */
export function missedMoonlight(site: Site, range: TimeWindow): TimeWindow[] {
  const [wider = range] = widen([range], 2 * DAY_MS);
  const risesMs = moonDown(site, wider).map(({ end }) => end.getTime());
  return risesMs.flatMap((riseMs, index) => {
    const midnightMs = Math.ceil(riseMs / DAY_MS) * DAY_MS;
    const movedMs = (risesMs[index + 1] ?? 0) - DAY_MS;
    const isAstray = movedMs > midnightMs && midnightMs - riseMs > LAG * (movedMs - midnightMs);
    return isAstray ? { start: new Date(midnightMs), end: new Date(movedMs) } : [];
  });
}

import {
  DAY_MS,
  type RequestSummary,
  type SiderealTarget,
  type Site,
  type TimeWindow,
} from "@aeon/core";
import type { Finding, Report } from "@aeon/core/requests";
import { checkCanRun, intersectWindows, siderealTimeH, uniteWindows, type Wanted } from "@aeon/sky";
import { RAD_PER_DEG } from "../request/ephemeris/paf.ts";
import type { SiderealWindow } from "../request/types.ts";
import { hoursOf } from "../request/wire.ts";

/** What the sky is asked about. */
export interface Plan {
  site: Site;
  target: SiderealTarget;
  windows: TimeWindow[];
  /** None passes 24:00. */
  sidereal: SiderealWindow[];
  airmass: number | undefined;
  fli: number | undefined;
  moonDistance: number | undefined;
  now: Date;
}

const path = ["target"];
const SIDEREAL_HOUR_MS = 3_600_000 / 1.002_737_909;
/** No run lasts as long as this. */
const HORIZON_MS = 3 * 366 * DAY_MS;

/** The parts of the absolute windows that lie within the sidereal ones. */
function openTimes({ site, windows, sidereal, now }: Plan): TimeWindow[] {
  if (sidereal.length === 0) return windows;
  const lastMs = Math.min(Math.max(...windows.map(({ end }) => +end)), +now + HORIZON_MS);
  const times: TimeWindow[] = [];
  for (
    let zeroMs = +now - siderealTimeH(site, now) * SIDEREAL_HOUR_MS;
    zeroMs < lastMs;
    zeroMs += 24 * SIDEREAL_HOUR_MS
  ) {
    const at = (time: string): Date =>
      new Date(Math.round(zeroMs + hoursOf(time) * SIDEREAL_HOUR_MS));
    times.push(...sidereal.map(({ from, to }) => ({ start: at(from), end: at(to) })));
  }
  return intersectWindows(uniteWindows(windows), uniteWindows(times));
}

/** Only ESO knows an OB's length, so the question is whether it can start. */
export const wantedBy = (plan: Plan): Wanted => ({
  ...{ site: plan.site, target: plan.target, now: plan.now },
  windows: openTimes(plan),
  durationS: 1,
  constraints: {
    maxAirmass: plan.airmass,
    twilight: "astronomical",
    maxMoonPhase: plan.fli,
    minMoonDeg: plan.moonDistance,
  },
});

/** Without a date, all that can be told is how high the target gets. */
function checkHeight({ site, target, sidereal, airmass = Infinity }: Plan, report: Report): void {
  const raH = target.raDeg / 15;
  const nearness = sidereal.map(({ from, to }) => {
    const [fromH, toH] = [hoursOf(from), hoursOf(to)];
    const cosines = [fromH, toH].map((timeH) => Math.cos((timeH - raH) * 15 * RAD_PER_DEG));
    return fromH <= raH && raH <= toH ? 1 : Math.max(...cosines);
  });
  const [latitude, dec] = [site.latitudeDeg * RAD_PER_DEG, target.decDeg * RAD_PER_DEG];
  const cosHourAngle = nearness.length > 0 ? Math.max(...nearness) : 1;
  const sinAltitude =
    Math.sin(latitude) * Math.sin(dec) + Math.cos(latitude) * Math.cos(dec) * cosHourAngle;
  // The margin is for precession, which is left out.
  if (sinAltitude + 0.005 > 1 / airmass) return;
  const best =
    sinAltitude > 0 ? `gets no better than airmass ${(1 / sinAltitude).toFixed(2)}` : "never rises";
  const when = sidereal.length > 0 ? " in the sidereal windows" : "";
  report.error({
    code: "not-visible",
    path,
    message: `${target.name} ${best} at ${site.name}${when}.`,
  });
}

/** How ESO counts twilight and the Moon is known only roughly, so neither is ground for a refusal. */
export function checkSky(
  plan: Plan,
  report: Report,
): Pick<RequestSummary, "windows" | "longestStretchS"> {
  if (plan.windows.length === 0) {
    checkHeight(plan, report);
    report.unchecked(
      "visibility",
      "Whether the target is up at night during the run, since the request has no dates.",
    );
    return {};
  }
  const wanted = wantedBy(plan);
  if (wanted.windows.length === 0) {
    const message = "No sidereal window falls within an absolute one.";
    report.error({ code: "not-visible", path: ["siderealTimeConstraints"], message });
    return {};
  }
  const misfits: Finding[] = [];
  const chance = checkCanRun(wanted, path, { ...report, error: (one) => misfits.push(one) });
  const [misfit] = misfits;
  if (!misfit) return chance;
  checkCanRun(
    { ...wanted, constraints: { maxAirmass: plan.airmass, twilight: "sunset" } },
    path,
    report,
  );
  report.warning({ ...misfit, code: "twilight-or-moon" });
  return chance;
}

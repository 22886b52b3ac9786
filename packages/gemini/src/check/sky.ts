import type { Path, RequestSummary, SiderealTarget, Site } from "@aeon/core";
import type { Finding, Report } from "@aeon/core/requests";
import { checkCanRun, type Wanted } from "@aeon/sky";
import { usualDeclinationsDeg } from "../facts/site.ts";
import type { Openings } from "../request/windows.ts";

/** What the sky is asked about. */
export interface Plan {
  site: Site;
  target: SiderealTarget;
  /** Undefined where any time will do. */
  openings: Openings | undefined;
  /** The unbroken time that it needs at least. */
  leastS: number;
  maxAirmass: number | undefined;
  hourAnglesH: [east: number, west: number] | undefined;
  now: Date;
}

export function wantedBy(plan: Plan): Wanted {
  const { site, target, openings, leastS, maxAirmass, hourAnglesH, now } = plan;
  return {
    // Without a limit on the airmass, the mount's own holds, which is not known.
    site: { ...site, horizonDeg: 0, ...(hourAnglesH && { hourAngleLimitsH: hourAnglesH }) },
    target,
    windows: openings?.windows ?? [],
    durationS: Math.max(leastS, 1),
    constraints: { maxAirmass },
    now,
  };
}

function checkDeclination({ site, target, maxAirmass }: Plan, path: Path, report: Report): void {
  const { name, decDeg } = target;
  const highestDeg = 90 - Math.abs(decDeg - site.latitudeDeg);
  const neededDeg = maxAirmass ? (Math.asin(1 / maxAirmass) * 180) / Math.PI : 0;
  const [south, north] = usualDeclinationsDeg(site);
  // Half a degree is left for precession.
  if (highestDeg < neededDeg - 0.5) {
    const message = `${name} culminates at ${highestDeg.toFixed(0)}° at ${site.name}, and needs ${neededDeg.toFixed(0)}°.`;
    const suggestion = "Use the other telescope, or allow a higher airmass.";
    report.error({ code: "not-visible", path, message, suggestion });
  } else if (decDeg < south || decDeg > north) {
    const message = `${name} is at a declination of ${decDeg.toFixed(1)}°; ${site.name} usually takes ${south}° to ${north}°.`;
    report.warning({ code: "declination", path, message });
  }
}

/** Only daylight and the request's own limits are ground for a refusal. */
export function checkSky(
  plan: Plan,
  path: Path,
  report: Report,
): Pick<RequestSummary, "windows" | "longestStretchS"> {
  checkDeclination(plan, path, report);
  if (report.isFaulty(path)) return {};
  if (!plan.openings) {
    report.unchecked("visibility", "When the target is up, since the request names no window.");
    return {};
  }
  const wanted = wantedBy(plan);
  const refusals: Finding[] = [];
  const atNight = checkCanRun(wanted, path, { ...report, error: (one) => refusals.push(one) });
  if (refusals.length === 0) return atNight;
  const atDusk = checkCanRun(
    { ...wanted, constraints: { ...wanted.constraints, twilight: "sunset" } },
    path,
    { ...report, error: plan.openings.isWhole ? report.error : report.warning },
  );
  if (atDusk.windows?.length) {
    const message = `${plan.target.name} fits only with twilight.`;
    report.warning({ code: "twilight", path, message, suggestion: "Widen the window." });
  }
  return atDusk;
}

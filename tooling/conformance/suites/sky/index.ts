import { join } from "node:path";
import { type Figure, python } from "@aeon/harness";
import { planner, targetAt } from "@aeon/sky";
import { type Case, cases, DEG, SUN_LIMIT_DEG } from "./cases.ts";
import { nightFigures } from "./night.ts";
import { worst } from "./worst.ts";

// astropy is asked at each of Aeon's edges, to see how far its own edge lies, and on a grid, to
// see that no window is missing or false.

const GRID_STEPS = 48;
const SLOPE_MS = 1000;
const EDGE_S = 10;
const MOON_ARCSEC = 60;
const GRAZING_ARCSEC = 15;

/** What astropy says of one instant. */
type Sample = Record<
  "altitudeDeg" | "hourAngleDeg" | "sunDeg" | "moonLimbDeg" | "moonDistanceDeg" | "phaseAngleDeg",
  number
>;

type Errors = Record<"sidereal" | "orbital" | "moon" | "grazing" | "altitude", number[]>;

/** By how many degrees each rule is met. The target is observable where none is negative. */
function margins({ site, query }: Case, sample: Sample): Record<string, number> {
  const [east, west] = site.hourAngleLimitsH;
  const hourAngle = Math.min(sample.hourAngleDeg - east * 15, west * 15 - sample.hourAngleDeg);
  const dimEnough = sample.phaseAngleDeg - Math.acos(2 * query.maxMoonPhase - 1) / DEG;
  const moonDown = -sample.moonLimbDeg - 34 / 60;
  return {
    altitude: sample.altitudeDeg - Math.max(site.horizonDeg, Math.asin(1 / query.maxAirmass) / DEG),
    zenith: 90 - site.zenithBlindSpotDeg - sample.altitudeDeg,
    hourAngle: west < 12 ? hourAngle : Infinity,
    sun: SUN_LIMIT_DEG[query.twilight] - sample.sunDeg,
    moonDistance: sample.moonDistanceDeg - query.minMoonDeg,
    [dimEnough > moonDown ? "moonPhase" : "moonAltitude"]: Math.max(dimEnough, moonDown),
  };
}

function tightest(
  each: Case,
  sample: Sample,
): { rule: string; marginDeg: number; isMoon: boolean } {
  const [rule, marginDeg] = Object.entries(margins(each, sample)).reduce((a, b) =>
    b[1] < a[1] ? b : a,
  );
  return { rule, marginDeg, isMoon: rule === "moonDistance" || rule === "moonPhase" };
}

export default async function* (): AsyncIterable<Figure> {
  const runs = cases.map((each) => {
    const [start, end] = [each.query.start.getTime(), each.query.end.getTime()];
    const spans = planner(each.site, each.query)
      .windows(each.target)
      .map((window) => [window.start.getTime(), window.end.getTime()] as const);
    const edges = spans.flat().filter((ms) => ms > start && ms < end);
    const grid = Array.from({ length: GRID_STEPS + 1 }, (_, step) =>
      Math.round(start + ((end - start) * step) / GRID_STEPS),
    );
    return {
      ...each,
      spans,
      edges,
      grid,
      timesMs: [...grid, ...edges.flatMap((ms) => [ms, ms + SLOPE_MS])],
    };
  });
  const peer = python("3.12", join(import.meta.dirname, "sky-conformance.txt"));
  const replies = await peer.run<Sample[][]>(join(import.meta.dirname, "positions.py"), runs);

  const errors: Errors = { sidereal: [], orbital: [], moon: [], grazing: [], altitude: [] };
  let [points, wrong] = [0, 0];
  for (const [index, run] of runs.entries()) {
    const at = (ms: number): Sample => replies[index]?.[run.timesMs.indexOf(ms)] as Sample;
    for (const ms of run.edges) {
      const { rule, marginDeg, isMoon } = tightest(run, at(ms));
      const arcsec = Math.abs(marginDeg) * 3600;
      const arcsecPerS =
        Math.abs((margins(run, at(ms + SLOPE_MS))[rule] ?? Number.NaN) - marginDeg) * 3600;
      // An edge grazes where the altitude changes by less than its tolerance in the allowed time.
      if (isMoon) errors.moon.push(arcsec);
      else if (arcsecPerS * EDGE_S < GRAZING_ARCSEC) errors.grazing.push(arcsec);
      else errors[run.target.kind].push(arcsec / arcsecPerS);
    }
    for (const ms of run.grid) {
      const { marginDeg, isMoon } = tightest(run, at(ms));
      const isInside = run.spans.some(([start, end]) => ms >= start && ms <= end);
      const isClear = Math.abs(marginDeg) * 3600 > (isMoon ? MOON_ARCSEC : GRAZING_ARCSEC);
      points++;
      if (isClear && isInside !== marginDeg >= 0) wrong++;
      const { altitudeDeg } = targetAt(run.target, run.site, new Date(ms));
      errors.altitude.push(Math.abs(altitudeDeg - at(ms).altitudeDeg) * 3600);
    }
  }

  yield worst("Edges of sidereal targets", errors.sidereal, EDGE_S, " s");
  yield worst(
    "Edges of elliptic, near-parabolic and hyperbolic orbits",
    errors.orbital,
    EDGE_S,
    " s",
  );
  yield worst("Edges made by the Moon's distance or phase angle", errors.moon, MOON_ARCSEC, "″");
  yield worst("Grazing edges", errors.grazing, GRAZING_ARCSEC, "″");
  yield worst("Altitudes", errors.altitude, GRAZING_ARCSEC, "″");
  yield {
    what: `Instants of ${runs.length} cases with another verdict than astropy's`,
    measured: `${wrong} of ${points}`,
    target: "0",
    met: wrong === 0,
  };
  yield* nightFigures(peer);
}

import { DAY_MS, type Site, type Target, type TimeWindow, toMjd, wrapDeg } from "@aeon/core";
import { night, planner, siderealTimeH, targetAt } from "@aeon/sky";
import fc from "fast-check";

/** One target at one site for a day. */
export interface Case {
  site: Required<Omit<Site, "name" | "timeZone" | "horizonMask" | "reach">>;
  target: Target;
  query: TimeWindow & {
    maxAirmass: number;
    twilight: keyof typeof SUN_LIMIT_DEG;
    minMoonDeg: number;
    maxMoonPhase: number;
  };
}

export const SUN_LIMIT_DEG = { civil: -6, nautical: -12, astronomical: -18 };
export const DEG = Math.PI / 180;

// astropy carries measured Earth orientation for these years.
const [FIRST_MS, LAST_MS] = [Date.UTC(1990, 0), Date.UTC(2026, 6)];

const draws = fc.sample(fc.noBias(fc.nat(1e9)), { seed: 3, numRuns: 100_000 });
const between = (low: number, high: number): number =>
  low + ((high - low) * (draws.pop() ?? Number.NaN)) / 1e9;
const chance = (probability: number): boolean => between(0, 1) < probability;

function anyCase(): Case {
  const start = new Date(Math.round(between(FIRST_MS, LAST_MS)));
  const latitudeDeg = chance(0.85) ? between(-60, 60) : between(-90, 90);
  return {
    site: {
      code: "any",
      latitudeDeg,
      longitudeDeg: between(-180, 180),
      heightM: between(0, 5000),
      horizonDeg: between(0, 25),
      hourAngleLimitsH: chance(0.4) ? [between(-6, -2), between(2, 6)] : [-12, 12],
      zenithBlindSpotDeg: chance(0.3) ? between(1, 25) : 0,
    },
    target: {
      kind: "sidereal",
      name: "star",
      raDeg: between(0, 360),
      decDeg: Math.max(-89, Math.min(89, latitudeDeg + between(-50, 50))),
      pmRaMasYr: between(-5000, 5000),
      pmDecMasYr: between(-5000, 5000),
      parallaxMas: between(50, 700),
      epochYear: chance(0.5) ? 2000 : 2016,
    },
    query: {
      start,
      end: new Date(start.getTime() + DAY_MS),
      maxAirmass: between(1.2, 4),
      twilight: chance(0.33) ? "civil" : chance(0.5) ? "nautical" : "astronomical",
      minMoonDeg: between(0, 60),
      maxMoonPhase: chance(0.25) ? between(0, 1) : 1,
    },
  };
}

/** Sets the Moon's limit to its distance in mid-window, so that the Moon makes an edge. */
function moonCase(): Case {
  const { site, target, query } = anyCase();
  const [window] = planner(site, { ...query, minMoonDeg: 0 }).windows(target);
  if (!window) return moonCase();
  const middle = new Date((window.start.getTime() + window.end.getTime()) / 2);
  const minMoonDeg = targetAt(target, site, middle).moonDistanceDeg;
  return { site, target, query: { ...query, minMoonDeg } };
}

/** A star that culminates at midnight within an arcminute of the airmass limit. */
function grazingCase(): Case {
  const { site: base, query } = anyCase();
  const site = { ...base, latitudeDeg: between(-45, 45), horizonDeg: 0 };
  const { start, midnight, end } = night(site, query.start);
  const raDeg = wrapDeg(siderealTimeH(site, midnight) * 15);
  const decDeg = site.latitudeDeg - Math.sign(site.latitudeDeg) * between(30, 70);
  const still = { pmRaMasYr: 0, pmDecMasYr: 0, parallaxMas: 1, epochYear: 2000 };
  const target: Target = { kind: "sidereal", name: "grazer", raDeg, decDeg, ...still };
  const transit = new Date(
    midnight.getTime() - targetAt(target, site, midnight).hourAngleH * 3_600_000,
  );
  const limitDeg = targetAt(target, site, transit).altitudeDeg + between(-1, 1) / 60;
  const maxAirmass = 1 / Math.sin(limitDeg * DEG);
  // Centred on the transit, so that a point of the grid falls on it.
  const half = (end.getTime() - start.getTime()) / 2;
  const range = {
    start: new Date(transit.getTime() - half),
    end: new Date(transit.getTime() + half),
  };
  return {
    site,
    target,
    query: { ...query, ...range, maxAirmass, minMoonDeg: 0, maxMoonPhase: 1 },
  };
}

function orbitCase(eccentricity: number): Case {
  const { site, query } = anyCase();
  const target: Target = {
    kind: "orbital",
    form: "comet",
    name: "comet",
    eccentricity,
    perihelionAu: between(0.2, 3),
    epochMjdTt: toMjd(query.start),
    perihelionMjdTt: toMjd(query.start) + between(-600, 600),
    inclinationDeg: between(0, 180),
    ascendingNodeDeg: between(0, 360),
    argPerihelionDeg: between(0, 360),
  };
  const isSeen = planner(site, query).windows(target).length > 0;
  return isSeen ? { site, target, query } : orbitCase(eccentricity);
}

const times = (count: number, make: () => Case): Case[] => Array.from({ length: count }, make);

/** The same cases on every run. */
export const cases: Case[] = [
  ...times(200, anyCase),
  ...times(50, moonCase),
  ...times(30, grazingCase),
  ...times(15, () => orbitCase(between(0, 0.98))),
  ...times(15, () => orbitCase(chance(0.2) ? 1 : between(0.9999, 1.0001))),
  ...times(15, () => orbitCase(between(1.01, 7))),
];

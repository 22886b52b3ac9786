import { type Site, type Target, type TimeWindow, toMjd, wrapDeg } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import { DEFAULTS } from "../../facts/defaults.ts";
import { fromOcsTarget, missedMotion } from "../../request/convert-target.ts";
import type { ParsedRequest } from "../../request/group.ts";
import type { ParsedTarget } from "../../request/target.ts";
import type { ConfigurationDraft, Observatory } from "../observatory.ts";

/** A target with its constraints. */
export interface Subject {
  name: string;
  /** Absent for one that is fixed to the ground, as a satellite is. */
  target: Target | undefined;
  maxAirmass: number;
  minMoonDeg: number;
  maxMoonPhase: number;
}

/** What decides when a request can run. */
export interface Plan {
  /** Where it may run. */
  sites: readonly Site[];
  /** Where its instrument also is. */
  otherSites: readonly Site[];
  windows: readonly TimeWindow[];
  /** All must be observable at once. */
  subjects: readonly Subject[];
  now: Date;
}

export const DEG = Math.PI / 180;
const ARCSEC = DEG / 3600;

/** The first item of each key. */
export function distinct<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[] {
  if (items.length < 2) return [...items];
  const firsts = new Map<string, Item>();
  for (const item of items) {
    const key = keyOf(item);
    if (!firsts.has(key)) firsts.set(key, item);
  }
  return [...firsts.values()];
}

/** From the mean equinox of a year to J2000, by the angles of Lieske et al. (1977). */
function precess(raDeg: number, decDeg: number, year: number): { raDeg: number; decDeg: number } {
  const centuries = (year - 2000) / 100;
  const zeta = (2306.2181 + 0.30188 * centuries) * centuries * ARCSEC;
  const z = (2306.2181 + 1.09468 * centuries) * centuries * ARCSEC;
  const theta = (2004.3109 - 0.42665 * centuries) * centuries * ARCSEC;
  const [ra, dec] = [raDeg * DEG - z, decDeg * DEG];
  const [along, across, up] = [
    Math.cos(dec) * Math.cos(ra),
    Math.cos(dec) * Math.sin(ra),
    Math.sin(dec),
  ];
  const x = Math.cos(theta) * along + Math.sin(theta) * up;
  const north = Math.cos(theta) * up - Math.sin(theta) * along;
  return {
    raDeg: wrapDeg((Math.atan2(across, x) - zeta) / DEG),
    decDeg: Math.atan2(north, Math.hypot(x, across)) / DEG,
  };
}

/** A target as the portal's visibility step reads it, which moves an edge by up to minutes. */
function asThePortalReads(given: ParsedTarget, now: Date): Target | undefined {
  const target = fromOcsTarget(given);
  if (target?.kind === "sidereal") {
    // It takes the epoch for the equinox too, and the parallax for arcseconds.
    const { raDeg, decDeg, epochYear = 2000, parallaxMas = 0 } = target;
    const moved = precess(raDeg, decDeg, epochYear);
    return Object.assign(target, moved, { parallaxMas: parallaxMas * 1000 });
  }
  if (target?.form !== "asteroid" || given.scheme !== "JPL_MAJOR_PLANET") return target;
  // A planet moves at the rate given, whatever its distance implies.
  const movedDeg = (given.dailymot ?? 0) * (toMjd(now) - target.epochMjdTt);
  const meanAnomalyDeg = wrapDeg(target.meanAnomalyDeg + movedDeg);
  return { ...target, epochMjdTt: toMjd(now), meanAnomalyDeg };
}

function subjectOf({ target, constraints }: ConfigurationDraft, now: Date): Subject {
  return {
    name: target?.name ?? "",
    target: asThePortalReads(target as ParsedTarget, now),
    maxAirmass: constraints?.max_airmass ?? DEFAULTS.max_airmass.value,
    minMoonDeg: constraints?.min_lunar_distance ?? DEFAULTS.min_lunar_distance.value,
    maxMoonPhase: constraints?.max_lunar_phase ?? DEFAULTS.max_lunar_phase.value,
  };
}

/**
 * The plan of a request whose targets are sound. As in the portal, its first instrument chooses the
 * sites, and each site has the limits of its first telescope with that instrument.
 */
export function planOf(
  { configurations = [], location }: Salvaged<ParsedRequest>,
  windows: readonly TimeWindow[],
  { telescopes = [], hasUnknownPlaces = false }: Observatory,
  now: Date,
): Plan {
  const code = configurations[0]?.instrument_type ?? "";
  const carriers = telescopes.filter(({ instruments }) => instruments.includes(code));
  const sites = distinct(carriers, ({ site }) => site.code).map(({ site }) => site);
  const isAsked = (site: Site): boolean =>
    hasUnknownPlaces || !location?.site || site.code === location.site;
  const subjects = (sites.length > 0 ? configurations : []).flatMap((one) =>
    one && !missedMotion(one.target) ? subjectOf(one, now) : [],
  );
  return {
    sites: sites.filter(isAsked),
    otherSites: sites.filter((site) => !isAsked(site)),
    windows,
    subjects: distinct(subjects, (one) => JSON.stringify(one)),
    now,
  };
}

import { InputError, quote, type Site, suggestChoice, wrapDeg } from "@aeon/core";
import type { Coordinates } from "@aeon/sky";
import { INSTRUMENT_NAMES, siteOf } from "../../facts/sites.ts";
import {
  type EphemerisRecord,
  MOST_RECORDS,
  RAD_PER_DEG,
  SPACING_ARCSEC,
  separationArcsec,
} from "./paf.ts";

/** Where a body is during an unbroken stretch of time. */
export interface Arc {
  startMs: number;
  endMs: number;
  at(ms: number): Coordinates;
  magnitudeV(ms: number): number | undefined;
}

const STEPS_MS = [1800, 1200, 600, 300, 120, 60, 30, 10, 5, 2, 1].map((seconds) => seconds * 1000);
/** Leaves room for the rounding of the written positions. */
const WIDEST_ARCSEC = SPACING_ARCSEC - 0.01;

export const turnDeg = (fromDeg: number, toDeg: number): number =>
  wrapDeg(toDeg - fromDeg + 180) - 180;

function recordAt({ at, magnitudeV }: Arc, ms: number): EphemerisRecord {
  const [before, here, after] = [at(ms - 500), at(ms), at(ms + 500)];
  return {
    ms,
    ...here,
    raRateArcsecS: turnDeg(before.raDeg, after.raDeg) * 3600 * Math.cos(here.decDeg * RAD_PER_DEG),
    decRateArcsecS: (after.decDeg - before.decDeg) * 3600,
    magnitudeV: magnitudeV(ms),
  };
}

/** Records from end to end of each arc, in the longest round steps that ESO's spacing allows. */
export function sample(arcs: readonly Arc[]): EphemerisRecord[] {
  const records: EphemerisRecord[] = [];
  for (const arc of arcs) {
    let last = recordAt(arc, arc.startMs);
    records.push(last);
    while (last.ms < arc.endMs) {
      const from = last;
      const ms = STEPS_MS.map((stepMs) => Math.min(from.ms + stepMs, arc.endMs)).find(
        (next) => separationArcsec(from, arc.at(next)) <= WIDEST_ARCSEC,
      );
      if (ms === undefined || records.length >= MOST_RECORDS) {
        throw new InputError(
          `Steps of ${SPACING_ARCSEC}″ would need over ${MOST_RECORDS} records, or several a second. Choose a shorter time.`,
        );
      }
      last = recordAt(arc, ms);
      records.push(last);
    }
  }
  return records;
}

/** @throws InputError if it is not known where the instrument stands. */
export function requireSite(place: string | Site): Site {
  const site = typeof place === "string" ? siteOf(place) : place;
  if (site) return site;
  throw new InputError(
    `The site of ${quote(place)} is not known. ${suggestChoice(place, INSTRUMENT_NAMES)}`,
  );
}

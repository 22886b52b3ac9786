import {
  formatDec,
  formatRa,
  parseTime,
  type SiderealTarget,
  siderealTarget,
  type TimeWindow,
} from "@aeon/core";
import type { Fields } from "./schema.ts";
import type { AbsoluteWindow, EsoTarget, SiderealWindow } from "./types.ts";

const MINUTE_MS = 60_000;
const MAS_PER_ARCSEC = 1000;

const sexagesimal = (raDeg: number, decDeg: number): { ra: string; dec: string } => ({
  ra: formatRa(raDeg, { decimals: 3 }),
  dec: formatDec(decDeg, { decimals: 3 }),
});

/** A star in ESO's fields and units. */
export function fromSidereal(target: SiderealTarget): EsoTarget {
  const { name, raDeg, decDeg, pmRaMasYr, pmDecMasYr, epochYear } = target;
  return {
    name,
    ...sexagesimal(raDeg, decDeg),
    ...(pmRaMasYr && { properMotionRa: pmRaMasYr / MAS_PER_ARCSEC }),
    ...(pmDecMasYr && { properMotionDec: pmDecMasYr / MAS_PER_ARCSEC }),
    ...(epochYear !== undefined && { epoch: epochYear }),
  };
}

export function toSidereal(target: Fields["target"]): SiderealTarget | undefined {
  const { name, ra, dec, epoch, properMotionRa, properMotionDec } = target;
  if (ra === undefined || dec === undefined) return undefined;
  return siderealTarget({
    ...{ name, ra, dec },
    ...(properMotionRa && { pmRaMasYr: properMotionRa * MAS_PER_ARCSEC }),
    ...(properMotionDec && { pmDecMasYr: properMotionDec * MAS_PER_ARCSEC }),
    ...(epoch !== undefined && { epochYear: epoch }),
  });
}

/** Every motion is sent, so that a copy keeps none of its original's. */
export function wireTarget({ ra, dec, ...rest }: Fields["target"]): EsoTarget {
  const given = Object.entries(rest).filter(([, value]) => value !== undefined);
  return {
    name: rest.name,
    ...(ra !== undefined && dec !== undefined && sexagesimal(ra, dec)),
    ...{ equinox: "J2000", epoch: 2000, properMotionRa: 0, properMotionDec: 0 },
    ...{ differentialRa: 0, differentialDec: 0 },
    ...Object.fromEntries(given),
  };
}

/** The whole minutes within a window. */
export function minutesOf({ from, to }: AbsoluteWindow, now: Date): TimeWindow {
  const round = (time: AbsoluteWindow["to"], way: (minutes: number) => number): Date =>
    new Date(way(parseTime(time, now).getTime() / MINUTE_MS) * MINUTE_MS);
  return { start: round(from, Math.ceil), end: round(to, Math.floor) };
}

export const wireWindow = ({ start, end }: TimeWindow): { from: string; to: string } => ({
  from: start.toISOString().slice(0, 16),
  to: end.toISOString().slice(0, 16),
});

/** A window that passes 24:00 goes as two, which ESO joins. None starts at 24:00 or ends at 00:00. */
export const splitAtMidnight = ({ from, to }: SiderealWindow): SiderealWindow[] =>
  from <= to
    ? [{ from, to }]
    : [
        { from, to: "24:00" },
        { from: "00:00", to },
      ].filter((piece) => piece.from !== piece.to);

export const hoursOf = (time: string): number =>
  Number(time.slice(0, 2)) + Number(time.slice(3)) / 60;

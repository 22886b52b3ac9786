import { formatTime, InputError, parseTime, type Site, wrapDeg } from "@aeon/core";
import type { Coordinates } from "@aeon/sky";
import { type Fix, SPACING_ARCSEC, separationArcsec, writePaf } from "./paf.ts";
import { type Arc, requireSite, sample, turnDeg } from "./sample.ts";

/** An observer table of `@aeon/horizons`, or anything of its shape. */
export interface PositionTable {
  /** The body's name. */
  target?: string | null;
  /** Horizons's header, by which the observer's place is checked. */
  header?: Readonly<Record<string, string>>;
  /** Topocentric astrometric positions in the ICRS, at most two hours apart. */
  rows: readonly {
    /** A `Date`, or text, which is UTC unless it names a zone. */
    time: Date | string;
    /** Right ascension, in degrees. */
    raDeg?: number | null;
    /** Declination, in degrees. */
    decDeg?: number | null;
    /** The V magnitude of an asteroid. */
    apparentMag?: number | null;
    /** That of a comet. */
    totalMag?: number | null;
  }[];
}

type Row = Fix & { magnitudeV: number | undefined };

/** Longer steps would miss the daily parallax. They count as gaps, such as Horizons leaves by day. */
const LONGEST_STEP_MS = 2 * 3_600_000;
const TOLERANCE_ARCSEC = 0.5;
const SAME_PLACE_DEG = 0.1;

function requireOwnSky({ header = {} }: PositionTable, site: Site): void {
  if (Object.values(header).some((value) => /FK4|B1950/.test(value))) {
    throw new InputError("The table is in FK4, but ESO needs the ICRF.");
  }
  const [longitudeDeg, latitudeDeg] =
    header["Center geodetic"]?.split(",").map(Number.parseFloat) ?? [];
  if (longitudeDeg === undefined || latitudeDeg === undefined) return;
  const offDeg = Math.hypot(
    turnDeg(longitudeDeg, site.longitudeDeg),
    latitudeDeg - site.latitudeDeg,
  );
  if (offDeg <= SAME_PLACE_DEG) return;
  throw new InputError(
    `The table is seen from ${header["Center-site name"] ?? "elsewhere"}, not from ${site.name ?? site.code}. Ask Horizons for the centre 309 for Paranal, or 809 for La Silla.`,
  );
}

const msOf = (time: Date | string | undefined): number => (time ? parseTime(time).getTime() : NaN);

function readRows({ rows }: PositionTable): Row[] {
  const read = rows.map(({ time, raDeg, decDeg, apparentMag, totalMag }, index) => {
    const ms = msOf(time);
    if (
      typeof raDeg === "number" &&
      typeof decDeg === "number" &&
      Number.isFinite(ms + raDeg + decDeg)
    ) {
      return { ms, raDeg, decDeg, magnitudeV: apparentMag ?? totalMag ?? undefined };
    }
    throw new InputError(
      `Row ${index + 1} lacks time, raDeg or decDeg. Ask Horizons for an observer table in UT with the quantity "astrometric".`,
    );
  });
  return read
    .sort((one, other) => one.ms - other.ms)
    .filter(({ ms }, index) => ms !== read[index - 1]?.ms);
}

/** Lagrange's polynomial through some rows. */
function interpolate(rows: Row[], ms: number): Coordinates {
  const originDeg = rows[0]?.raDeg ?? 0;
  let [raDeg, decDeg] = [originDeg, 0];
  for (const row of rows) {
    const weight = rows.reduce(
      (product, other) =>
        other === row ? product : (product * (ms - other.ms)) / (row.ms - other.ms),
      1,
    );
    raDeg += weight * turnDeg(originDeg, row.raDeg);
    decDeg += weight * row.decDeg;
  }
  return { raDeg: wrapDeg(raDeg), decDeg };
}

function arcThrough(rows: Row[]): Arc {
  // Times are asked for nearly in order, so the search goes on from the last one.
  let cursor = 0;
  function rowBefore(ms: number): number {
    while (cursor > 0 && (rows[cursor]?.ms ?? 0) > ms) cursor--;
    while ((rows[cursor + 1]?.ms ?? Infinity) <= ms) cursor++;
    return cursor;
  }
  function at(ms: number): Coordinates {
    const first = Math.max(0, Math.min(rowBefore(ms) - 1, rows.length - 4));
    const near = rows.slice(first, first + 4);
    const [fine, rough] = [interpolate(near, ms), interpolate(near.slice(1), ms)];
    // Two rows show no curve, so they must be at ESO's spacing already.
    if (separationArcsec(fine, rough) <= (near.length > 2 ? TOLERANCE_ARCSEC : SPACING_ARCSEC))
      return fine;
    throw new InputError(
      `Near ${formatTime(new Date(ms))} the table is too coarse to interpolate to ${TOLERANCE_ARCSEC}″. Ask for a shorter step.`,
    );
  }
  const [startMs = 0, endMs = 0] = [rows[0]?.ms, rows.at(-1)?.ms];
  return { startMs, endMs, at, magnitudeV: (ms) => rows[rowBefore(ms)]?.magnitudeV };
}

/**
 * Writes ESO's ephemeris file from a Horizons table, interpolated to steps of at most 30″.
 * @param at - An instrument, such as `FORS2`, or a site.
 * @throws InputError if the table is too coarse, or is seen from another place.
 * @example
 * ```ts
 * import { ephemerisFromTable } from "@aeon/eso";
 *
 * const rows = [0, 1, 2].map((hour) => ({
 *   time: new Date(Date.UTC(2027, 0, 1, hour)),
 *   raDeg: 80 + hour / 100,
 *   decDeg: -20,
 * }));
 * console.log(ephemerisFromTable({ target: "Eros", rows }, "FORS2"));
 * ```
 */
export function ephemerisFromTable(table: PositionTable, at: string | Site): string {
  const site = requireSite(at);
  requireOwnSky(table, site);
  const stretches: Row[][] = [];
  for (const row of readRows(table)) {
    const open = stretches.at(-1);
    if (open && row.ms - (open.at(-1)?.ms ?? 0) <= LONGEST_STEP_MS) open.push(row);
    else stretches.push([row]);
  }
  const arcs = stretches.filter(({ length }) => length > 1).map(arcThrough);
  if (arcs.length === 0) {
    throw new InputError(
      "The table has no two rows within two hours. Ask for a step of an hour or less.",
    );
  }
  const descriptions = [
    `Target body name: ${table.target ?? ""}`,
    `Center-site name: ${site.name ?? site.code}`,
  ];
  return writePaf(descriptions, sample(arcs));
}

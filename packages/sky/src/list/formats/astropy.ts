import { isRecord } from "@aeon/core";
import type { Column, Table } from "../table.ts";

// What astropy keeps in a table's `meta`, in ECSV and FITS alike.

const UCDS: Record<string, string> = {
  ra: "pos.eq.ra",
  dec: "pos.eq.dec",
  l: "pos.galactic.lon",
  b: "pos.galactic.lat",
  pm_ra_cosdec: "pos.pm;pos.eq.ra",
  pm_dec: "pos.pm;pos.eq.dec",
};

/** A time that astropy wrote as two parts of a Julian date, as a year: Besselian, if it was one. */
function yearOf(time: unknown): string | undefined {
  if (!isRecord(time)) return undefined;
  const jd = Number(time.jd1) + Number(time.jd2);
  if (!Number.isFinite(jd)) return undefined;
  return String(time.format).startsWith("byear")
    ? `B${Number((1900 + (jd - 2_415_020.313_52) / 365.242_198_781).toFixed(5))}`
    : `J${Number((2000 + (jd - 2_451_545) / 365.25).toFixed(5))}`;
}

/** Gives the columns of each `SkyCoord` its frame, and the table the frame that its `meta` names. */
export function withSkyCoords(table: Table, meta: unknown): Table {
  const entries = [meta]
    .flat()
    .filter(isRecord)
    .flatMap((pairs) => Object.entries(pairs));
  const entry = (key: RegExp): unknown => entries.find(([name]) => key.test(name))?.[1];
  const words = (key: RegExp): string | undefined =>
    typeof entry(key) === "string" ? String(entry(key)) : undefined;
  const objects = entry(/^__serialized_columns__$/);
  const declare = (column: Column): Column => {
    const [, owner = "", part = ""] = /^(.*)\.(\w+)$/.exec(column.label) ?? [];
    const coord = isRecord(objects) ? objects[owner] : undefined;
    if (!isRecord(coord) || typeof coord.frame !== "string") return column;
    const frame = {
      system: coord.frame,
      equinox: yearOf(coord.equinox),
      epoch: yearOf(coord.obstime),
    };
    return { ...column, ucd: UCDS[part], frame };
  };
  const frame = { system: words(/^(?:radesys|radecsys)$/i), equinox: words(/^equinox$/i) };
  const notes = [words(/^frame$/i) ?? [], entry(/^comments$/i) ?? []].flat().map(String);
  return { ...table, columns: table.columns.map(declare), frame: table.frame ?? frame, notes };
}

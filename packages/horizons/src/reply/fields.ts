import { InputError, parseAngle, quote } from "@aeon/core";
import type { LabelledColumn } from "./tables.ts";

/** A column, and how to read its cells, which may be padded. */
export interface Field extends LabelledColumn {
  read(cell: string): number | string | null;
  /** A second key under which rows hold the cell, as they would for a column that Aeon does not know. */
  alias?: string | undefined;
}

/** The unit that each ending of a name stands for. The first to fit counts. */
const UNITS = Object.entries({
  MagArcsec2: "mag/arcsec^2",
  Arcsec2: "arcsec^2",
  ArcsecH: "arcsec/h",
  ArcsecMin: "arcsec/min",
  Arcsec: "arcsec",
  KmS: "km/s",
  KmDay: "km/d",
  AuDay: "au/d",
  DegS: "deg/s",
  DegDay: "deg/d",
  Deg: "deg",
  Km: "km",
  Au: "au",
  Days: "d",
  JdTdb: "d",
  H: "h",
  Min: "min",
  S: "s",
  Hz: "Hz",
  Mag: "mag",
  Percent: "%",
});

/** No value, or the asterisks with which Fortran fills a field that is too narrow. */
const NO_VALUE = /^(?:\.?n\.a\.|\*{2,})?$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:E[+-]?\d{1,2})?$/i;

export function readNumber(cell: string): number | null {
  const value = Number(cell);
  if (Number.isFinite(value) && (value !== 0 || cell.includes("0"))) return value;
  if (readText(cell) === null) return null;
  throw new InputError(`${quote(cell.trim())} is not a number.`);
}

export function readText(cell: string): string | null {
  const text = cell.trim();
  return NO_VALUE.test(text) ? null : text;
}

/** For a column that Aeon does not know. */
export function readAnything(cell: string): number | string | null {
  const text = readText(cell);
  return text !== null && DECIMAL.test(text) && Number.isFinite(+text) ? +text : text;
}

/** Reads a decimal as it is, and `HH MM SS.ff` in units of `sexagesimalUnit`. */
export function angleReader(sexagesimalUnit: number): Field["read"] {
  return (cell) => (/\d \d/.test(cell) ? sexagesimalUnit * parseAngle(cell) : readNumber(cell));
}

/** A known column of numbers. Its unit follows from its name. */
export function numberField(name: string, label: string, read: Field["read"] = readNumber): Field {
  const unit = UNITS.find(([ending]) => name.endsWith(ending))?.[1];
  return { name, ...(unit && { unit }), label, read };
}

export const unknownField = (label: string): Field => ({ name: label, label, read: readAnything });

import { cleanName, isBlank } from "./cells.ts";
import { CONSTELLATION } from "./constellations.ts";
import type { Labelled } from "./labels.ts";
import { type Sample, shareOf } from "./sample.ts";

/**
 * What the values of a column look like. `counts` are small whole numbers and `numbers` are long
 * ones. `names` are words that differ in every row. `repeats` are shared by many rows, as a class is.
 */
export type Look =
  | "designations"
  | "constellations"
  | "names"
  | "words"
  | "counts"
  | "numbers"
  | "repeats"
  | "other";

const FEWEST_COMPARED = 3;
const CATALOGUE =
  "M|Messier|Caldwell|NGC|IC|UGC|PGC|ESO|Mrk|Arp|Abell|Sh ?2|[34]C|PKS|HD|HR|HIP|SAO|TYC|GJ|Gl|LHS|BD|CD|WD|TIC|TOI|KIC|KOI|EPIC|WASP|HAT-P|Kepler|SN|AT|ZTF|GRB|FRB|PSR|Gaia E?DR\\d";
/** A catalogue and a number, or a position as in `J1234+5678`. `M4` alone may be a spectral type. */
const DESIGNATION = new RegExp(
  String.raw`^(?!M\d(?:$|[.IVe ]))(?:${CATALOGUE})[ _+-]*[JB]?\d|(?:^|[A-Z _])\d{4}[\d.]*[+-]\d\d(?!\d*-)`,
);
/** Dates, times, angles, measurements with a unit, addresses and sentences. */
const NO_NAME =
  /^\d{4}-\d\d-\d\d|\d:\d\d|^[-+<>~]?[\d.]+ ?(?:e[-+]?\d+|[hms]|min|deg|[kM]?pc|ly|x[\d.]+)$|^\d+[hd] ?\d+m|:\/\/|^[[({]|^(?:true|false|yes|no)$|^(?:\S+\s+){5}/i;

const PREFIX = new RegExp(`^(?:${CATALOGUE})$`);

/** Whether a text begins with a catalogue and a number. */
export const isDesignation = (text: string): boolean =>
  /^\p{L}/u.test(text) && DESIGNATION.test(text);

/** Whether a column holds the names of catalogues, and the next one the numbers in them. */
export const isPrefix = (index: number, sample: Sample): boolean =>
  shareOf(
    sample,
    ({ [index]: prefix = "", [index + 1]: number = "" }) =>
      PREFIX.test(prefix) && /^\d+[a-zA-Z]{0,4}$/.test(number),
  ) > 0.6;

/** Undefined if the sample has no value in that column. */
export function lookOf({ index, key }: Labelled, sample: Sample): Look | undefined {
  const values = sample
    .map((cells) => cleanName(cells[index]?.slice(0, 80) ?? ""))
    .filter((cell) => !isBlank(cell));
  if (values.length === 0) return undefined;
  const most = (pattern: RegExp): boolean => shareOf(values, (cell) => pattern.test(cell)) > 0.6;
  const distinct = values.length < FEWEST_COMPARED ? undefined : new Set(values).size;
  if (distinct && distinct <= Math.max(1, values.length / 5)) return "repeats";
  if (most(DESIGNATION)) return "designations";
  if (most(CONSTELLATION)) return "constellations";
  if (most(/^\d+(?:\.0)?$/)) return most(/^\d{6}/) ? "numbers" : "counts";
  if (!most(/\p{L}/u) || most(NO_NAME)) return "other";
  // A few words under a label of their own could be anything.
  const differ = distinct ? distinct === values.length : /^column\d+$/.test(key);
  return differ && most(/\S{4}|\d/) ? "names" : "words";
}

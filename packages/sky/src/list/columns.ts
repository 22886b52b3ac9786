import { InputError, quote } from "@aeon/core";

export type AngleUnit = "deg" | "hours" | "rad";

/** A column of coordinates. */
export interface AngleColumn {
  index: number;
  unit: AngleUnit | undefined;
}

/** A column with an optional field of a target. */
export interface NumberColumn {
  index: number;
  field: "pmRaMasYr" | "pmDecMasYr" | "parallaxMas" | "epochYear" | "equinox";
  /** From the column's unit to the field's. */
  factor: number;
}

/** What the labels of a list mean. Catalogues often give each coordinate in two forms. */
export interface Columns {
  labels: readonly string[];
  name: number | undefined;
  ra: [AngleColumn, ...AngleColumn[]];
  dec: [AngleColumn, ...AngleColumn[]];
  numbers: NumberColumn[];
}

const LONGEST_LABEL = 64;
const FRAME = /j?20000?|icr[sf]|fk5/g;
const RA = /^(?:target|obj|s|main)?(?:ra|rightascension|alpha|α)(.*)$/;
const DEC = /^(?:target|obj|s|main)?(?:declination|decl|dec|de|delta|δ)(.*)$/;
const UNITS: [RegExp, AngleUnit | undefined][] = [
  [/^(?:in)?(?:decimal)?(?:d|deg|degs|degrees?)$/, "deg"],
  [/^(?:in)?(?:decimal)?(?:h|hrs?|hours?)$/, "hours"],
  [/^(?:in)?(?:rad|radians?)$/, "rad"],
  [/^(?:|hh?mm?s*|dd?mm?s*|sex|sexagesimal|str|decimal|mean)$/, undefined],
];
/** In order of preference. */
const NAMES = [
  /^(?:target|object|obj|source|star)?name$/,
  /^(?:target|object|obj|designation|mainid|identifier)$/,
  /^(?:(?:target|object|diaobject|obj|source|o)?id|source|star|label)$/,
];
const NUMBERS: [RegExp, NumberColumn["field"]][] = [
  [/^(?:pm|propermotion)ra(?:cosdec)?(?:(?:mas|arcsec)(?:yr|year)1?)?$/, "pmRaMasYr"],
  [/^(?:pm|propermotion)dec?(?:(?:mas|arcsec)(?:yr|year)1?)?$/, "pmDecMasYr"],
  [/^(?:parallax|plx)(?:mas|arcsec)?$/, "parallaxMas"],
  [/^(?:ref)?epoch(?:year|yr)?$/, "epochYear"],
  [/^equinox$/, "equinox"],
];

/** `R.A. (J2000)` becomes `ra`, and `RA [°]` becomes `radeg`. */
const keyOf = (label: string): string =>
  label.length > LONGEST_LABEL
    ? "?"
    : label
        .toLowerCase()
        .replace("°", "deg")
        .replace(/[^\p{L}\d]/gu, "")
        .replace(FRAME, "");

/** The unit that words such as `(deg)` or `h:m:s` stand for, or null if they are no unit. */
export function unitOf(words: string): AngleUnit | undefined | null {
  const key = keyOf(words);
  const match = UNITS.find(([pattern]) => pattern.test(key));
  return match ? match[1] : null;
}

function angleColumns(keys: string[], pattern: RegExp): AngleColumn[] {
  const found = keys.flatMap((key, index) => {
    const unit = unitOf(pattern.exec(key)?.[1] ?? "x");
    return unit === null ? [] : [{ index, unit }];
  });
  // Beside a plainer label, these are a radius, a distance and a spectral index.
  const sure = found.filter(({ index }) => !/^(?:rad|delta|alpha)$/.test(keys[index] ?? ""));
  return sure.length > 0 ? sure : found;
}

/**
 * Reads a header, or gives undefined if the labels hold no right ascension and declination.
 * @throws InputError for coordinates in a form that would be misread.
 */
export function columnsOf(labels: readonly string[]): Columns | undefined {
  const keys = labels.map(keyOf);
  const [ra, ...otherRa] = angleColumns(keys, RA);
  const [dec, ...otherDec] = angleColumns(keys, DEC);
  const labelOf = (pattern: RegExp): string | undefined =>
    labels[keys.findIndex((key) => pattern.test(key))];
  if (!ra || !dec) {
    const old = labelOf(/^decl?b?1950|^deb?1950/) && labelOf(/^rab?1950/);
    if (old) throw new InputError(`The column ${quote(old)} is for 1950. Give J2000 coordinates.`);
    return undefined;
  }
  const minutes = ra.unit === "hours" && labelOf(/^ram(?:in)?$/);
  if (minutes) {
    throw new InputError(
      `The column ${quote(minutes)} holds a part of a coordinate. Join the parts, as in 10:01:00.`,
    );
  }
  return {
    labels,
    name: NAMES.map((pattern) => keys.findIndex((key) => pattern.test(key))).find((at) => at >= 0),
    ra: [ra, ...otherRa],
    dec: [dec, ...otherDec],
    numbers: keys.flatMap((key, index) => {
      const field = NUMBERS.find(([pattern]) => pattern.test(key))?.[1];
      return field ? [{ index, field, factor: key.includes("arcsec") ? 1000 : 1 }] : [];
    }),
  };
}

import { plain } from "../../meaning/cells.ts";

/** What telescopes' lists write after a position. */
export const EQUINOX =
  /^(?:[JB]?(?:18[5-9]|19\d|20\d)\d(?:\.\d*)?|FK[45]|ICRS|APP|apparent|galactic|ecliptic)$/i;
/** Without a header, such a year may be either. */
export const YEAR_LABEL = "epoch or equinox";

/** With a mark of degrees, or with the exponent that NumPy's `savetxt` gives every number. */
const POINTED = /^[+\-−]?\d{1,3}[.,](\d+)(?:[d°]|(?<=\d{6})e[+-]0[0-2])?$/;
const PACKED = /^\d{6}\.\d+ [+-]?\d{6}(?:\.\d*)?$|^\d{6} [+-]\d{6}(?:\.\d*)?$/;
const NUMBER = /^[+\-−]?[\d.,]+(?:e[+-]?\d+)?$/i;

const FEWEST_ROWS = 3;
const MOST_SEARCHED = 12;

const placesIn = (cell = ""): number => POINTED.exec(cell)?.[1]?.length ?? 0;

/**
 * Where a position in decimal degrees starts among cells without labels. It is the first two decimals
 * of the row. If more numbers follow, it must stand out from them by its precision. `hhmmss.s ±ddmmss` will do too.
 */
export function decimalPairAt(cells: readonly string[]): number | undefined {
  const packed = cells.findIndex((cell, at) => PACKED.test(`${cell} ${cells[at + 1]}`));
  if (packed >= 0) return packed;
  const at = cells.findIndex((cell) => POINTED.test(cell));
  const [ra, dec, ...rest] = at < 0 ? [] : cells.slice(at);
  const places = Math.min(placesIn(ra), placesIn(dec));
  if (places === 0) return undefined;
  const [next] = rest.filter(
    (cell, index) => NUMBER.test(cell) && !(index === 0 && EQUINOX.test(cell)),
  );
  if (next === undefined) return at;
  const standsOut = rest[0] !== next || placesIn(next) < placesIn(dec);
  return places >= 3 && standsOut ? at : undefined;
}

/**
 * Where even rows have a position in decimal degrees, going by the ranges of their columns: the one
 * pair of neighbours that could be RA and Dec, and of which the first is too large for a magnitude.
 */
export function decimalColumnsAt(lines: readonly (readonly string[])[]): number | undefined {
  // Titles and remarks have no two decimals.
  const rows = lines.filter((cells) => cells.filter((cell) => POINTED.test(cell)).length > 1);
  const [first = []] = rows;
  if (rows.length < FEWEST_ROWS || rows.some(({ length }) => length !== first.length))
    return undefined;
  const isNamed = first.some((cell) => /\p{L}{2}|\p{L}\d/u.test(cell) && !NUMBER.test(cell));
  const valuesAt = (at: number): number[] =>
    rows.map(({ [at]: cell = "" }) =>
      POINTED.test(cell) ? Number.parseFloat(plain(cell)) : Number.NaN,
    );
  const starts = [...first.keys()].slice(0, MOST_SEARCHED).filter((at) => {
    const [ras, decs] = [valuesAt(at), valuesAt(at + 1)];
    // Without names, it takes precision to tell a position from other measurements.
    const places = Math.max(
      ...rows.map((cells) => Math.min(placesIn(cells[at]), placesIn(cells[at + 1]))),
    );
    return (
      places >= (isNamed ? 2 : 5) &&
      ras.every((ra) => ra >= 0 && ra <= 360) &&
      ras.some((ra) => ra > 30) &&
      decs.every((dec) => Math.abs(dec) <= 90)
    );
  });
  // A northern declination and its neighbour would pass too.
  const [start, ...rivals] = starts.filter((at) => !starts.includes(at - 1));
  const isClear =
    start !== undefined && (!starts.includes(start + 1) || valuesAt(start).some((ra) => ra > 90));
  return isClear && rivals.length === 0 ? start : undefined;
}

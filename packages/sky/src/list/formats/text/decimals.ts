/** What telescopes' lists write after a position. */
export const EQUINOX =
  /^(?:[JB]?(?:18[5-9]|19\d|20\d)\d(?:\.\d*)?|FK[45]|ICRS|APP|apparent|galactic|ecliptic)$/i;
/** Without a header, such a year may be either. */
export const YEAR_LABEL = "epoch or equinox";

const POINTED = /^[+\-−]?\d{1,3}[.,](\d+)$/;
const PACKED = /^\d{6}\.\d+ [+-]?\d{6}(?:\.\d*)?$|^\d{6} [+-]\d{6}(?:\.\d*)?$/;
const NUMBER = /^[+\-−]?[\d.,]+(?:e[+-]?\d+)?$/i;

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

import type { Magnitude } from "@aeon/core";
import type { Labelled } from "./labels.ts";

/** What a row says of how bright its target is. */
export interface Brightness {
  magnitudes: Magnitude[];
}

/** Catalogues write 99 or -999 where there is no measurement. */
const [BRIGHTEST, FAINTEST] = [-2, 35];
const UNNAMED = /^(?:app(?:arent)?)?mag(?:nitude)?$|^discoverymag(?:flux)?$/;
const BAND_BEFORE = /^(?:sy_|st_)?([ubvrigzyjhk])['p]?[ _(-]*mag(?:nitude)?\)?$/i;
const BAND_AFTER = /^(?:mag(?:nitude)?|flux(?=_))[ _(-]*([ubvrigzyjhk])['p]?\)?$/i;
/** By the plain form of the label. */
const OTHER_LABELS = new Map([
  ...["photgmeanmag", "gaiamag", "sygaiamag", "gaiagmag"].map((key) => [key, "G"] as const),
  ...["tmag", "tessmag", "sytmag"].map((key) => [key, "T"] as const),
]);

/** Case tells Sloan's bands from Johnson's and Gaia's. Other letters have one meaning. */
const spelled = (letter: string): string =>
  /[ugriz]/i.test(letter) ? letter : letter.toUpperCase();

/** A lone `z` is a redshift and a lone `B` a latitude, so letters count only in company. */
function loneBands(columns: readonly Labelled[]): string[] {
  const among = (letters: string): string[] =>
    [...letters].filter((letter) => columns.some(({ label }) => label === letter));
  const [johnson, sloan] = [among("UBVRI"), among("ugri")];
  return [...(johnson.includes("V") ? johnson : []), ...(sloan.length > 1 ? among("ugriz") : [])];
}

/** Empty for a magnitude of no named band, and undefined for a column that holds none. */
function bandOf({ label, key }: Labelled, lone: readonly string[]): string | undefined {
  if (lone.includes(label)) return label;
  if (UNNAMED.test(key)) return "";
  const plain = label.replace(/\s*[[(]mag[\])]$/, "");
  const letter = (BAND_BEFORE.exec(label) ??
    BAND_BEFORE.exec(plain) ??
    BAND_AFTER.exec(plain))?.[1];
  return OTHER_LABELS.get(key) ?? (letter && spelled(letter));
}

/** The columns that hold magnitudes, each with its band. */
export function magnitudeColumns(columns: readonly Labelled[]): (Labelled & { band: string })[] {
  const lone = loneBands(columns);
  return columns.flatMap((column) => {
    const band = bandOf(column, lone);
    return band === undefined ? [] : [{ ...column, band }];
  });
}

/** Makes the function that reads a row's magnitudes. Limits, as in `>19.5`, are passed over. */
export function magnitudeReader(
  columns: readonly Labelled[],
): (cells: readonly string[]) => Brightness | undefined {
  const found = magnitudeColumns(columns);
  const bands = columns.find(({ key }) => /^(?:mag|discovery)?(?:band|filter|passband)$/.test(key));
  // The Transient Name Server's lists say how bright each was when it was found.
  const dates = columns.find(({ key }) => /^discoverydate(?:ut)?$/.test(key));
  return (cells) => {
    const day = dates && /^\d{4}-\d\d-\d\d/.exec(cells[dates.index] ?? "")?.[0];
    const magnitudes = found.flatMap(({ index, band, key }) => {
      const text = cells[index]?.replace(",", ".").replace("−", "-") ?? "";
      const value = /^[+-]?\d*\.?\d+$/.test(text) ? Number(text) : Number.NaN;
      const isMeasured = value >= BRIGHTEST && value <= FAINTEST;
      const named = band || (bands && cells[bands.index]) || "";
      const dated = day && key.startsWith("discovery") && { time: day };
      return isMeasured ? [{ band: named, value, ...dated }] : [];
    });
    return magnitudes.length > 0 ? { magnitudes } : undefined;
  };
}

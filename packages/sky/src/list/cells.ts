import { InputError, parseDec, parseRa, quote, type SiderealTarget } from "@aeon/core";
import { DEG, wrapRad } from "../math/vector.ts";
import type { AngleColumn, AngleUnit, Columns, NumberColumn } from "./columns.ts";
import type { TargetListOptions } from "./types.ts";

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const BLANK = /^(?:|-+|n\/?a|nan|null|none)$/i;
const NOT_ASCII = /[^ -~]/;
const DEGREES_IN: Record<AngleUnit, number> = { deg: 1, hours: 15, rad: 1 / DEG };
/** Two forms of one coordinate may be rounded differently. */
const AGREEMENT_DEG = 0.1;

/** Undoes what spreadsheets and typography do to a number. */
function plain(cell: string): string {
  const text = NOT_ASCII.test(cell)
    ? cell.replace("º", "°").normalize("NFKC").replace(/[−–‐]/g, "-")
    : cell;
  return text.replace(/^'(?=[+\-\d])/, "").replace(/(?<=\d),(?=\d)/, ".");
}

export const cleanName = (name: string): string =>
  NOT_ASCII.test(name)
    ? name
        .normalize("NFC")
        .replace(/[\s\p{Cc}]+/gu, " ")
        .trim()
    : name;

function readAngle(cell: string, unit: AngleUnit | undefined, parse: typeof parseRa): number {
  const text = plain(cell);
  const isDecimal = DECIMAL.test(text);
  if (isDecimal && /^[+-]?0\d{5}/.test(text)) {
    throw new InputError(`${quote(cell)} may be sexagesimal. Separate its parts, as in 00:01:30.`);
  }
  if (isDecimal && unit && unit !== "deg") {
    try {
      return parse(Number(text) * DEGREES_IN[unit]);
    } catch {
      throw new InputError(`${quote(cell)} is out of range for a column in ${unit}.`);
    }
  }
  if (!isDecimal && unit === "deg" && parse === parseRa && /^\d+[: ]/.test(text)) {
    throw new InputError(
      `${quote(cell)} looks like hours, but its column is in degrees. Mark it with h or d, or rename the column.`,
    );
  }
  return parse(text);
}

function readNumber(
  cell: string,
  { factor }: NumberColumn,
  label: string,
  commas: boolean,
): number {
  if (!commas && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(cell)) {
    throw new InputError(
      `In ${label}, the comma of ${quote(cell)} may mark decimals or thousands. Write it without.`,
    );
  }
  const text = plain(cell).replace(/^[JB](?=\d{4})/, "");
  const value = DECIMAL.test(text) ? Number(text) * factor : Number.NaN;
  if (Math.abs(value) < 1e8) return value;
  throw new InputError(`In ${label}, ${quote(cell)} is not a usable number.`);
}

/** Makes targets of cells, and keeps watch for a list whose degrees could all be hours. */
export class CellReader {
  readonly #options: TargetListOptions;
  /** The largest right ascension that was taken for degrees without being marked so. */
  #largestUnmarked = -1;

  constructor(options: TargetListOptions) {
    this.#options = options;
  }

  /** @throws InputError */
  target(cells: readonly string[], columns: Columns, fallbackName: string): SiderealTarget {
    const raDeg = this.#coordinate(cells, columns, "ra");
    const decDeg = this.#coordinate(cells, columns, "dec");
    const name = cleanName(cells[columns.name ?? -1] ?? "") || fallbackName;
    const target: SiderealTarget = { kind: "sidereal", name, raDeg, decDeg };
    if (columns.numbers.length > 0) addNumbers(target, cells, columns);
    return target;
  }

  end(): void {
    if (this.#largestUnmarked <= 0 || this.#largestUnmarked > 24) return;
    this.#options.onWarning?.(
      "Every right ascension is a decimal of at most 24, and was read as degrees. Name the column ra_hours if they are hours, or ra_deg if not.",
    );
  }

  #coordinate(cells: readonly string[], columns: Columns, which: "ra" | "dec"): number {
    let first: (AngleColumn & { degrees: number }) | undefined;
    for (const { index, unit: named } of columns[which]) {
      const cell = cells[index] ?? "";
      if (cell === "") continue;
      const unit = named ?? (which === "ra" ? this.#options.raUnit : undefined);
      const degrees = readAngle(cell, unit, which === "ra" ? parseRa : parseDec);
      if (which === "ra" && !unit && degrees > this.#largestUnmarked && DECIMAL.test(plain(cell))) {
        this.#largestUnmarked = degrees;
      }
      if (first && Math.abs(wrapRad((degrees - first.degrees) * DEG)) > AGREEMENT_DEG * DEG) {
        const [one, other] = [first.index, index].map(
          (at) => `${columns.labels[at]} ${quote(cells[at])}`,
        );
        throw new InputError(`${one} and ${other} disagree. Keep one of the two columns.`);
      }
      first ??= { index, unit, degrees };
    }
    if (first) return first.degrees;
    const what = which === "ra" ? "right ascension" : "declination";
    throw new InputError(`There is no ${what} in ${quote(cells.join(" ").trim())}.`);
  }
}

function addNumbers(target: SiderealTarget, cells: readonly string[], columns: Columns): void {
  const commas = cells[columns.ra[0].index]?.includes(",") ?? false;
  // The epoch counts only for a star that moves, so it is read last.
  const isEpoch = ({ field }: NumberColumn): number => Number(field === "epochYear");
  for (const column of columns.numbers.toSorted((a, b) => isEpoch(a) - isEpoch(b))) {
    const [cell = "", label = ""] = [cells[column.index], columns.labels[column.index]];
    if (BLANK.test(cell)) continue;
    const moves = Boolean(target.pmRaMasYr || target.pmDecMasYr);
    // Older lists say "epoch" for the equinox.
    if (column.field === "equinox" || (isEpoch(column) && /^B?1950(?:[.,]0*)?$/.test(cell))) {
      if (/^(?:J?2000(?:[.,]0*)?|ICRS)$/i.test(cell)) continue;
      throw new InputError(`The ${label} is ${quote(cell)}. Give J2000 coordinates.`);
    }
    if (isEpoch(column) && !moves) continue;
    const value = readNumber(cell, column, label, commas);
    if (isEpoch(column) && Math.abs(value - 2000) > 200) {
      throw new InputError(`In ${label}, ${quote(cell)} is not a year such as 2016.0.`);
    }
    target[column.field] = value;
  }
}

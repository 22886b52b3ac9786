import { InputError, quote } from "@aeon/core";
import { type Axis, DEC, RA } from "./axes.ts";
import { DECIMAL, isBlank, plain } from "./cells.ts";
import { type Labelled, nameOf } from "./labels.ts";

// Angles that are spread over columns: hours or degrees, minutes, seconds, and the sign apart.

/** The column of a declination's sign. */
export interface Sign extends Labelled {
  /** Where the column may be something else, the only value that counts. */
  southMark?: string;
}

/** One form in which a table gives a coordinate. */
export interface Coordinate extends Axis {
  /** Minutes, then seconds. */
  parts: Labelled[];
  sign: Sign | undefined;
  /** Where each row gives its own unit. */
  unitColumn?: Labelled | undefined;
}

const FIELDS = ["(?:arc)?(?:m|mm|dm|mins?|minutes?)", "(?:arc)?(?:s|ss|ds|cs|secs?|seconds?)"];
const UNLABELLED = /^(?:|unnamed\d+)$/;
const SIGN = "(?:sign|sgn|sig|ns|hemisphere|hemi?)";
const NEGATIVE = "(?:is)?neg(?:ative)?";
const NAMED_SIGN = new RegExp(
  `^(?:(?:${DEC})(?!sig$)(?:${SIGN}|${NEGATIVE}|dir(?:ection)?)|(?:sign|${NEGATIVE})(?:${DEC}))$`,
);
const BARE_SIGN = new RegExp(`^${SIGN}$`);
const WHOLE = /^([+-]?) ?(\d*)(?:\.0*)? ?([hd°]?)$/i;

const patternsFor = (stem: string) => ({
  bound: new RegExp(`^(?:${stem})max`),
  fields: FIELDS.map((field) => ({
    named: new RegExp(`^(?:${stem})${field}(?:${field})?$`),
    bare: new RegExp(`^${field}\\d?$`),
  })),
});
const [RA_PARTS, DEC_PARTS] = [patternsFor(RA), patternsFor(DEC)];

/** The columns of minutes and seconds that belong to an axis: by name, or by standing behind it. */
function partsOf({ column, role }: Axis, columns: readonly Labelled[]): Labelled[] {
  const { bound, fields } = role === "ra" ? RA_PARTS : DEC_PARTS;
  const isBounds = columns.some(({ key }) => bound.test(key));
  const parts: Labelled[] = [];
  for (const { named, bare } of isBounds ? [] : fields) {
    const after = columns.slice((parts.at(-1) ?? column).index + 1);
    const [next] = after;
    const isRepeat = next?.label === column.label && next.index > column.index;
    const follows = next && (bare.test(next.key) || UNLABELLED.test(next.key) || isRepeat);
    const isNamed = ({ key }: Labelled): boolean => named.test(key);
    const part = after.find(isNamed) ?? (follows ? next : columns.find(isNamed));
    if (!part) break;
    parts.push(part);
  }
  // Under a merged heading, the sign may take the first column of four.
  const fourth = columns[(parts[1]?.index ?? Number.NaN) + 1];
  return role === "dec" && fourth && UNLABELLED.test(fourth.key) ? [...parts, fourth] : parts;
}

function signOf({ column, role }: Axis, parts: Labelled[], columns: readonly Labelled[]) {
  if (role !== "dec") return undefined;
  const beside = [columns[column.index - 1], columns[(parts.at(-1) ?? column).index + 1]];
  return (
    columns.find(({ key }) => NAMED_SIGN.test(key)) ??
    beside.find((other) => other && BARE_SIGN.test(other.key)) ??
    (beside[0] && UNLABELLED.test(beside[0].key) ? beside[0] : undefined)
  );
}

/** Gives each axis the columns that complete it. Of twins, the one nearest to the parts gets them. */
export function withParts(axes: Axis[], columns: readonly Labelled[]): Coordinate[] {
  // `RA,RA,RA` is one angle in three parts.
  const isThird = ({ index, label }: Labelled): boolean =>
    [-2, -1].some((from) =>
      [0, 1, 2].every((step) => columns[index + from + step]?.label === label),
    );
  // Right behind the degrees, `Dec_arcmin` is their minutes and not the whole angle again.
  const following = axes.flatMap((axis) =>
    axis.role === "dec"
      ? partsOf(axis, columns).filter(({ index }, at) => index === axis.column.index + at + 1)
      : [],
  );
  const isPart = ({ column, unit }: Axis): boolean =>
    (unit === "arcmin" || unit === "arcsec") && following.includes(column);
  const heads = axes.filter((axis) => !isThird(axis.column) && !isPart(axis));
  return heads.map((axis) => {
    const found = axis.role === "ra" || axis.role === "dec" ? partsOf(axis, columns) : [];
    // Parts mostly follow their angle, so that settles a tie.
    const distance = ({ column }: Axis): number =>
      Math.abs(column.index + 0.25 - (found[0]?.index ?? 0));
    const parts = heads.every((twin) => distance(twin) >= distance(axis)) ? found : [];
    const unitKey =
      axis.role === "dec"
        ? /^decunits?$/
        : axis.role === "coordinates"
          ? /^(?:coords?|coordinates?)?units?$/
          : /^(?:ra|coords?)units?$/;
    const unitColumn = columns.find(({ key }) => unitKey.test(key));
    return { ...axis, parts, sign: signOf(axis, parts, columns), unitColumn };
  });
}

function isSouth(sign: Labelled, cell: string): boolean {
  // Programs such as N.I.N.A. have a flag, since their whole degrees cannot be -0.
  if (sign.key.includes("neg")) return /^(?:true|yes|y|t|1)$/i.test(cell);
  if (/^(?:-1?|s|south)$/i.test(cell)) return true;
  if (/^(?:|\+?1?|n|north)$/i.test(cell)) return false;
  throw new InputError(`In ${nameOf(sign)}, ${quote(cell)} is not a sign such as + or -.`);
}

/** The CDS writes tenths of a minute under `RAdm`, and of a second under `RAds`. */
function fieldText({ key, unit = "" }: Labelled, cell: string): string {
  const text = plain(cell).replace(/ ?[ms'"′″]+$/, "");
  const scale = /^(?:0\.1|d[ms])/.test(unit) || /^(?:ra|de)d[ms]$/.test(key) ? 10 : 1;
  const divisor = /^(?:0\.01|cs)/.test(unit) || key === "racs" ? 100 : scale;
  return DECIMAL.test(text) ? `${Number(text) / divisor}` : text;
}

/**
 * The text of a coordinate in a row, with its parts and its sign joined.
 * @throws InputError
 */
export function joined({ column, parts, sign }: Coordinate, cells: readonly string[]): string {
  const first = plain(cells[column.index] ?? "");
  const [, ownSign, whole, mark] =
    WHOLE.exec(first.replace(/[\d.]+e[+-]?\d+$/i, (figures) => `${Number(figures)}`)) ?? [];
  const fields = (whole === undefined ? [] : parts).map((part) => {
    const cell = cells[part.index] ?? "";
    return isBlank(cell) || cell === "+" ? "" : fieldText(part, cell);
  });
  const rest = fields.slice(0, fields.findLastIndex(Boolean) + 1);
  if (rest.includes("") || (whole && parts[0]?.key && rest.length === 0)) {
    throw new InputError(`${nameOf(column)} ${quote(first)} lacks its minutes.`);
  }
  // A spreadsheet cannot hold -0, so the sign moves on to the minutes.
  const isNegative = ownSign === "-" || rest.some((field) => field.startsWith("-"));
  const text =
    rest.length === 0
      ? first
      : `${isNegative ? "-" : ""}${whole}${mark} ${rest.join(" ").replaceAll("-", "")}`.trim();

  const signCell = plain(cells[sign?.index ?? -1] ?? "");
  if (!sign || isBlank(text) || signCell === "") return text;
  const southMark = sign.southMark ?? (UNLABELLED.test(sign.key) ? "-" : undefined);
  if (southMark && (signCell !== southMark || /^[+-]/.test(first))) return text;
  const south = isSouth(sign, signCell);
  if (text.startsWith(south ? "+" : "-")) {
    throw new InputError(`${nameOf(sign)} ${quote(signCell)} and ${quote(text)} disagree.`);
  }
  return south && !text.startsWith("-") ? `-${text}` : text;
}

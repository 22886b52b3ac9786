import { InputError, parseDec, parseRa, quote, wrapDeg } from "@aeon/core";
import { DECIMAL, plain } from "./cells.ts";
import { type AngleUnit, DEGREES_IN } from "./units.ts";

const LONGEST_ANGLE = 40;
const PACKED = /^([+-]?)(\d{1,6})(\.\d*)?$/;
/** CASA and LOFAR write a declination as `+30.30.32.96`. */
const DOTTED = /^([+-]?\d{1,3})\.(\d\d)\.(?=\d\d?(?:\.\d*)?$)/;
/** Seconds that only fill a place behind decimal minutes, as in `05:34.5:0`. */
const IDLE_SECONDS = /(?<=\.\d+)(?::|(m))0+(?:\.0*)?s?$/;
const SIX_FIGURES = /^[+-]?\d{6}(?:\.\d*)?$/;

/** Whether `053517.3` and `-052328` can be nothing but `05:35:17.3` and `-05:23:28`. */
export const arePacked = (ra: string, dec: string): boolean =>
  SIX_FIGURES.test(ra) && SIX_FIGURES.test(dec) && (Number(ra) > 360 || Math.abs(Number(dec)) > 90);

function unpacked(text: string): string {
  const [, sign, figures = "", fraction = ""] = PACKED.exec(text) ?? [];
  // With fewer figures, it may be degrees, `hhmm`, or a number that has lost its zeros.
  if (figures.length === 6) return `${sign}${figures.replace(/\d\d(?!$)/g, "$&:")}${fraction}`;
  throw new InputError(`${quote(text)} should have six figures before its point, as in 000130.5.`);
}

/** A longitude in any unit; `l` is in degrees however it is written. */
export type AngleKind = "ra" | "l" | "latitude";

function inRange(angle: string | number, kind: AngleKind): number {
  if (kind === "latitude") return parseDec(angle);
  return parseRa(
    kind === "l" && typeof angle === "number" && angle >= -180 ? wrapDeg(angle) : angle,
  );
}

function readSexagesimal(text: string, kind: AngleKind): number {
  try {
    return inRange(text, kind);
  } catch (error) {
    if (text.length > LONGEST_ANGLE || !IDLE_SECONDS.test(text)) throw error;
    return inRange(text.replace(IDLE_SECONDS, "$1"), kind);
  }
}

function readDecimal(text: string, unit: AngleUnit, kind: AngleKind): number {
  if (unit === "packed") return inRange(unpacked(text), kind);
  if (unit === "dotted" || /^[+-]?0\d{5}/.test(text)) {
    throw new InputError(`${quote(text)} may be sexagesimal. Separate its parts, as in 00:01:30.`);
  }
  if (unit === "any" || unit === "deg") return inRange(Number(text), kind);
  try {
    return inRange(Number(text) * DEGREES_IN[unit], kind);
  } catch {
    throw new InputError(`${quote(text)} is out of range for a column in ${unit}.`);
  }
}

/** Sky charts count from −180°, but a negative right ascension is more often a declination. */
function readWest(text: string, unit: AngleUnit, isSure: boolean): number {
  if (unit !== "deg" && unit !== "any") return readDecimal(text, unit, "ra");
  if (isSure) return wrapDeg(Number(text));
  throw new InputError(
    `Right ascension ${text} is outside 0 to 360° (0 to 24 h). If the list counts from -180°, give --columns ra=LABEL:deg.`,
  );
}

/**
 * Reads one coordinate, in degrees.
 * @param isSure - Whether the unit is beyond doubt, so that `10:01:00` may be degrees.
 * @throws InputError
 */
export function readAngle(text: string, unit: AngleUnit, kind: AngleKind, isSure: boolean): number {
  if (DECIMAL.test(text)) {
    const isWest = kind === "ra" && text[0] === "-" && Number(text) < 0 && Number(text) >= -180;
    return isWest ? readWest(text, unit, isSure) : readDecimal(text, unit, kind);
  }
  if (kind === "latitude" && DOTTED.test(text)) return parseDec(text.replace(DOTTED, "$1:$2:"));
  // In a list, whole seconds of 60 come of rounding too.
  const angle = text.replace(/(?<=\d[ :m'′] ?60)(?=[s"″]?$)(?<=\d\D+\d+\D+60)/, ".0");
  const [, whole] = /^\+?(\d+)[: ] ?(?=\d)/.exec(angle) ?? [];
  if (kind === "latitude" || !whole || (unit !== "deg" && kind !== "l"))
    return readSexagesimal(angle, kind);
  if (isSure || kind === "l" || Number(whole) > 24) return parseRa(angle.replace(/[: ]/, "d"));
  throw new InputError(
    `${quote(text)} looks like hours, but its column is in degrees. Give the unit, as in --columns ra=LABEL:hours.`,
  );
}

/**
 * Divides a cell that holds both coordinates.
 * @throws InputError
 */
export function halves(cell: string): [string, string] {
  const text = cell.replace(/^[J([]|[)\]]$/g, "").trim();
  const words = text.length < 200 ? text.split(/\s+/) : [];
  const middle = words.length / 2;
  const readings = [
    text.split(/[;/]|,\s|,(?=[+−-])/),
    text.split(/(?<=[^e:])(?=[+−–-])/i),
    Number.isInteger(middle)
      ? [words.slice(0, middle).join(" "), words.slice(middle).join(" ")]
      : [],
    text.split(","),
  ];
  const [ra, dec] = readings.find(({ length }) => length === 2)?.map((half) => half.trim()) ?? [];
  if (ra && dec) return [plain(ra), plain(dec)];
  throw new InputError(`${quote(cell)} does not divide into a right ascension and a declination.`);
}

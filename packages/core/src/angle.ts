import { DECIMAL } from "./decimal.ts";
import { InputError } from "./errors.ts";
import { readPlainAngle } from "./plain-angle.ts";
import { quote } from "./words.ts";

/** Degrees as a number or as text, or sexagesimal text: `10:01:00`, `10h01m00s`, `−00°30′00″`. */
export type AngleInput = number | string;

/** How to write a sexagesimal angle. */
export interface SexagesimalOptions {
  /** Decimal places of the seconds. */
  decimals?: number;
  /** Default `:`. */
  separator?: string;
}

const LONGEST_TEXT = 64;
const PART = String.raw`(\d+(?:\.\d*)?)`;
const SEXAGESIMAL = new RegExp(
  `^([+-]?) ?${PART} ?(h|hrs?|deg|d|°|º|˚)?` +
    `(?:(?:(?<=[^\\d.]) ?|[ :] ?)${PART} ?(?:m|min|'|′|’)?` +
    `(?:(?:(?<=[^\\d.]) ?|[ :] ?)${PART} ?(?:s|sec|""?|″|”|''|′′|’’)?)?)?$`,
  "i",
);
/** Almanacs put the last mark above the decimal point: `17s.3`. */
const MARK_BEFORE_FRACTION = /(?<=\d)([ms'′"″])(\.\d+)$/;
/** After `23m`, a last `S` marks the seconds. */
const HEMISPHERE = /^([NS]) ?(\d.*)$|^(\d.*?) ?(N|(?<![mM] ?[\d.]+ ?)S)$/;

/** Catalogues that round the last field by itself write 59.996 as `60.00`. */
const overflows = (part = "0"): boolean => Number(part) >= 60 && !/^60\.0+$/.test(part);

/** @param unmarkedDeg - Degrees in the first field of `10:01:00`, which names no unit. */
function read(input: AngleInput, unmarkedDeg: number): number {
  if (typeof input === "number") return input;
  if (typeof input !== "string" || input.length > LONGEST_TEXT) return Number.NaN;
  const plainDeg = readPlainAngle(input, unmarkedDeg);
  if (!Number.isNaN(plainDeg)) return plainDeg;
  const text = input
    .trim()
    .replace(/[−–‐‑]/, "-")
    .replace(/\s+/g, " ")
    .replaceAll(" :", ":");
  if (DECIMAL.test(text)) return Number(text);

  const [, sign, whole, unit, minutes, seconds] =
    SEXAGESIMAL.exec(text.replace(MARK_BEFORE_FRACTION, "$2$1")) ?? [];
  if (whole === undefined) return Number.NaN;
  const fractionInside = (minutes && whole.includes(".")) || (seconds && minutes?.includes("."));
  if (fractionInside || overflows(minutes) || overflows(seconds)) return Number.NaN;
  const defaultDeg = minutes === undefined ? 1 : unmarkedDeg;
  const unitDeg = unit === undefined ? defaultDeg : /^h/i.test(unit) ? 15 : 1;
  const size = (Number(whole) + Number(minutes ?? 0) / 60 + Number(seconds ?? 0) / 3600) * unitDeg;
  return sign === "-" ? -size : size;
}

/** `05 23 28 S` becomes `-05 23 28`. */
function withSign(input: AngleInput): AngleInput {
  if (typeof input !== "string" || input.length > LONGEST_TEXT || !/[NS]/.test(input)) return input;
  const [, before, first, last, after] = HEMISPHERE.exec(input.trim()) ?? [];
  const size = first ?? last;
  return size === undefined ? input : `${(before ?? after) === "S" ? "-" : "+"}${size}`;
}

function readFinite(input: AngleInput, unmarkedDeg: number, what: string, sample: string): number {
  const degrees = read(input, unmarkedDeg);
  if (Number.isFinite(degrees)) return degrees;
  throw new InputError(
    `${quote(input)} is not ${what}. Write degrees, or ${sample} with minutes and seconds below 60.`,
  );
}

/**
 * Reads any angle, in degrees. Sexagesimal text is degrees unless marked with `h`.
 * @throws InputError
 */
export function parseAngle(input: AngleInput): number {
  return readFinite(input, 1, "an angle", "-00:30:00");
}

/**
 * Reads a right ascension, in degrees from 0 to 360.
 * A decimal is degrees; sexagesimal text is hours unless marked with `d` or `°`.
 * @throws InputError
 * @example
 * ```ts
 * import { parseRa } from "@aeon/core";
 *
 * console.log(parseRa("06:00:00"), parseRa(90)); // 90 90
 * ```
 */
export function parseRa(input: AngleInput): number {
  const degrees = readFinite(input, 15, "a right ascension", "10:01:00 in hours");
  if (degrees >= 0 && degrees <= 360) return degrees;
  throw new InputError(`Right ascension ${quote(input)} is outside 0 to 360° (0 to 24 h).`);
}

/**
 * Reads a declination, in degrees from -90 to 90. `N` or `S` may stand for the sign.
 * @throws InputError
 */
export function parseDec(input: AngleInput): number {
  const degrees = readFinite(withSign(input), 1, "a declination", "-00:30:00");
  if (typeof input === "string" && /h/i.test(input)) {
    throw new InputError(`Declination ${quote(input)} is in hours. Are RA and Dec swapped?`);
  }
  if (Math.abs(degrees) <= 90) return degrees;
  throw new InputError(`Declination ${quote(input)} is outside -90 to 90°.`);
}

/** The same direction in degrees from 0 up to, but not including, 360. */
export function wrapDeg(degrees: number): number {
  return degrees >= 0 && degrees < 360 ? degrees : ((degrees % 360) + 360) % 360;
}

/** Rounds once, in units of the last digit, so that 60 seconds is never written. */
function sexagesimal(size: number, decimals: number, separator: string, turn = Infinity): string {
  const perSecond = 10 ** decimals;
  const ticks = Math.round(size * 3600 * perSecond) % (turn * 3600 * perSecond);
  const minutes = Math.floor(ticks / (60 * perSecond));
  const seconds = ((ticks % (60 * perSecond)) / perSecond).toFixed(decimals);
  return [
    `${Math.floor(minutes / 60)}`.padStart(2, "0"),
    `${minutes % 60}`.padStart(2, "0"),
    seconds.padStart(decimals > 0 ? decimals + 3 : 2, "0"),
  ].join(separator);
}

/** Writes a right ascension in hours: `10:01:00.00`. */
export function formatRa(raDeg: number, options: SexagesimalOptions = {}): string {
  return sexagesimal(wrapDeg(raDeg) / 15, options.decimals ?? 2, options.separator ?? ":", 24);
}

/** Writes a declination with its sign: `-00:30:00.0`. */
export function formatDec(decDeg: number, options: SexagesimalOptions = {}): string {
  const size = sexagesimal(Math.abs(decDeg), options.decimals ?? 1, options.separator ?? ":");
  return `${decDeg < 0 ? "-" : "+"}${size}`;
}

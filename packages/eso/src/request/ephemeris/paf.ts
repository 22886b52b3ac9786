import { formatDec, formatRa, InputError, parseDec, parseRa, quote, toJd } from "@aeon/core";
import type { Coordinates } from "@aeon/sky";

/** ESO's limit on the motion from one record to the next. */
export const SPACING_ARCSEC = 30;
export const MOST_RECORDS = 50_000;

const KEYWORD = "INS.EPHEM.RECORD";
/** The column is a number in every known file, so an unknown magnitude is one that no target has. */
const NO_MAGNITUDE = 99;
export const RAD_PER_DEG = Math.PI / 180;

/** A topocentric astrometric position. */
export interface Fix extends Coordinates {
  ms: number;
}

/** One line of an ephemeris file. */
export interface EphemerisRecord extends Fix {
  /** Times cos(dec). */
  raRateArcsecS: number;
  decRateArcsecS: number;
  magnitudeV: number | undefined;
}

export function separationArcsec(one: Coordinates, other: Coordinates): number {
  const haversine = (deg: number): number => Math.sin((deg * RAD_PER_DEG) / 2) ** 2;
  const shrink = Math.cos(one.decDeg * RAD_PER_DEG) * Math.cos(other.decDeg * RAD_PER_DEG);
  const sum = haversine(one.decDeg - other.decDeg) + shrink * haversine(one.raDeg - other.raDeg);
  return (2 * Math.asin(Math.min(1, Math.sqrt(sum))) * 3600) / RAD_PER_DEG;
}

const line = (keyword: string, text: string): string =>
  `${keyword.padEnd(26)}"${text.replace(/[^ -~]|["\\]/g, "_")}"`;

function recordLine(record: EphemerisRecord): string {
  const time = new Date(record.ms);
  const columns = [
    time.toISOString().replace("Z", "0"),
    toJd(time).toFixed(9),
    formatRa(record.raDeg, { decimals: 4, separator: " " }),
    formatDec(record.decDeg, { decimals: 3, separator: " " }),
    record.raRateArcsecS.toFixed(8),
    record.decRateArcsecS.toFixed(8),
    (record.magnitudeV ?? NO_MAGNITUDE).toFixed(4),
  ];
  return line(KEYWORD, `${columns.join(", ")}, 0.000, *`);
}

export function writePaf(descriptions: string[], records: EphemerisRecord[]): string {
  return [
    "PAF.HDR.START,",
    line("PAF.TYPE", "Instrument Setup"),
    line("PAF.ID", ""),
    line("PAF.NAME", "ephemeris.paf"),
    ...descriptions.map((text) => line("PAF.DESC", text)),
    line("PAF.CRTE.NAME", "Aeon"),
    "PAF.HDR.END,",
    ...records.map(recordLine),
    "",
  ].join("\n");
}

/** ESO sees no record in an indented line, so each line is sent from its first column. */
export const tidyPaf = (text: string): string =>
  `${text
    .trim()
    .split(/\r\n?|\n/)
    .map((one) => one.trim())
    .join("\n")}\n`;

/** The second column is a JD in some files and an MJD in others, so the ISO time is what counts. */
function readRecord(text: string): Fix {
  const [time = "", , ra, dec] = (text.split('"')[1] ?? "").split(",").map((cell) => cell.trim());
  const ms = /^\d{4}-\d\d-\d\dT[\d:.]+$/.test(time) ? Date.parse(`${time}Z`) : NaN;
  if (Number.isNaN(ms) || !ra || !dec) {
    throw new InputError(`${quote(text)} is not "time, JD, RA, Dec, …" with an ISO time.`);
  }
  return { ms, raDeg: parseRa(ra), decDeg: parseDec(dec) };
}

/** @throws InputError, which names the line. */
export function readPaf(text: string): Fix[] {
  const lines = text.split(/\r\n?|\n/).map((one) => one.trim());
  if (!["START", "END"].every((mark) => lines.some((one) => one.startsWith(`PAF.HDR.${mark}`)))) {
    throw new InputError("It has no header from PAF.HDR.START to PAF.HDR.END.");
  }
  const fixes: Fix[] = [];
  for (const [index, one] of lines.entries()) {
    if (!one.startsWith(KEYWORD)) continue;
    try {
      if (fixes.length === MOST_RECORDS)
        throw new InputError(`Aeon reads ${MOST_RECORDS} records at most.`);
      const fix = readRecord(one);
      if (fix.ms <= (fixes.at(-1)?.ms ?? -Infinity))
        throw new InputError("Its time is not after that of the record before.");
      fixes.push(fix);
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`Line ${index + 1}: ${error.message}`)
        : error;
    }
  }
  if (fixes.length < 2) throw new InputError(`It needs two ${KEYWORD} lines or more.`);
  return fixes;
}

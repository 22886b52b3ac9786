import { designationInColumns, findDesignation, InputError, quote, toMjd } from "@aeon/core";
import { byLines, type LineReader, rowOrProblem } from "../source/lines.ts";
import type { Reader, Row, Table } from "../table.ts";

// The Minor Planet Center's one-line orbits: MPCORB.DAT and its extracts, and CometEls.txt.

const tableOf = (labels: string[]): Table => ({
  format: "MPC orbits",
  columns: labels.map((label) => ({ label })),
});

const SHARED = [
  "name",
  "epochMjdTt",
  "argPerihelionDeg",
  "ascendingNodeDeg",
  "inclinationDeg",
  "eccentricity",
];
const ASTEROIDS = tableOf([...SHARED, "meanAnomalyDeg", "semiMajorAxisAu", "H", "G"]);
const COMETS = tableOf([...SHARED, "perihelionMjdTt", "perihelionAu", "H", "K"]);
const PACKED_EPOCH = /^.{20}([I-K]\d\d)([1-9A-C])([1-9A-V]) /;
const PERIHELION_DATE = /^.{14}(\d{4}) (\d\d) ([ \d]\d\.\d+) /;
const MOST_TITLE_LINES = 100;

/** @throws InputError */
function mjdOf(year: number, month: number, day: number): string {
  const date = new Date(Date.UTC(year, month - 1, Math.floor(day)));
  if (date.getUTCMonth() === month - 1) return String(toMjd(date) + (day % 1));
  throw new InputError(`${year}-${month}-${day} is not a date.`);
}

/** The fields of a line, by their columns from 1 as the MPC counts them. */
const fieldsOf = (text: string) => (first: number, last: number) =>
  text.slice(first - 1, last).trim();

function asteroid(text: string, [, year = "", month = "", day = ""]: string[]): string[] {
  const at = fieldsOf(text);
  const name = at(167, 194) || (findDesignation(at(1, 7))?.unpacked ?? at(1, 7));
  const fullYear = 100 * Number.parseInt(year.charAt(0), 36) + Number(year.slice(1));
  const epoch = mjdOf(fullYear, Number.parseInt(month, 36), Number.parseInt(day, 36));
  return [
    name,
    epoch,
    at(37, 46),
    at(48, 57),
    at(59, 68),
    at(70, 79),
    at(26, 35),
    at(92, 103),
    at(9, 13),
    at(15, 19),
  ];
}

function comet(text: string, [, year, month, day]: string[]): string[] {
  const at = fieldsOf(text);
  const name = at(103, 158) || (designationInColumns(text.slice(0, 12))?.unpacked ?? at(1, 12));
  const perihelion = mjdOf(Number(year), Number(month), Number(day));
  // An unperturbed orbit has no epoch.
  const epoch = at(82, 89)
    ? mjdOf(Number(at(82, 85)), Number(at(86, 87)), Number(at(88, 89)))
    : perihelion;
  return [
    name,
    epoch,
    at(51, 59),
    at(61, 69),
    at(71, 79),
    at(41, 49),
    perihelion,
    at(30, 39),
    at(92, 95),
    at(97, 100),
  ];
}

class MpcReader implements LineReader {
  #isInTitle = true;

  read(text: string, line: number, rows: Row[]): void {
    if (/^[\s-]*$|^#/.test(text)) return;
    const [epoch, perihelion] = [PACKED_EPOCH.exec(text), PERIHELION_DATE.exec(text)];
    if (!epoch && !perihelion && this.#isInTitle && line < MOST_TITLE_LINES) return;
    this.#isInTitle = false;
    rows.push(
      rowOrProblem(line, () => {
        if (epoch && text.length >= 103)
          return { line, table: ASTEROIDS, cells: asteroid(text, epoch) };
        if (perihelion && text.length >= 79)
          return { line, table: COMETS, cells: comet(text, perihelion) };
        throw new InputError(`${quote(text)} is not a whole orbit in the MPC's columns.`);
      }),
    );
  }

  end(): void {}
}

export const read: Reader<string> = (pieces) => byLines(pieces, new MpcReader());

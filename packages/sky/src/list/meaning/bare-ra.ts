import { InputError } from "@aeon/core";
import type { Table } from "../table.ts";
import { readAngle } from "./angles.ts";
import { asAxis, LOOSE } from "./axes.ts";
import { plain } from "./cells.ts";
import { type Labelled, nameOf } from "./labels.ts";
import { locate, type Position } from "./locate.ts";
import { type Hint, hintInName, stated } from "./name-hints.ts";
import { PositionReader } from "./position.ts";
import { type Sample, shareOf, spanOf } from "./sample.ts";
import { toIcrs } from "./to-icrs.ts";
import { apartDeg, DEGREES_IN } from "./units.ts";

// A decimal right ascension without a unit is in degrees by convention, but many lists mean hours.

const UNITS = ["deg", "hours", "rad"] as const;
type Unit = (typeof UNITS)[number];

/** The two numbers of a row, as they are written. */
interface Bare {
  ra: number;
  dec: number;
  cells: readonly string[];
}

/** Gives all that the other cells of a row say of its right ascension. */
type HintReader = (cells: readonly string[]) => Hint[];

const MOST_CELLS_TRIED = 60;
const MOST_SIBLINGS = 6;
const FEWEST_KNOWN_NAMES = 3;
const FEWEST_SCATTERED = 5;
/** As in `RA (J2000) is in decimal hours`, but not `RA from 2 to 5 hours` or `RA in hours:min`. */
const SAID =
  /(?<![a-z])(?:r\.?a|right ascensions?)(?![a-z])(?:(?: and|,) dec\w* (?=in |are )|(?!\bdec(?!imal))[^\d;,]|2000){0,40}?(?<![a-z])(?:(?<deg>deg(?:rees?)?)|(?<hours>h(?:ou)?rs?)|(?<rad>radians))(?![a-z]|\W+(?:angle|min))/i;

/** Nothing where a cell is no angle. */
function unlessBad<Value>(read: () => Value): Value[] {
  try {
    return [read()];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** The rows whose right ascension only convention makes degrees. */
function bareRows(position: Position, sample: Sample): Bare[] {
  return sample.flatMap((cells) => {
    const reader = new PositionReader(position, undefined);
    const found = unlessBad(() => reader.read(cells));
    return reader.largestUnmarkedDeg < 0 ? [] : found.map(([ra, dec]) => ({ ra, dec, cells }));
  });
}

function hintReader(position: Position, all: Labelled[]): HintReader {
  const galactic = locate(all, { ra: "", dec: "", coordinates: "" });
  const others = position.others
    .slice(0, MOST_SIBLINGS)
    .map((column) => asAxis(column, "ra", LOOSE));
  const fromGalactic = (cells: readonly string[], pair: Position): number => {
    const [raDeg, decDeg] = new PositionReader(pair, undefined).read(cells, true);
    return toIcrs({ kind: "sidereal", name: "", raDeg, decDeg }, pair.frame).raDeg;
  };
  return (cells) => [
    ...(galactic ? unlessBad(() => stated(fromGalactic(cells, galactic))) : []),
    ...others.flatMap(({ column, unit = "any" }) => {
      const text = plain(cells[column.index] ?? "");
      // Another bare number below 24 is in the same doubt.
      if (unit === "any" && Number(text) <= 24) return [];
      return unlessBad(() => stated(readAngle(text, unit, "ra", false)));
    }),
    ...cells.slice(0, MOST_CELLS_TRIED).flatMap((whole, index) => {
      const [cell, key] = [whole.slice(0, 80), all[index]?.key];
      // A bare number has its catalogue in its label or beside it. Further right, an M is a magnitude or a mass.
      const isNumber = /^\d+$/.test(cell) && (key !== "m" || index === 0);
      return (
        hintInName(
          isNumber
            ? `${/^[A-Z]+$/.test(cells[index - 1] ?? "") ? cells[index - 1] : key} ${cell}`
            : cell,
        ) ?? []
      );
    }),
  ];
}

/** The unit that nearly all rows with a hint bear out. */
function unitByHints(rows: Bare[], hintsIn: HintReader) {
  const votes = rows.flatMap(({ ra, cells }) => {
    const hints = hintsIn(cells);
    const isStated = hints.some((hint) => hint.isStated);
    const agrees = (unit: Unit): boolean =>
      hints.some(
        (hint) =>
          hint.isStated === isStated &&
          apartDeg(ra * DEGREES_IN[unit], hint.raDeg) <= hint.withinDeg,
      );
    const units = UNITS.filter((unit) => ra * DEGREES_IN[unit] <= 360 && agrees(unit));
    // Near 0, all units give the same place.
    return hints.length === 0 || units.length > 1 ? [] : [{ unit: units[0], isStated }];
  });
  const isAll = votes.length === rows.length && votes.length > 1;
  const isEnough =
    isAll || votes.length >= FEWEST_KNOWN_NAMES || votes.some(({ isStated }) => isStated);
  return UNITS.find((unit) => isEnough && shareOf(votes, (vote) => vote.unit === unit) >= 0.8);
}

function unitInNotes(notes: readonly string[]): Unit | undefined {
  const said = notes.map((note) => SAID.exec(note.slice(0, 500))?.groups);
  const units = UNITS.filter((unit) => said.some((groups) => groups?.[unit]));
  return units.length === 1 ? units[0] : undefined;
}

/** Whether nearly every pair of values is in one order, as at the head of a sorted catalogue. */
function isSorted(values: number[]): boolean {
  const steps = values.flatMap((value, at) => values.slice(at + 1).map((next) => next - value));
  return (
    Math.min(
      shareOf(steps, (step) => step < 0),
      shareOf(steps, (step) => step > 0),
    ) < 0.1
  );
}

/** In degrees, such rows would lie in a narrow strip from north to south, which nobody observes. */
function looksLikeWholeSky(rows: Bare[]): boolean {
  const ras = rows.map(({ ra }) => ra);
  return (
    new Set(ras.filter((ra) => !Number.isInteger(ra))).size >= FEWEST_SCATTERED &&
    spanOf(ras) > 12 &&
    spanOf(rows.map(({ dec }) => dec)) > 30 &&
    !isSorted(ras)
  );
}

/** Whether `5.34` and `22.01` are likelier to mean 05:34 and 22:01. */
function looksDotted(rows: Bare[], hintsIn: HintReader): boolean {
  const isNearerSo = ({ ra, cells }: Bare): boolean => {
    const dottedDeg = 15 * Math.floor(ra) + 25 * (ra % 1);
    return hintsIn(cells).some(
      ({ raDeg, isStated }) =>
        isStated && apartDeg(dottedDeg, raDeg) + 0.2 < apartDeg(15 * ra, raDeg),
    );
  };
  return (
    rows.every(({ ra, dec }) => ra % 1 < 0.6 && Math.abs(dec) % 1 < 0.6) &&
    (new Set(rows.map(({ ra }) => ra)).size >= FEWEST_SCATTERED || rows.some(isNearerSo))
  );
}

/**
 * What a table shows of right ascensions that have no unit and never exceed 24: their unit, or else
 * why they cannot be taken for degrees. Nothing where it shows neither.
 */
export function judgeBareRa(
  table: Table,
  all: Labelled[],
  position: Position,
  sample: Sample,
): { unit?: Unit; doubt?: string } {
  const [{ column, unit: given }] = position.longitude;
  const isDegrees = sample.filter((cells) => Number(cells[column.index]) > 24).length > 1;
  const rows = given === "any" && !isDegrees ? bareRows(position, sample) : [];
  // A row of totals or a slip must not overrule what the other rows show.
  const beyond = rows.filter(({ ra }) => ra > 24).length;
  if (rows.length === beyond || beyond > 1) return {};
  const notes = [...(table.notes ?? []), `RA ${column.description ?? ""}`];
  const hintsIn = hintReader(position, all);
  const unit = unitByHints(rows, hintsIn) ?? (beyond ? undefined : unitInNotes(notes));
  if (unit === "hours" && looksDotted(rows, hintsIn)) {
    return {
      doubt: `No fraction in ${nameOf(column)} reaches .60, so its values may be hours and minutes. Separate their parts, as in 05:34, or give --ra-unit hours if they are decimals.`,
    };
  }
  // Radians hold for both angles.
  if (unit && (unit !== "rad" || rows.every(({ dec }) => Math.abs(dec) < 1.571))) return { unit };
  if (beyond || !looksLikeWholeSky(rows)) return {};
  return {
    doubt: `The values of ${nameOf(column)} are scattered between 0 and 24, as hours would be, and nothing gives their unit. Give --ra-unit hours, or --ra-unit deg if they are degrees.`,
  };
}

import { InputError, quote, type SiderealTarget } from "@aeon/core";
import { DEG } from "../../math/vector.ts";
import type { TargetListOptions } from "../types.ts";
import { isBlank, readNumber } from "./cells.ts";
import { columnsFor } from "./choices.ts";
import { keyOf, type Labelled, nameOf } from "./labels.ts";
import { type SmallUnit, smallUnitOf } from "./units.ts";

/** A column of proper motion or parallax. */
export interface MotionColumn extends SmallUnit {
  role: (typeof KINDS)[number]["role"];
  field: (typeof KINDS)[number]["field"];
  column: Labelled;
  /** The unit, for people. */
  words: string;
  /** Which number of the cell it is, where SIMBAD writes both motions in one. */
  word?: number;
  /** Where each row gives its own unit, as in the lists for Hubble and Webb. */
  unitColumn?: Labelled;
}

const PM = "(?:sy|st|gaia)?(?:pm|propermotion(?:in)?|mu|μ)";
const KINDS = [
  {
    role: "pmra",
    field: "pmRaMasYr",
    label: new RegExp(`^(?:${PM}(?:ra|alpha|α)|(?<bare>rapm))(?:cos(?:dec?|delta|δ))?(?<unit>.*)$`),
    ucd: /^pos\.pm;pos\.eq\.ra|^pos_eq_pmra/i,
  },
  {
    role: "pmdec",
    field: "pmDecMasYr",
    label: new RegExp(`^(?:${PM}(?:delta|decl|dec|de|δ)|(?<bare>decpm))(?<unit>.*)$`),
    ucd: /^pos\.pm;pos\.eq\.dec|^pos_eq_pmdec/i,
  },
  {
    role: "parallax",
    field: "parallaxMas",
    label: /^(?:sy|st|gaia)?(?:parallax|plx)(?:value)?(?<unit>.*)$/,
    ucd: /^pos\.parallax(?:\.trig)?$/i,
  },
] as const;
/** The rates of bodies in the Solar System. */
const FAST = /[/.] ?(?:h|hr|hour|min|d|day)(?:-1)?$/;
const MAS = { factor: 1, isTime: false };

/** The key of a label, in which a quotation mark means arcseconds. */
const keyWithMarks = ({ label }: Labelled): string => keyOf(label.replace(/["″]|''/, "arcsec"));

/**
 * Takes the first column of each kind: a later one with the same label is its error.
 * @throws InputError for a unit that is not known.
 */
export function findMotion(all: readonly Labelled[], options: TargetListOptions): MotionColumn[] {
  const { columns: choices = {}, onWarning } = options;
  return KINDS.flatMap(({ role, field, label, ucd }, kind): MotionColumn[] => {
    const usual = role === "parallax" ? "mas" : "mas/yr";
    const said = (column: Labelled) => label.exec(keyWithMarks(column))?.groups;
    const [column] = columnsFor(role, all, choices, (column) => {
      const rest = said(column)?.unit;
      return ucd.test(column.ucd ?? "") || rest === "" || Boolean(rest && smallUnitOf(rest));
    });
    if (!column) {
      const both =
        role !== "parallax" && choices[role] !== "" && all.find(({ label }) => label === "pm");
      return both ? [{ role, field, column: both, word: kind, words: usual, ...MAS }] : [];
    }
    const unitColumn = all.find(({ key }) => key.replace(/units?$/, "?") === `${column.key}?`);
    if (unitColumn && !column.chosenUnit)
      return [{ role, field, column, unitColumn, words: nameOf(unitColumn), ...MAS }];
    const declared = isBlank(column.unit ?? "") ? undefined : column.unit;
    const words = declared ?? said(column)?.unit?.replace(/(?:per)?(yr|year|cy)1?$/, "/$1") ?? "";
    const unit = smallUnitOf(words);
    const advice = `Name it, as in --columns ${role}=${column.index + 1}:${usual}.`;
    if (unit && (role === "pmra" || !unit.isTime)) return [{ role, field, column, words, ...unit }];
    if (FAST.test(words) && choices[role] === undefined) {
      onWarning?.(
        `${nameOf(column)} is in ${words}, and is left out. Such bodies move, so their positions hold only for the list's date.`,
      );
      return [];
    }
    // Observatories' catalogues, whose label this is, each have a unit of their own.
    if (said(column)?.bare && choices[role] === undefined) {
      onWarning?.(`${nameOf(column)} has no known unit, and is left out. ${advice}`);
      return [];
    }
    if (!declared && !unit) return [{ role, field, column, words: usual, ...MAS }];
    throw new InputError(`The unit of ${nameOf(column)}, ${quote(words)}, is not known. ${advice}`);
  });
}

/** @throws InputError */
function unitInRow(column: Labelled, cells: readonly string[]): SmallUnit {
  const words = cells[column.index] ?? "";
  const unit = smallUnitOf(words);
  if (unit) return unit;
  throw new InputError(`In ${nameOf(column)}, ${quote(words)} is not a unit such as mas/yr.`);
}

/** @throws InputError */
export function addMotion(
  star: SiderealTarget,
  cells: readonly string[],
  columns: readonly MotionColumn[],
  hasDecimalCommas: boolean,
): void {
  for (const motion of columns) {
    const { column, field, word, unitColumn } = motion;
    const whole = cells[column.index] ?? "";
    const words = word === undefined ? [] : whole.split(/\s+/);
    // A single number under `pm` is the size of the motion, without its direction.
    const cell = word === undefined ? whole : words.length === 2 ? (words[word] ?? "") : "";
    if (isBlank(cell)) continue;
    const { factor, isTime } = unitColumn ? unitInRow(unitColumn, cells) : motion;
    const value = readNumber(cell, nameOf(column), hasDecimalCommas) * factor;
    star[field] = isTime ? value * Math.cos(star.decDeg * DEG) : value;
  }
}

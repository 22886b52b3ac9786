import { isBlank, plain } from "./cells.ts";
import { type Labelled, nameOf } from "./labels.ts";
import type { Position } from "./locate.ts";
import type { Sign } from "./parts.ts";
import type { Sample } from "./sample.ts";

// Columns that change a position, and that only their values give away.

const MOST_LOOKED_AT = 60;
const NAMED_FRAME = /^(?:[BJ](?:1950|2000)(?:\.0*)?|FK[45]|ICRS)$/i;
const BARE_YEAR = /^(?:1950|2000)(?:\.0*)?$/;
/** These tell of another position or another time. */
const OF_ANOTHER = /orig|old|source|ref|disc|year|date/;
const OF_A_KIND = /type|class|code|morph|flag/;
const DIRECTION = /^dir(?:ection)?$|north|south|hemi/;

const valuesAt = (index: number, sample: Sample): string[] =>
  sample.map((cells) => plain(cells[index] ?? "")).filter(Boolean);

const endOf = ({ latitude: [dec] }: Position): number => (dec.parts.at(-1) ?? dec.column).index;

/** A column of `+` and `-`, or of `N` and `S`, beside declinations that have no sign. */
export function signByValues(
  all: readonly Labelled[],
  position: Position,
  sample: Sample,
  onWarning?: (message: string) => void,
): Sign | undefined {
  const [{ column, role }] = position.latitude;
  if (role !== "dec" || sample.some((cells) => /^[+-]/.test(cells[column.index] ?? "")))
    return undefined;
  const marksAt = (index: number): string =>
    sample.every((cells) => (cells[index] ?? "").length <= 1)
      ? [...new Set(valuesAt(index, sample))].sort().join("")
      : "";
  const beside = [column.index - 1, endOf(position) + 1].flatMap((index) => all[index] ?? []);
  const both = beside.find(({ index }) => /^(?:\+-|NS)$/.test(marksAt(index)));
  if (both) return both;
  // A dash alone may stand for an empty cell, an N for no, and an S for a spiral.
  for (const other of beside.filter(({ key }) => !OF_A_KIND.test(key))) {
    const marks = marksAt(other.index);
    if (marks === "+") return { ...other, southMark: "-" };
    if (marks === "N" || (marks === "S" && DIRECTION.test(other.key)))
      return { ...other, southMark: "S" };
    if (marks === "S") {
      onWarning?.(
        `The S in ${nameOf(other)} was not taken for south. If it is the sign of the declination, label that column DecSign.`,
      );
    }
  }
  return undefined;
}

/** A column of nothing but frames, of which some are of 1950. It may lie beyond the last label. */
export function equinoxByValues(
  all: readonly Labelled[],
  position: Position,
  sample: Sample,
): Labelled | undefined {
  const isOld = (cell: string): boolean => /^(?:B?1950|FK4)/i.test(cell);
  const index = sample.map((cells) => cells.findIndex(isOld)).find((at) => at >= 0);
  if (index === undefined || index >= MOST_LOOKED_AT) return undefined;
  const column = all[index] ?? { label: "", key: "", index };
  const takesYears = index === endOf(position) + 1 || /^e[pq]/.test(column.key);
  const isFrame = (cell: string): boolean =>
    isBlank(cell) || NAMED_FRAME.test(cell) || (takesYears && BARE_YEAR.test(cell));
  return !OF_ANOTHER.test(column.key) && valuesAt(index, sample).every(isFrame)
    ? column
    : undefined;
}

import type { Table } from "../table.ts";

// What the titles and comments of a list say of its frame.

const LONGEST_NOTE = 200;
const OLD_FRAME =
  /\bB1950\b(?![+-]\d)|\bFK4\b|\bJNow\b|\(1950(?:\.0)?\)|\b(?:equinox|epoch|ra)[\W_]{0,3}B?1950\b/i;
const NEW_FRAME = /J2000|\b2000\.0\b|\(2000\)|ICRS/i;
const STATED =
  /^\W*(?:equinox|coordmode|coordsys|frame)\s*[=:]\s*'?([JB]?\d{4}(?:\.\d*)?|FK[45]|ICRS|galactic)\W*$/i;

/** The frame of a line such as `# equinox = 1950`. */
export const statedIn = (note: string): string | undefined =>
  STATED.exec(note.slice(0, LONGEST_NOTE))?.[1];

/** A note that speaks of 1950 or of JNow, where none speaks of 2000. */
export const doubtIn = (notes: readonly string[]): string | undefined =>
  notes.some((note) => NEW_FRAME.test(note))
    ? undefined
    : notes.find((note) => OLD_FRAME.test(note));

/** The table as it goes on below a line among its rows, if that line states or questions the frame. */
export function tableBelow(table: Table, line: string, isComment: boolean): Table | undefined {
  const system = statedIn(line);
  if (system) return system === table.frame?.system ? table : { ...table, frame: { system } };
  const { notes = [] } = table;
  if (!isComment || !doubtIn([line]) || doubtIn(notes)) return undefined;
  const kept = notes.filter((note) => !NEW_FRAME.test(note));
  return { ...table, frame: undefined, notes: [line, ...kept] };
}

import { InputError } from "@aeon/core";
import { decode, type RecordLines, TWO_LINE_KINDS } from "./decode.ts";
import type { Observations, UnreadRecord } from "./observation.ts";

const WIDTH = 80;
const DOS_END_OF_FILE = "\x1a";
/** A text with more bad records than this is something else altogether. */
const MAX_PROBLEMS = 10_000;
/** The header of a submission to the MPC, and comments. */
const NOT_A_RECORD = /^(?:COD|CON|OBS|MEA|TEL|NET|BND|COM|NUM|ACK|AC2) |^#/;

/** Gives each line of 80 columns with its number, however the text was saved. */
function* numberedLines(text: string): Generator<[number, string]> {
  let number = 0;
  for (const [, saved = ""] of text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r|$)/g)) {
    number++;
    const line = saved
      .replaceAll("\uFEFF", "")
      .replaceAll(DOS_END_OF_FILE, "")
      .replaceAll("\u00a0", " ")
      .trimEnd();
    if (line === "" || NOT_A_RECORD.test(line)) continue;
    if (line.length === 2 * WIDTH) {
      // The MPC's database joins the lines of a pair.
      yield [number, line.slice(0, WIDTH)];
      yield [number, line.slice(WIDTH)];
    } else {
      // Copying often loses the blanks before a provisional designation.
      const lostIndent = /^\S{6}.{3,4}[A-Za-z ]\d{4} \d\d \d\d/.test(line) && line.length >= 75;
      yield [number, lostIndent ? line.padStart(WIDTH) : line];
    }
  }
}

/** What the lines of a pair share. The asterisk and the note need not be repeated. */
const pairKey = (line: string): string =>
  line.slice(0, 12) + line.slice(14, 32).toUpperCase() + line.slice(77);

function pairUp(text: string, report: (problem: UnreadRecord) => void): RecordLines[] {
  const records: RecordLines[] = [];
  const waiting = new Map<string, { firsts: RecordLines[]; paired: number }>();
  for (const [line, columns] of numberedLines(text)) {
    const type = columns.charAt(14);
    if (columns.length !== WIDTH) {
      const message = `The line has ${columns.length} columns; a record has ${WIDTH}.`;
      report({ line, text: columns, message });
      continue;
    }
    const record = { line, first: columns };
    if (!(type.toUpperCase() in TWO_LINE_KINDS)) {
      records.push(record);
      continue;
    }
    const queue = waiting.get(pairKey(columns)) ?? { firsts: [], paired: 0 };
    waiting.set(pairKey(columns), queue);
    const partner = queue.firsts[queue.paired];
    if (type in TWO_LINE_KINDS) {
      records.push(record);
      queue.firsts.push(record);
    } else if (partner) {
      partner.second = columns;
      queue.paired++;
    } else {
      const message = `This second line follows no line of type "${type.toUpperCase()}" with the same object, date and station.`;
      report({ line, text: columns, message });
    }
  }
  return records;
}

/**
 * Reads astrometry in the MPC's 80-column format. A record that cannot be read does not stop the
 * rest: it is listed in `problems`. Blank lines, `#` comments and submission headers are passed over.
 * @throws InputError past 10,000 problems.
 */
export function parseObservations(text: string): Observations {
  const result: Observations = { observations: [], problems: [] };
  const report = (problem: UnreadRecord): void => {
    if (result.problems.push(problem) <= MAX_PROBLEMS) return;
    throw new InputError(
      `More than ${MAX_PROBLEMS} records cannot be read, so this is not 80-column astrometry. Line ${problem.line}: ${problem.message}`,
    );
  };
  for (const record of pairUp(text, report)) {
    try {
      result.observations.push(decode(record));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { line, first, second } = record;
      report({ line, text: second ? `${first}\n${second}` : first, message: error.message });
    }
  }
  result.problems.sort((a, b) => a.line - b.line);
  return result;
}

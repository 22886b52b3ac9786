import { InputError } from "@aeon/core";
import type { Row, Rows } from "../table.ts";

const LONGEST_LINE = 65_536;
/** Rows that wait for long outlive the young heap, and are then dear to collect. */
const LINES_IN_BATCH = 128;

/** Reads a format a line at a time, and adds the rows that it finds to a batch. */
export interface LineReader {
  read(text: string, line: number, rows: Row[]): void;
  end(rows: Row[]): void;
  /** Whether the rest of the text need not be read. */
  isDone?: boolean;
}

/** Takes a step of reading, and passes on the rows before a failure too. */
function* batch(step: (rows: Row[]) => void): Iterable<Row> {
  const rows: Row[] = [];
  try {
    step(rows);
  } finally {
    yield* rows;
  }
}

/** Feeds a reader the lines of a text, whatever ends them. */
export async function* byLines(pieces: AsyncIterable<string>, reader: LineReader): Rows {
  let [rest, line] = ["", 0];
  const check = (text: string): void => {
    if (text.length <= LONGEST_LINE) return;
    throw new InputError(`Line ${line + 1} is longer than ${LONGEST_LINE} characters.`);
  };
  for await (const piece of pieces) {
    const whole = (rest + piece).replace(/[\u00a0\u202f]/g, " ");
    // A last CR may be half of a CRLF.
    const lines = whole.split(whole.includes("\r") ? /\r\n|\n|\r(?!$)/ : "\n");
    rest = lines.pop() ?? "";
    for (let at = 0; at < lines.length; at += LINES_IN_BATCH) {
      yield batch((rows) => {
        for (const text of lines.slice(at, at + LINES_IN_BATCH)) {
          check(text);
          reader.read(text, ++line, rows);
        }
      });
    }
    check(rest);
    if (reader.isDone) return;
  }
  yield batch((rows) => {
    // DOS ends a file with Ctrl-Z.
    reader.read(rest.replace("\r", "").replace("\u001a", ""), ++line, rows);
    reader.end(rows);
  });
}

/** A row from cells that may prove unreadable. */
export function rowOrProblem(line: number, read: () => Row): Row {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return { line, problem: error.message };
    throw error;
  }
}

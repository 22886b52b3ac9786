import { numberedLines } from "../astrometry/lines.ts";
import type { Observations } from "../astrometry/observation.ts";
import { Tally } from "../astrometry/tally.ts";
import { decode, type RecordLines, TWO_LINE_KINDS } from "./decode.ts";

const WIDTH = 80;
/** The header of a submission to the MPC, the last line of one from Astrometrica, and comments. */
const NOT_A_RECORD = /^(?:COD|CON|OBS|MEA|TEL|NET|BND|COM|NUM|ACK|AC2)(?: |$)|^#|^-+ end -+$|^\s*$/;
/** What the MPC's website puts around records. */
const HTML_TAG = /<\/?(?:!doctype|html|body|pre|a)(?: [^<>]{0,200})?>/gi;
const DATE = /\d{4} [ \d]\d [ \d]\d\./;

/** Gives each line of 80 columns with its number. */
function* recordLines(text: string): Generator<[number, string]> {
  for (const [number, saved] of numberedLines(text)) {
    const line = saved.includes("<") ? saved.replace(HTML_TAG, "").trimEnd() : saved;
    if (NOT_A_RECORD.test(line)) continue;
    const isAnnotated =
      /\s/.test(line.charAt(WIDTH)) && line.search(DATE) === 15 && !DATE.test(line.slice(WIDTH));
    if (isAnnotated) {
      yield [number, line.slice(0, WIDTH)];
    } else if (line.length === 2 * WIDTH) {
      // The MPC's database joins the lines of a pair.
      yield [number, line.slice(0, WIDTH)];
      yield [number, line.slice(WIDTH)];
    } else {
      // Copying often loses the blanks before a provisional or temporary designation.
      const lostIndent =
        line.length < WIDTH && /^\S.{5,13}[A-Za-z ]\d{4} [ \d]\d [ \d]\d.{55}$/.test(line);
      yield [number, lostIndent ? line.padStart(WIDTH) : line];
    }
  }
}

/** What the lines of a pair share. The asterisk and the note need not be repeated. */
const pairKey = (line: string): string =>
  line.slice(0, 12) + line.slice(14, 32).toUpperCase() + line.slice(77);

function pairUp(text: string, tally: Tally): RecordLines[] {
  const records: RecordLines[] = [];
  const waiting = new Map<string, { firsts: RecordLines[]; paired: number }>();
  for (const [line, columns] of recordLines(text)) {
    const type = columns.charAt(14);
    if (columns.length !== WIDTH) {
      const message = `The line has ${columns.length} columns; a record has ${WIDTH}.`;
      tally.report({ line, text: columns, message });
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
      tally.report({ line, text: columns, message });
    }
  }
  return records;
}

/** Reads the MPC's 80-column format. @throws InputError past 10,000 problems. */
export function parseObs80(text: string): Observations {
  const tally = new Tally("80-column astrometry");
  for (const record of pairUp(text, tally)) {
    const { line, first, second } = record;
    tally.add(
      line,
      () => decode(record),
      () => (second ? `${first}\n${second}` : first),
    );
  }
  return tally.result();
}

import { isDesignation } from "../../meaning/name-values.ts";

// The name among the words that stand beside a position, in a line without columns.

const CODED = String.raw`[JB]?\d{4}[+-]\d{2,4}`;
const VERB = " (?:with|at|has|is)(?: |$)";
/** A running number, a flag before a coded name, or the first word of a sentence. */
const BEFORE = new RegExp(
  String.raw`^(?:\d+\s\s|0\d+\s|[A-Z]\s\s(?=\s*${CODED})|Target:? (?=.*${VERB}))\s*(?=\S)`,
);
/** The rest of a sentence, or a second coded name. */
const AFTER = new RegExp(`${VERB}.*|(?<=^${CODED}) ${CODED}$`);
/** A decimal behind a name that has its number already, as `TOI 101.01` and `3C 454.3` have not. */
const MEASUREMENT = /(?<=[\d"]) \d+\.\d+(?: .*)?$/;

/** The first phrase, without what only surrounds a name. `HD   1234` is one name. */
export function nameAmong(text: string): string {
  const words = text
    .trim()
    .replace(BEFORE, "")
    .replace(/^\d+ (.+)/, (whole, rest) => (isDesignation(rest) ? rest : whole));
  const [first = "", second = ""] = words.split(/\s\s+/, 2);
  const name =
    /^\D+$/.test(first) && /^[+-]?\d+[a-z]?$/i.test(second) ? `${first} ${second}` : first;
  return name
    .replace(AFTER, "")
    .replace(MEASUREMENT, "")
    .replace(/^"(.*)"[,:]?$|[,:]$/, "$1");
}

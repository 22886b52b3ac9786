import { isDesignation } from "../../meaning/name-values.ts";

// The name among the words that stand beside a position, in a line without columns.

const CODED = String.raw`[JB]?\d{4}[+-]\d{2,4}`;
const VERB = " (?:with|at|has|is)(?: |$)";
/** A bullet, a running number, a flag before a coded name, or the first word of a sentence. */
const BEFORE = new RegExp(
  String.raw`^(?:[-•] |\d+[.)] |\d+\s\s|0\d+\s|[A-Z]\s\s(?=\s*${CODED})|Target:? (?=.*${VERB}))\s*(?=\S)`,
);
/** The rest of a sentence, a dash, a date, or a second coded name. */
const AFTER = new RegExp(
  String.raw`${VERB}.*| [-–—]$| \d{4}-\d\d-\d\d(?![^T ]).*|(?<=^${CODED}) ${CODED}$`,
);
/** A long word with letters and figures is a whole name, so the like behind it is another. */
const TWO_NAMES = /^((?=\S*\p{L})(?=\S*\d\d)\w\S{6,}) (?=\S*\p{L})\S*\d{3}.*/u;
/** A decimal behind a name that has its number already, as `TOI 101.01` and `3C 454.3` have not. */
const MEASUREMENT = /(?<=[\d"]) \d+\.\d+(?: .*)?$/;

/** Whether the texts count their lines before they give a name, as `1 Cas` and `2 Cas` do not. */
export function areCounted(texts: readonly string[]): boolean {
  const parts = texts.map((text) => /^\s*(\d+)\s+(\S*\p{L}.*)/u.exec(text) ?? []);
  const first = Number(parts[0]?.[1]);
  return (
    first <= 1 &&
    parts.every(([, count], at) => Number(count) === first + at) &&
    new Set(parts.map(([, , name]) => name?.trim())).size > 1
  );
}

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
    .replace(TWO_NAMES, "$1")
    .replace(MEASUREMENT, "")
    .replace(/^"(.*)"[,:]?$|[,:]$/, "$1");
}

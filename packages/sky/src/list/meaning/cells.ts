import { InputError, quote } from "@aeon/core";

export const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const BLANK = /^(?:|[-—~]+|\.\.\.|n\/?a|<na>|nan|null|none)$/i;
const NOT_ASCII = /[^ -~]/;

/** An error in the last figure, or the same angle in another form, but not an equinox. */
const ASIDE = /(?<=\S) ?\((?!(?:19|20)\d\d(?:\.\d*)?\))[-+\d .:hdms°'"′]{1,30}\)$/;

/** A value as the text of a cell. `String` would drop the sign of the degrees in −0° 49′. */
export const asCell = (value: unknown): string =>
  Object.is(value, -0) ? "-0" : String(value ?? "");

export const isBlank = (cell: string): boolean => BLANK.test(cell);

/** Undoes what spreadsheets and typography do to a number, and drops a remark, an error or a footnote. */
export function plain(cell: string): string {
  const text = NOT_ASCII.test(cell)
    ? cell.replace(/[º˚]/, "°").normalize("NFKC").replace(/[−–‐]/g, "-").replace("′′", "″")
    : cell;
  return (text.endsWith(")") ? text.replace(ASIDE, "") : text)
    .replace(/^['~≈](?=[+\-\d])|\s[#!].*|(?<=\S) ?(?:±|\+\/-).*|(?<=\S)\[\d{1,3}\]$/gs, "")
    .replace(/^="(.*)"$/, "$1")
    .replace(/(?<=\d),(?=\d)/, ".")
    .trimEnd();
}

export function cleanName(cell: string): string {
  // Python writes bytes as `b'M 42'`.
  const name = cell.endsWith("'") ? cell.replace(/^b?'([^']+)'$/, "$1") : cell;
  if (!NOT_ASCII.test(name)) return name;
  return name
    .normalize("NFC")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

/**
 * @param hasDecimalCommas - Whether the row's coordinates show that a comma marks decimals.
 * @throws InputError
 */
export function readNumber(cell: string, label: string, hasDecimalCommas = false): number {
  if (!hasDecimalCommas && /^[+-]?[1-9]\d{0,2},\d{3}$/.test(cell)) {
    throw new InputError(
      `In ${label}, the comma of ${quote(cell)} may mark decimals or thousands. Write it without.`,
    );
  }
  const text = plain(cell);
  if (DECIMAL.test(text) && Math.abs(Number(text)) < 1e8) return Number(text);
  throw new InputError(`In ${label}, ${quote(cell)} is not a usable number.`);
}

import { fromRoman, toBase62, toCounter } from "./digits.ts";
import {
  COMET_TYPE,
  convert,
  FIRST_EXTENDED_CYCLE,
  FIRST_TILDE_NUMBER,
  type Form,
  HALF_MONTH,
  ORDER_LETTER,
  ORDER_LETTERS,
  PLANET_INITIAL,
  PLANETS,
} from "./scheme.ts";

const join = (...parts: (string | undefined)[]): string | undefined =>
  parts.includes(undefined) ? undefined : parts.join("");

function packNumber(digits: string): string | undefined {
  const beyond = +digits - FIRST_TILDE_NUMBER;
  return beyond < 0 ? toCounter(+digits, 5) : join("~", toBase62(beyond, 4));
}

function packOrdered(
  year: number,
  half: string,
  letter: string,
  cycle: number,
): string | undefined {
  if (cycle < FIRST_EXTENDED_CYCLE) {
    return join(toCounter(year, 3), half, toCounter(cycle, 2), letter);
  }
  const order =
    (cycle - FIRST_EXTENDED_CYCLE) * ORDER_LETTERS.length + ORDER_LETTERS.indexOf(letter);
  return year < 2000 ? undefined : join("_", toBase62(year - 2000, 1), half, toBase62(order, 4));
}

/** Without its blank, `1762B11` is an observer's name; only `2004MN4` is surely a designation. */
const YEAR = String.raw`(?:(${COMET_TYPE})/)?(A\d{3}|\d{1,4})(?: |(?<=/\d+|^(?:19|20)\d\d(?=[A-Z]{2})))`;
const yearOf = (text: string): number => Number(text.replace("A", "1"));

/** These are matched in upper case. */
const FORMS: Form<string>[] = [
  [/^(\d+)$/, packNumber],
  [
    new RegExp(`^${YEAR}(${HALF_MONTH})(${ORDER_LETTER})([1-9]\\d*)?$`),
    (type, year, half, letter, cycle) =>
      join(type, packOrdered(yearOf(year), half, letter, +cycle)),
  ],
  [
    new RegExp(`^${YEAR}(${HALF_MONTH})([1-9]\\d*)(?:-([A-Z]))?$`),
    (type, year, half, order, fragment) =>
      join(
        type,
        toCounter(yearOf(year), 3),
        half,
        toCounter(+order, 2),
        fragment.toLowerCase() || "0",
      ),
  ],
  [
    /^(\d{1,4}) (P-L|T-[123])$/,
    (number, survey) => `${survey.replace("-", "")}S${number.padStart(4, "0")}`,
  ],
  [
    /^(\d{1,4})([PDI])(?:-([A-Z]{1,2}))?$/,
    (number, type, fragment) =>
      `${number.padStart(4, "0")}${type}${fragment.toLowerCase().padStart(7)}`.trim(),
  ],
  [
    new RegExp(`^(${PLANETS.join("|").toUpperCase()}) (\\d{1,3}|[IVXLCDM]+)$`),
    (planet, numeral) =>
      join(planet[0], (fromRoman(numeral) ?? numeral).toString().padStart(3, "0"), "S"),
  ],
  [
    new RegExp(`^S/(\\d{4}) ?(${PLANET_INITIAL}) ?(\\d+)$`),
    (year, initial, order) => join("S", toCounter(+year, 3), initial, toCounter(+order, 2), "0"),
  ],
];

/** Undefined unless the text is an unpacked designation alone. Ranges are left to `unpack`. */
export function pack(text: string): string | undefined {
  // In one word, lower case marks an observer's name, as in 2024ab1. The comet 73p is the exception.
  const foldsCase = /[ /]|^\d{1,3}[pdi](-|$)|^\d{4}-/i.test(text);
  if (!foldsCase) return convert(FORMS, text);
  const usual = text
    .toUpperCase()
    .replace(/^([CPDXAI])(?: ?\/ ?|[ -]?(?=\d{4}))/, "$1/")
    .replace(/^((?:.\/)?\d{4})-(?=[A-Z][A-Z\d])/, "$1 ")
    .replace(/(?<=\d{3} [A-Z]{1,2}) (?=\d+(?:$|-))/, "");
  return convert(FORMS, usual);
}

import { fromBase62, fromCounter, toRoman } from "./digits.ts";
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

/** What a designation names. A `temporary` one is an observer's own, as on the NEOCP. */
export type DesignationKind =
  | "numbered"
  | "provisional"
  | "numbered-comet"
  | "provisional-comet"
  | "numbered-satellite"
  | "provisional-satellite"
  | "artificial-satellite"
  | "temporary";

type Unpacked = [kind: DesignationKind, text: string];

const DIGIT = "[0-9A-Za-z]";
const COUNT = `(${DIGIT}\\d)`;
const YEAR = "([0-9A-K]\\d\\d)";
/** Designations from before this year were given in hindsight, and start with `A`. */
const FIRST_MODERN_YEAR = 1925;

const withFragment = (name: string, fragment: string): string =>
  /[a-z]/.test(fragment) ? `${name}-${fragment.toUpperCase()}` : name;

/** The seven characters that minor planets and comets share. */
const PROVISIONAL: Form<Unpacked>[] = [
  [
    new RegExp(`^${YEAR}(${HALF_MONTH})${COUNT}(${ORDER_LETTER})$`),
    (year, half, cycle, letter) => [
      "provisional",
      `${fromCounter(year)} ${half}${letter}${fromCounter(cycle) || ""}`,
    ],
  ],
  [
    new RegExp(`^_(${DIGIT})(${HALF_MONTH})(${DIGIT}{4})$`),
    (year, half, digits) => {
      const order = fromBase62(digits);
      const cycle = FIRST_EXTENDED_CYCLE + Math.floor(order / ORDER_LETTERS.length);
      const letter = ORDER_LETTERS[order % ORDER_LETTERS.length];
      return ["provisional", `${2000 + fromBase62(year)} ${half}${letter}${cycle}`];
    },
  ],
  [
    new RegExp(`^${YEAR}(${HALF_MONTH})(?!00)${COUNT}([0a-z])$`),
    (year, half, order, fragment) => [
      "provisional-comet",
      withFragment(`${fromCounter(year)} ${half}${fromCounter(order)}`, fragment),
    ],
  ],
];

function withoutType(packed: string): Unpacked | undefined {
  const [kind, text] = convert(PROVISIONAL, packed) ?? [];
  if (!kind || !text) return undefined;
  const inHindsight =
    /^\d{4} [A-Z]{2}$/.test(text) && Number.parseInt(text, 10) < FIRST_MODERN_YEAR;
  return [kind, inHindsight ? `A${text.slice(1)}` : text];
}

const FORMS: Form<Unpacked>[] = [
  [new RegExp(`^(?!00000)(${DIGIT}\\d{4})$`), (digits) => ["numbered", `${fromCounter(digits)}`]],
  [
    new RegExp(`^~(${DIGIT}{4})$`),
    (digits) => ["numbered", `${FIRST_TILDE_NUMBER + fromBase62(digits)}`],
  ],
  // Other centuries are NEOCP names that only look packed, such as P12Rb3K.
  [/^([IJK_].{6})$/, withoutType],
  [
    /^(?:PL|T([123]))S(?!0000)(\d{4})$/,
    (trojan, number) => ["provisional", `${+number} ${trojan ? `T-${trojan}` : "P-L"}`],
  ],
  [
    new RegExp(`^(?!0000)(\\d{4})(${COMET_TYPE})(?: {1,6}([a-z]{1,2}))?$`),
    (number, type, fragment) => ["numbered-comet", withFragment(`${+number}${type}`, fragment)],
  ],
  [
    new RegExp(`^(${COMET_TYPE})(\\S{7})$`),
    (type, rest) => {
      const [, text] = convert(PROVISIONAL, rest) ?? [];
      if (!text) return undefined;
      return [type === "A" ? "provisional" : "provisional-comet", `${type}/${text}`];
    },
  ],
  [
    new RegExp(`^(${PLANET_INITIAL})(?!000)(\\d{3})S$`),
    (initial, number) => [
      "numbered-satellite",
      `${PLANETS.find((name) => name.startsWith(initial))} ${toRoman(+number)}`,
    ],
  ],
  [
    new RegExp(`^S${YEAR}(${PLANET_INITIAL})(?!00)${COUNT}0$`),
    (year, initial, order) => [
      "provisional-satellite",
      `S/${fromCounter(year)} ${initial} ${fromCounter(order)}`,
    ],
  ],
  [/^(\d{4}-\d{3}[A-Z]{1,3})$/, (cospar) => ["artificial-satellite", cospar]],
];

/** Undefined unless the text is exactly a packed designation. */
export function unpack(packed: string): Unpacked | undefined {
  return convert(FORMS, packed);
}

const BASE_62 = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** Each numeral's digits from 0 to 9, for hundreds, tens and units. */
const ROMAN = ["CDM", "XLC", "IVX"].map(([one = "", five = "", ten = ""]) =>
  ["", "1", "11", "111", "15", "5", "51", "511", "5111", "1T"].map((pattern) =>
    pattern.replaceAll("1", one).replace("5", five).replace("T", ten),
  ),
);

export function fromBase62(digits: string): number {
  return [...digits].reduce((value, digit) => value * 62 + BASE_62.indexOf(digit), 0);
}

/** Undefined if the value does not fit the width. */
export function toBase62(value: number, width: number): string | undefined {
  if (value >= 62 ** width) return undefined;
  const places = Array.from({ length: width }, (_, index) => 62 ** (width - 1 - index));
  return places.map((place) => BASE_62[Math.floor(value / place) % 62]).join("");
}

/** Reads decimal digits of which the first is in base 62: `A3` is 103, `K24` is 2024. */
export function fromCounter(digits: string): number {
  return fromBase62(digits.charAt(0)) * 10 ** (digits.length - 1) + Number(digits.slice(1));
}

/** Undefined if the value does not fit the width. */
export function toCounter(value: number, width: number): string | undefined {
  const place = 10 ** (width - 1);
  return BASE_62[Math.floor(value / place)]?.concat(`${value % place}`.padStart(width - 1, "0"));
}

/** For 1 to 999. */
export function toRoman(value: number): string {
  return [...`${value}`.padStart(3, "0")].map((digit, place) => ROMAN[place]?.[+digit]).join("");
}

/** Undefined unless the numeral is the usual one for 1 to 999. */
export function fromRoman(numeral: string): number | undefined {
  for (let value = 1; value < 1000; value++) if (toRoman(value) === numeral) return value;
  return undefined;
}

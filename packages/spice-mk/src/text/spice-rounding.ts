/** Digits past these play no part, but for rounding the whole part. */
const [WHOLE_DIGITS, FRACTION_DIGITS] = [16, 15];
const POWERS = Array.from({ length: 16 }, (_, exponent) => Number(`1e${exponent}`));
const LARGEST_EXPONENT = 290;

/**
 * Whether a variable is read with CSPICE's rounding. The ticks in a CK were made from a clock's
 * coefficients as CSPICE read them, and one bit of a time is enough to turn a spinning spacecraft.
 */
export const needsSpiceRounding = (variable: string): boolean =>
  variable.startsWith("SCLK01_COEFFICIENTS_");

/**
 * The double that CSPICE is seen to make of digits such as `5.74` and a power of ten. It may lie a
 * few bits from the nearest.
 */
export function roundAsSpice(digits: string, exponent: number): number {
  let [whole = "", fraction = ""] = digits.replace(/^0+/, "").split(".");
  let scale = exponent;
  if (whole === "") {
    scale -= fraction.length;
    [whole, fraction] = [fraction.replace(/^0+/, ""), ""];
  }
  scale += Math.max(0, whole.length - WHOLE_DIGITS);
  if (Math.abs(scale) > LARGEST_EXPONENT) return Number(`${digits}e${exponent}`);

  const kept = fraction.slice(0, FRACTION_DIGITS);
  let value = Number(whole.slice(0, WHOLE_DIGITS)) + (whole.charAt(WHOLE_DIGITS) > "5" ? 1 : 0);
  value += Number(kept) / (POWERS[kept.length] ?? 1);
  for (let left = Math.abs(scale); left > 0; left -= 10) {
    const power = POWERS[Math.min(left, 10)] ?? 1;
    value = scale > 0 ? value * power : value / power;
  }
  return value;
}

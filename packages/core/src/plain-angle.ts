/** A double holds so many figures exactly, so that one division rounds as `Number` does. */
const MOST_FIGURES = 15;

/**
 * Reads `-30.25`, `10:01:00.5` or `10 01 00.5` in one pass, since a list may have a million of them.
 * @param unmarkedDeg - Degrees in the first of three fields.
 * @returns Degrees, or NaN for any other form, valid or not.
 */
export function readPlainAngle(text: string, unmarkedDeg: number): number {
  const isNegative = text[0] === "-";
  let [before, fields, digits, figures, scale] = [0, 0, 0, 0, 0];
  for (let at = isNegative || text[0] === "+" ? 1 : 0; at < text.length; at++) {
    const mark = text[at];
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9 && ++figures <= MOST_FIGURES) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (figures === 0 || scale > 0) {
      return Number.NaN;
    } else if (mark === ".") {
      scale = 1;
    } else if ((mark === ":" || mark === " ") && (fields === 0 || digits < 60)) {
      before += fields++ === 0 ? digits : digits / 60;
      digits = figures = 0;
    } else {
      return Number.NaN;
    }
  }
  const last = figures > 0 ? digits / (scale || 1) : Number.NaN;
  if (fields > 0 && (fields !== 2 || last >= 60)) return Number.NaN;
  const size = fields === 0 ? last : (before + last / 3600) * unmarkedDeg;
  return isNegative ? -size : size;
}

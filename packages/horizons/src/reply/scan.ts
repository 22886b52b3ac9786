/** A cell's text, or its value if it is a plain decimal. */
export type Cell = string | number;

/** The powers of ten that a double holds exactly. */
const POWERS = Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const encoder = new TextEncoder();
const buffer = new Uint8Array(16_384);

/**
 * Cuts a line of CSV that ends in a comma, and reads its decimals on the way, which is quicker than
 * `Number` on each slice. Exact digits times an exact power of ten round as `Number` does
 * (Clinger 1990); any other cell stays text.
 * @returns Undefined for a line that is not ASCII, or is not `count` cells with a comma after each.
 */
export function scanCsv(line: string, count: number): Cell[] | undefined {
  // Local, since the bundler makes a module's constants variables.
  const bytes = buffer;
  const [SPACE, PLUS, COMMA, MINUS, POINT, ZERO, NINE, E] = [32, 43, 44, 45, 46, 48, 57, 69];

  const { read, written } = encoder.encodeInto(line, bytes);
  if (read !== line.length || written !== read || bytes[written - 1] !== COMMA) return undefined;
  const cells = new Array<Cell>(count);
  let found = 0;
  for (let at = 0; at < written; at++) {
    const start = at;
    while (bytes[at] === SPACE) at++;
    const negative = bytes[at] === MINUS;
    if (negative) at++;

    const first = at;
    let digits = 0;
    let point = -1;
    for (let code = bytes[at] ?? 0; ; code = bytes[++at] ?? 0) {
      if (code >= ZERO && code <= NINE) digits = digits * 10 + (code - ZERO);
      else if (code === POINT && point < 0) point = at;
      else break;
    }
    const hasDigits = at - first > (point < 0 ? 0 : 1);
    let power = point < 0 ? 0 : point + 1 - at;
    if (bytes[at] === E && (bytes[at + 1] === PLUS || bytes[at + 1] === MINUS)) {
      const tens = (bytes[at + 2] ?? 0) - ZERO;
      const units = (bytes[at + 3] ?? 0) - ZERO;
      if (tens >= 0 && tens <= 9 && units >= 0 && units <= 9) {
        power += (bytes[at + 1] === PLUS ? 1 : -1) * (tens * 10 + units);
        at += 4;
      }
    }

    const scale = POWERS[Math.abs(power)];
    if (hasDigits && bytes[at] === COMMA && scale && digits <= Number.MAX_SAFE_INTEGER) {
      const size = power < 0 ? digits / scale : digits * scale;
      cells[found++] = negative ? -size : size;
    } else {
      at = line.indexOf(",", at);
      cells[found++] = line.slice(start, at);
    }
  }
  return found === count ? cells : undefined;
}

/** The cells of one record. */
export interface Cells {
  /** For each cell, its value if it was read as a plain decimal, else NaN. */
  readonly numbers: Float64Array;
  text(index: number): string;
}

/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const encoder = new TextEncoder();

/** The value of four bytes that are all digits, else -1. Each step works on all four at once. */
function fourDigits(view: DataView, at: number): number {
  const digits = view.getInt32(at) ^ 0x30303030;
  if (((digits + 0x06060606) | digits) & 0xf0f0f0f0) return -1;
  const pairs = ((digits >> 8) & 0x00ff00ff) * 10 + (digits & 0x00ff00ff);
  return (pairs >> 16) * 100 + (pairs & 0xff);
}

/**
 * Cuts lines of CSV that end in a comma, and reads their decimals on the way, which is quicker than
 * `Number` on each slice. Exact digits times an exact power of ten round as `Number` does
 * (Clinger 1990); any other cell stays text. It holds the cells of the latest line.
 */
export class CsvScanner implements Cells {
  readonly numbers: Float64Array;
  /** Where each cell starts, and then where the line ends. */
  readonly #starts: Int32Array;
  readonly #bytes = new Uint8Array(16_384);
  readonly #view = new DataView(this.#bytes.buffer);
  #line = "";
  /** Whether any cell is a plain decimal. */
  hasNumber = false;

  constructor(count: number) {
    this.numbers = new Float64Array(count);
    this.#starts = new Int32Array(count + 1);
  }

  text(index: number): string {
    return this.#line.slice(this.#starts[index], (this.#starts[index + 1] ?? 0) - 1);
  }

  /** Gives false for a line that is not ASCII, or is not `count` cells with a comma after each. */
  scan(line: string): boolean {
    // Local, since the bundler makes a module's constants variables.
    const SPACE = 32;
    const PLUS = 43;
    const COMMA = 44;
    const MINUS = 45;
    const POINT = 46;
    const ZERO = 48;
    const NINE = 57;
    const E = 69;
    const bytes = this.#bytes;
    const view = this.#view;

    const { read, written } = encoder.encodeInto(line, bytes);
    if (read !== line.length || written !== read || bytes[written - 1] !== COMMA) return false;
    this.#line = line;
    this.hasNumber = false;
    let found = 0;
    let at = 0;
    while (at < written && found < this.numbers.length) {
      let code = bytes[at] ?? 0;
      while (code === SPACE) code = bytes[++at] ?? 0;
      const sign = code === MINUS ? -1 : 1;
      if (code === MINUS) code = bytes[++at] ?? 0;

      const first = at;
      let digits = 0;
      let power = 0;
      for (; code >= ZERO && code <= NINE; code = bytes[++at] ?? 0)
        digits = digits * 10 + (code - ZERO);
      const hasWhole = at > first;
      if (code === POINT) {
        const fraction = ++at;
        for (let four = fourDigits(view, at); four >= 0; four = fourDigits(view, at)) {
          digits = digits * 10_000 + four;
          at += 4;
        }
        for (code = bytes[at] ?? 0; code >= ZERO && code <= NINE; code = bytes[++at] ?? 0)
          digits = digits * 10 + (code - ZERO);
        power = fraction - at;
      }
      const hasDigits = hasWhole || power < 0;
      if (code === E && (bytes[at + 1] === PLUS || bytes[at + 1] === MINUS)) {
        const tens = (bytes[at + 2] ?? 0) - ZERO;
        const units = (bytes[at + 3] ?? 0) - ZERO;
        if (tens >= 0 && tens <= 9 && units >= 0 && units <= 9) {
          power += (bytes[at + 1] === PLUS ? 1 : -1) * (tens * 10 + units);
          at += 4;
        }
      }

      const isExact = digits <= Number.MAX_SAFE_INTEGER && Math.abs(power) < POWERS.length;
      if (hasDigits && isExact && bytes[at] === COMMA) {
        const scale = POWERS[Math.abs(power)] ?? 1;
        this.numbers[found] = sign * (power < 0 ? digits / scale : digits * scale);
        this.hasNumber = true;
      } else {
        this.numbers[found] = Number.NaN;
        while (bytes[at] !== COMMA) at++;
      }
      this.#starts[++found] = ++at;
    }
    return at === written && found === this.numbers.length;
  }
}

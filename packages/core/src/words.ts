const LONGEST_QUOTE = 80;
const LONGEST_NAME = 64;

/** Shows a user's value inside a message: quoted if text, and cut if long. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "an object";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
}

/** Whether a value is an object with keys, as JSON has them: not a list, a `Date` or null. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date)
  );
}

/** Edits that turn one word into another, a swap of neighbours counting as one. */
function editDistance(from: string, to: string): number {
  let beforeLast: number[] = [];
  let last = Array.from({ length: to.length + 1 }, (_, column) => column);
  const cell = (row: number[], column: number): number => row[column] ?? Infinity;
  for (let i = 1; i <= from.length; i++) {
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        cell(last, j) + 1,
        cell(row, j - 1) + 1,
        cell(last, j - 1) + (from[i - 1] === to[j - 1] ? 0 : 1),
        swapped ? cell(beforeLast, j - 2) + 1 : Infinity,
      );
    }
    [beforeLast, last] = [last, row];
  }
  return cell(last, to.length);
}

const withoutPrime = (name: string): string => name.replace(/['′’]$/, "");

/** The name that was most likely meant, if any is close. */
export function nearestName(given: string, names: Iterable<string>): string | undefined {
  if (given.length > LONGEST_NAME) return undefined;
  const word = given.toLowerCase();
  const allowance = Math.floor(word.length / 3);
  let best: { name: string; distance: number } | undefined;
  for (const name of names) {
    const other = name.toLowerCase();
    const [shorter, longer] = word.length < other.length ? [word, other] : [other, word];
    const contained = shorter.length >= 4 && longer.includes(shorter);
    // A part of a name (`airmass` for `max_airmass`) counts, but after any plain typo.
    // So does a filter with or without its prime, whose name is too short to allow a typo.
    const isAkin = contained || withoutPrime(word) === withoutPrime(other);
    const distance = Math.min(editDistance(word, other), isAkin ? allowance + 0.5 : Infinity);
    if (distance < (best?.distance ?? allowance + 1)) best = { name, distance };
  }
  return best?.name;
}

/** A suggestion for a value that is not among the choices: the nearest, then all of them. */
export function suggestChoice(given: unknown, choices: readonly string[]): string {
  const nearest = typeof given === "string" ? nearestName(given, choices) : undefined;
  const guess = nearest === undefined ? "" : `Did you mean ${quote(nearest)}? `;
  return choices.length > 0 ? `${guess}Choose from: ${choices.join(", ")}.` : "Leave it out.";
}

/** Words for an inclusive range, either end of which may be open: "from 1 to 25". */
export function describeRange(min: number | undefined, max: number | undefined): string {
  if (min !== undefined && max !== undefined) return `from ${min} to ${max}`;
  return min !== undefined ? `at least ${min}` : `at most ${max}`;
}

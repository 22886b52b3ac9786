/** Enough to show a flood of problems, and few enough to check at little cost. */
const HEAD_VALUES = 30_000;
const MAX_DEPTH = 64;

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** What is left of an allowance once a value and all in it are counted. It stops at none. */
function spend(value: unknown, allowance: number, depth: number): number {
  let left = allowance - 1;
  if (typeof value !== "object" || depth > MAX_DEPTH) return left;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && left > 0; at++) left = spend(value[at], left, depth + 1);
  } else if (isPlain(value)) {
    for (const key in value) if (left > 0) left = spend(value[key], left, depth + 1);
  }
  return left;
}

/** A copy of a huge value whose lists end early, or undefined if the value is not huge. */
export function headOf(input: unknown): unknown {
  if (spend(input, 2 * HEAD_VALUES, 0) > 0) return undefined;
  let left = HEAD_VALUES;
  const copy = (value: unknown, depth: number): unknown => {
    if (--left < -HEAD_VALUES || depth > MAX_DEPTH) return value;
    if (isPlain(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, member]) => [key, copy(member, depth + 1)]),
      );
    }
    if (!Array.isArray(value)) return value;
    const items: unknown[] = [];
    while (items.length < value.length && (left > 0 || items.length === 0)) {
      items.push(copy(value[items.length], depth + 1));
    }
    return items;
  };
  return copy(input, 0);
}

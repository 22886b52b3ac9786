import { DAY_MS, InputError, type TimeWindow } from "@aeon/core";

/** Every satellite's resolution divides an hour. */
const HOUR_MS = 3_600_000;
const MAX_PIECES = 10_000;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/**
 * Cuts a span into pieces that share their ends. The service counts its steps from the start of
 * a request, so a piece lasts a whole number of every satellite's steps.
 * @param factors - The resolution factors in the request.
 */
export function splitSpan(
  span: TimeWindow,
  splitDays: number,
  factors: readonly number[],
): TimeWindow[] {
  if (!(splitDays > 0))
    throw new InputError(`A piece must last more than 0 days, not ${splitDays}.`);
  const [startMs, endMs] = [span.start.getTime(), span.end.getTime()];
  const spanMs = endMs - startMs;
  const hours = factors.reduce((a, b) => (a * HOUR_MS > spanMs ? a : (a * b) / gcd(a, b)), 1);
  const unitMs = hours * HOUR_MS;
  const pieceMs = unitMs * Math.max(1, Math.floor((splitDays * DAY_MS) / unitMs));
  const length = Math.ceil(spanMs / pieceMs);
  if (length <= 1) return [span];
  if (length > MAX_PIECES) {
    throw new InputError(
      `The span would take ${length} calls, and the limit is ${MAX_PIECES}. Shorten it, or use longer pieces.`,
    );
  }
  return Array.from({ length }, (_, index) => ({
    start: new Date(startMs + index * pieceMs),
    end: new Date(Math.min(startMs + (index + 1) * pieceMs, endMs)),
  }));
}

import {
  describeRange,
  formatTime,
  InputError,
  parseTime,
  quote,
  type TimeInput,
} from "@aeon/core";

const FIRST_YEAR = 1800;
const LAST_YEAR = 2199;
const FIRST_MS = Date.UTC(FIRST_YEAR, 0);
const LAST_MS = Date.UTC(LAST_YEAR + 1, 0);

/** @throws InputError unless the value is a finite number within the limits. */
export function within(what: string, value: number, min?: number, max?: number): number {
  if (Number.isFinite(value) && value >= (min ?? value) && value <= (max ?? value)) return value;
  const range = min === undefined && max === undefined ? "" : ` ${describeRange(min, max)}`;
  throw new InputError(`${what} is ${quote(value)}, but must be a number${range}.`);
}

/** An instant in Unix milliseconds, within the years that the Sun and Moon are good for. */
export function instantMs(input: TimeInput, now?: Date): number {
  const time = parseTime(input, now);
  const ms = time.getTime();
  if (ms >= FIRST_MS && ms <= LAST_MS) return ms;
  throw new InputError(
    `${formatTime(time)} is outside the years ${FIRST_YEAR} to ${LAST_YEAR}, for which the sky is computed.`,
  );
}

import { DAY_MS } from "@aeon/core";
import type { Tick } from "@aeon/core/cli";
import { offsetMs } from "../zone.ts";

const MINUTE_MS = 60_000;
const MONTH_MS = 30.44 * DAY_MS;
const TIME_STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => minutes * MINUTE_MS),
  ...[1, 2, 7, 14].map((days) => days * DAY_MS),
];
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The least of 1, 2 or 5 times a power of ten that reaches a size. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function multiples(low: number, high: number, step: number): number[] {
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}

export function numberTicks(low: number, high: number, most: number): Tick[] {
  return multiples(low, high, roundStep((high - low) / most)).map((value) => ({
    value,
    label: `${Number(value.toPrecision(12))}`.replace("-", "−"),
  }));
}

function monthTicks(low: number, high: number, leastMonths: number): Tick[] {
  const step =
    [1, 2, 3, 6].find((months) => months >= leastMonths * 1.15) ?? 12 * Math.ceil(leastMonths / 12);
  return multiples(low / MONTH_MS - 1, high / MONTH_MS + 1, step)
    .map((months) => new Date(Date.UTC(1970, months)))
    .filter((date) => date.getTime() >= low && date.getTime() <= high)
    .map((date) => ({
      value: date.getTime(),
      label: `${MONTHS[date.getUTCMonth()]} ${date.getUTCFullYear()}`,
    }));
}

/** Hours and minutes, with the date at each midnight. */
function clockTicks(low: number, high: number, most: number): Tick[] {
  const leastMs = (high - low) / most;
  const step = TIME_STEPS_MS.find((ms) => ms >= leastMs);
  if (!step) return monthTicks(low, high, leastMs / MONTH_MS);
  return multiples(low, high, step).map((value) => {
    const date = new Date(value);
    const day = `${date.getUTCDate()} ${MONTHS[date.getUTCMonth()]}`;
    return { value, label: value % DAY_MS === 0 ? day : date.toISOString().slice(11, 16) };
  });
}

/** Round times on the clocks of a zone. */
export function timeTicks(low: number, high: number, most: number, timeZone = "UTC"): Tick[] {
  const clockAt = (ms: number): number => ms + offsetMs(timeZone, ms);
  const ticks = clockTicks(clockAt(low), Math.max(clockAt(high), clockAt(low) + 1), most);
  const isHourly = (ticks[1]?.value ?? 0) - (ticks[0]?.value ?? 0) <= 60 * MINUTE_MS;
  return ticks
    .flatMap(({ value: clock, label }) => {
      // The hour that is skipped in spring has no tick. The one repeated in autumn has two, if they fit.
      const around = [clock - DAY_MS, clock + DAY_MS].map((ms) => clock - offsetMs(timeZone, ms));
      return [...new Set(around)]
        .filter((value) => clockAt(value) === clock && value >= low && value <= high)
        .slice(0, isHourly ? 2 : 1)
        .map((value) => ({ value, label }));
    })
    .sort((a, b) => a.value - b.value);
}

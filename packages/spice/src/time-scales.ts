import { InputError, quote, type TimeInput } from "@aeon/core";
import {
  LEAP_SECONDS,
  type LeapSecond,
  minuteFromJ2000S,
  readTime,
  secondsOnScale,
} from "@aeon/core/time";
import type { KernelPool } from "@aeon/spice-mk";

/** An instant: any of core's times, which are UTC unless they name a scale, or `{ et }`. */
export type Epoch =
  | TimeInput
  | {
      /** Ephemeris time, in TDB seconds from J2000. */
      et: number;
    };

const J2000_MS = Date.UTC(2000, 0, 1, 12);

const [FIRST_DAY_JD, J2000_JD] = [1_721_425.5, 2_451_545];

/** Counted from the year 1, so that it rounds as CSPICE does, well within a Julian date's step. */
const utcSecondsOf = (jd: number): number =>
  (jd - FIRST_DAY_JD) * 86_400 - (J2000_JD - FIRST_DAY_JD) * 86_400;

/** Spells out what has one meaning only to SPICE: `CST`, and `1995-08T18:28` for 8 January. */
const spellOut = (text: string): string =>
  text
    .replace(/(?<![A-Z])CST(?![A-Z])/i, "UTC-6")
    .replace(/^(\d{4}-)(\d\d?)(?=T)/i, (_, year, day) => year + day.padStart(3, "0"));

const calendarDate = (seconds: number): Date => new Date(J2000_MS + Math.round(seconds * 1000));

/** An ephemeris time as a TDB date, to the millisecond. */
export function formatTdb(et: number): string {
  const date = calendarDate(et);
  if (Number.isNaN(date.getTime())) return `${et} s TDB`;
  return `${date.toISOString().replace(/(?:\.000)?Z/, "")} TDB`;
}

/** @throws InputError */
export function checkEt(et: unknown): number {
  if (typeof et === "number" && Number.isFinite(et)) return et;
  throw new InputError(`${quote(et)} is not an ephemeris time: give TDB seconds from J2000.`);
}

function leapsOf(pool: KernelPool): readonly LeapSecond[] {
  if (!pool.variables.has("DELTET/DELTA_AT")) return LEAP_SECONDS;
  const pairs = pool.numbers("DELTET/DELTA_AT");
  const leaps = Array.from({ length: Math.ceil(pairs.length / 2) }, (_, index) => ({
    fromS: pairs[2 * index + 1] ?? Number.NaN,
    offsetS: pairs[2 * index] ?? Number.NaN,
  }));
  if (leaps.every(({ fromS }, index) => fromS > (leaps[index - 1]?.fromS ?? -Infinity)))
    return leaps;
  throw new InputError("DELTET/DELTA_AT must hold pairs of an offset and a date, in order.");
}

const scratch = new Float64Array(1);

/** UTC and ephemeris time, by a loaded leap-seconds kernel or else as in naif0012.tls. */
export class TimeScales {
  readonly #leaps: readonly LeapSecond[];
  readonly #ttMinusTaiS: number;
  readonly #amplitudeS: number;
  readonly #eccentricity: number;
  readonly #anomalyAtJ2000: number;
  readonly #anomalyRate: number;

  constructor(pool: KernelPool) {
    const constants = (name: string): readonly number[] =>
      pool.variables.has(`DELTET/${name}`) ? pool.numbers(`DELTET/${name}`) : [];
    const [amplitudeS = 1.657e-3] = constants("K");
    const [eccentricity = 1.671e-2] = constants("EB");
    const [anomalyAtJ2000 = 6.239996, anomalyRate = 1.99096871e-7] = constants("M");
    this.#leaps = leapsOf(pool);
    this.#ttMinusTaiS = constants("DELTA_T_A")[0] ?? 32.184;
    this.#amplitudeS = amplitudeS;
    this.#eccentricity = eccentricity;
    this.#anomalyAtJ2000 = anomalyAtJ2000;
    this.#anomalyRate = anomalyRate;
  }

  /**
   * Turns `time[0]` from TT to TDB with a sign of 1, or back with -1. Their difference changes so
   * slowly that it may be taken at either. An array keeps the number off the heap.
   */
  shift(time: Float64Array, sign: 1 | -1): void {
    const given = time[0] as number;
    const anomaly = this.#anomalyAtJ2000 + this.#anomalyRate * given;
    time[0] =
      given + sign * this.#amplitudeS * Math.sin(anomaly + this.#eccentricity * Math.sin(anomaly));
  }

  #shifted(time: number, sign: 1 | -1): number {
    scratch[0] = time;
    this.shift(scratch, sign);
    return scratch[0];
  }

  toEt(epoch: Epoch, now?: Date): number {
    if (typeof epoch === "object" && epoch !== null && "et" in epoch) return checkEt(epoch.et);
    const input = typeof epoch === "string" ? spellOut(epoch) : epoch;
    const reading = readTime(input, { now, reckoning: "gregorian" });
    const { seconds, scale = "UTC" } = reading;
    const startS = minuteFromJ2000S(reading);
    if (scale === "TDB") return startS + secondsOnScale(reading, "TDB", epoch);

    let tt: number;
    if (scale === "TT") tt = startS + secondsOnScale(reading, "TT", epoch);
    else if (scale === "UTC") {
      const offsetS = this.#offsetAt(startS);
      if (seconds >= 60 && this.#offsetAt(startS + 60) <= offsetS) {
        throw new InputError(`${quote(epoch)} does not exist: that minute had no leap second.`);
      }
      const utcS = reading.jd === undefined ? startS + seconds : utcSecondsOf(reading.jd);
      tt = utcS + offsetS + this.#ttMinusTaiS;
    } else tt = startS + secondsOnScale(reading, "TAI", epoch) + this.#ttMinusTaiS;
    return this.#shifted(tt, 1);
  }

  toUtc(et: number, decimals: number): string {
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > 9) {
      throw new InputError(`Decimals must be a whole number from 0 to 9, not ${decimals}.`);
    }
    const tai = this.#shifted(checkEt(et), -1) - this.#ttMinusTaiS;
    // Rounded first, so that a carry runs through a leap second like through any other.
    const fraction = (tai - Math.floor(tai)).toFixed(decimals);
    const wholeTai = Math.floor(tai) + Number(fraction[0]);
    const index = this.#leaps.findLastIndex(({ fromS, offsetS }) => fromS + offsetS <= wholeTai);
    const utcS = wholeTai - (this.#leaps[index]?.offsetS ?? this.#offsetAt(-Infinity));
    const isLeap = utcS >= (this.#leaps[index + 1]?.fromS ?? Infinity);
    const date = calendarDate(isLeap ? utcS - 1 : utcS);
    if (Number.isNaN(date.getTime())) throw new InputError(`ET ${et} is beyond the calendar.`);
    const text = date.toISOString().slice(0, -5);
    return `${isLeap ? text.replace(/59$/, "60") : text}${fraction.slice(1)}Z`;
  }

  /** A `Date` has no leap second, so one counts as the second after it. */
  toDate(et: number): Date {
    const text = this.toUtc(et, 3);
    const leapless = text.replace(":60.", ":59.");
    return new Date(Date.parse(leapless) + (leapless === text ? 0 : 1000));
  }

  /** The Julian date in UTC. */
  toUtcJd(et: number): number {
    const tai = this.#shifted(et, -1) - this.#ttMinusTaiS;
    return J2000_JD + (tai - this.#offsetAt(tai - this.#offsetAt(tai))) / 86_400;
  }

  /** Before the table, SPICE counts one second less than its first entry. */
  #offsetAt(utcS: number): number {
    const leap = this.#leaps.findLast(({ fromS }) => fromS <= utcS);
    return leap?.offsetS ?? (this.#leaps[0]?.offsetS ?? 0) - 1;
  }
}

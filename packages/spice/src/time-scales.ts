import { InputError, parseTime, quote, type TimeInput } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";

/** An instant: any of core's times, in UTC; calendar text that ends in `TDB`; or `{ et }`. */
export type Epoch = TimeInput | { et: number };

/** From this UTC midnight on, TAI is so far ahead of UTC. */
interface Leap {
  fromS: number;
  offsetS: number;
}

const J2000_MS = Date.UTC(2000, 0, 1, 12);
/** The months that began after a leap second, to 2017. TAI - UTC became 10 s in the first. */
const LEAP_MONTHS = `1972-01 1972-07 1973-01 1974-01 1975-01 1976-01 1977-01 1978-01 1979-01 1980-01
  1981-07 1982-07 1983-07 1985-07 1988-01 1990-01 1991-01 1992-07 1993-07 1994-07 1996-01 1997-07
  1999-01 2006-01 2009-01 2012-07 2015-07 2017-01`;
const TDB = /(?<=\d) ?TDB$/i;
/** Core's times stop at milliseconds and at second 59, so the seconds are read apart. */
const SECONDS = /^(.{8,20}[T ]\d\d?:\d\d?:)((?:60|[0-5]?\d)(?:[.,]\d+)?)(?![\d.,])(.*)$/i;

/** Seconds from 2000-01-01 12:00, in days of 86,400 s. */
const calendarSeconds = (date: Date): number => (date.getTime() - J2000_MS) / 1000;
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

function leapsOf(pool: KernelPool): Leap[] {
  if (!pool.variables.has("DELTET/DELTA_AT")) {
    return LEAP_MONTHS.split(/\s+/).map((month, index) => ({
      fromS: calendarSeconds(new Date(month)),
      offsetS: 10 + index,
    }));
  }
  const pairs = pool.numbers("DELTET/DELTA_AT");
  const leaps = Array.from({ length: Math.ceil(pairs.length / 2) }, (_, index) => ({
    fromS: pairs[2 * index + 1] ?? Number.NaN,
    offsetS: pairs[2 * index] ?? Number.NaN,
  }));
  if (leaps.every(({ fromS }, index) => fromS > (leaps[index - 1]?.fromS ?? -Infinity)))
    return leaps;
  throw new InputError("DELTET/DELTA_AT must hold pairs of an offset and a date, in order.");
}

/** UTC and ephemeris time, by a loaded leap-seconds kernel or else as in naif0012.tls. */
export class TimeScales {
  readonly #leaps: Leap[];
  readonly #ttMinusTaiS: number;
  readonly #tdbMinusTtS: (tt: number) => number;

  constructor(pool: KernelPool) {
    const constants = (name: string): readonly number[] =>
      pool.variables.has(`DELTET/${name}`) ? pool.numbers(`DELTET/${name}`) : [];
    const [amplitudeS = 1.657e-3] = constants("K");
    const [eccentricity = 1.671e-2] = constants("EB");
    const [anomalyAtJ2000 = 6.239996, anomalyRate = 1.99096871e-7] = constants("M");
    this.#leaps = leapsOf(pool);
    this.#ttMinusTaiS = constants("DELTA_T_A")[0] ?? 32.184;
    this.#tdbMinusTtS = (tt) => {
      const anomaly = anomalyAtJ2000 + anomalyRate * tt;
      return amplitudeS * Math.sin(anomaly + eccentricity * Math.sin(anomaly));
    };
  }

  toEt(epoch: Epoch, now?: Date): number {
    if (typeof epoch === "object" && epoch !== null && "et" in epoch) return checkEt(epoch.et);
    const given = typeof epoch === "string" ? epoch.trim() : "";
    const text = given.replace(TDB, "");
    const [, minute, digits = "0", zone] = SECONDS.exec(text) ?? [];
    const seconds = Number(digits.replace(",", "."));
    const isLeap = seconds >= 60;
    // Core reads the text as given, so that its errors quote it, unless it names a leap second.
    const ms = parseTime(isLeap ? `${minute}00${zone}` : text || epoch, now).getTime();
    const startS = calendarSeconds(new Date(minute ? Math.floor(ms / 60_000) * 60_000 : ms));
    const isTdb = text !== given;
    const offsetS = this.#offsetAt(startS);
    if (isLeap && (isTdb || this.#offsetAt(startS + 60) <= offsetS)) {
      throw new InputError(`${quote(given)} does not exist: that minute had no leap second.`);
    }
    if (isTdb) return startS + seconds;
    const tt = startS + offsetS + seconds + this.#ttMinusTaiS;
    return tt + this.#tdbMinusTtS(tt);
  }

  toUtc(et: number, decimals: number): string {
    if (!Number.isInteger(decimals) || decimals < 0 || decimals > 9) {
      throw new InputError(`Decimals must be a whole number from 0 to 9, not ${decimals}.`);
    }
    const tai = checkEt(et) - this.#tdbMinusTtS(et) - this.#ttMinusTaiS;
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

  /** Before the table, SPICE counts one second less than its first entry. */
  #offsetAt(utcS: number): number {
    const leap = this.#leaps.findLast(({ fromS }) => fromS <= utcS);
    return leap?.offsetS ?? (this.#leaps[0]?.offsetS ?? 0) - 1;
  }
}

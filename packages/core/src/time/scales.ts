import { InputError } from "../errors.ts";
import { quote } from "../words.ts";
import { DAY_MS, dayNumber } from "./calendar.ts";
import type { TimeScale } from "./labels.ts";
import type { TimeReading } from "./read.ts";

/** From this UTC midnight on, TAI is so far ahead of UTC. */
export interface LeapSecond {
  /** Seconds from 2000-01-01 12:00, in days of 86,400 s. */
  fromS: number;
  /** TAI less UTC from then on, in seconds. */
  offsetS: number;
}

/** 2000-01-01 12:00, in seconds from 1970. */
const J2000_UNIX_S = 946_728_000;
/** The months that began after a leap second. TAI - UTC became 10 s in the first. */
const LEAP_MONTHS = [
  197201, 197207, 197301, 197401, 197501, 197601, 197701, 197801, 197901, 198001, 198107, 198207,
  198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707, 199901, 200601,
  200901, 201207, 201507, 201701,
];

/** Every leap second, in order, to the one that ended 2016. */
export const LEAP_SECONDS: readonly LeapSecond[] = /* @__PURE__ */ LEAP_MONTHS.map((code, at) => {
  const first = { year: Math.floor(code / 100), month: code % 100, day: 1 };
  return {
    fromS: (dayNumber(first, "gregorian") * DAY_MS) / 1000 - J2000_UNIX_S,
    offsetS: 10 + at,
  };
});

/** How far a uniform scale is ahead of TAI. TDB's yearly swing is good to 30 µs, as SPICE's is. */
function aheadOfTaiS(scale: "TAI" | "GPS" | "TT" | "TDB", atS: number): number {
  if (scale !== "TDB") return { TAI: 0, GPS: -19, TT: 32.184 }[scale];
  const anomaly = 6.239996 + 1.99096871e-7 * atS;
  return 32.184 + 1.657e-3 * Math.sin(anomaly + 1.671e-2 * Math.sin(anomaly));
}

/** The start of a reading's minute, in seconds from 2000-01-01 12:00. */
export const minuteFromJ2000S = ({ minutes }: TimeReading): number => minutes * 60 - J2000_UNIX_S;

/**
 * The seconds of a reading's minute on another scale, which may run out of that minute.
 * A reading that names no scale is taken to be on that one.
 * @param input - What was read, for messages.
 * @throws InputError for a leap second that never was, or if the Earth's rotation would be needed.
 */
export function secondsOnScale(reading: TimeReading, to: TimeScale, input: unknown): number {
  const { seconds, scale: from = to } = reading;
  const startS = minuteFromJ2000S(reading);
  if (
    seconds >= 60 &&
    !(from === "UTC" && LEAP_SECONDS.some(({ fromS }) => fromS === startS + 60))
  ) {
    throw new InputError(
      `${quote(input)} is not a time that exists: that minute had no leap second.`,
    );
  }
  if (from === to) return seconds;

  const refuse = (why: string): never => {
    throw new InputError(`${quote(input)} is in ${from}, but ${to} is needed here. ${why}`);
  };
  if (from === "UT1" || to === "UT1") {
    return refuse("UT1 is within 0.9 s of UTC. If that will do, write UTC for it.");
  }
  const taiMinusUtcS = (isPast: (leap: LeapSecond) => boolean): number =>
    LEAP_SECONDS.findLast(isPast)?.offsetS ??
    refuse(`Before 1972 no table of leap seconds links the two. Give the time in ${to}.`);

  const tai =
    from === "UTC"
      ? seconds + taiMinusUtcS(({ fromS }) => fromS <= startS)
      : seconds - aheadOfTaiS(from, startS);
  if (to !== "UTC") return tai + aheadOfTaiS(to, startS);
  // Within half a millisecond, so that a printed time falls on the side that it came from.
  return tai - taiMinusUtcS(({ fromS, offsetS }) => fromS + offsetS - startS <= tai + 5e-4);
}

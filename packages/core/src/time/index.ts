/**
 * For authors of clients whose service has its own calendar or time scale, or counts finer than a
 * `Date`. Any other needs only `parseTime` from the main entry, which is built on this.
 * @module @aeon/core/time
 */
export {
  type CalendarDay,
  calendarDay,
  calendarOf,
  dayNumber,
  type Reckoning,
} from "./calendar.ts";
export type { TimeScale } from "./labels.ts";
export { type ReadTimeOptions, readTime, type TimeReading } from "./read.ts";
export { LEAP_SECONDS, type LeapSecond, minuteFromJ2000S, secondsOnScale } from "./scales.ts";

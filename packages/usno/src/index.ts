/**
 * A client for the US Naval Observatory's almanac services. Runs in Node and in browsers.
 * @module @aeon/usno
 */

export type { UsnoOptions } from "./calls/connection.ts";
export type {
  EclipseEvent,
  EclipseKind,
  ListedEclipse,
  LocalEclipse,
  SolarEclipseQuery,
} from "./calls/eclipses.ts";
export type { DateConversion, JulianDateQuery } from "./calls/julian-date.ts";
export type { MoonPhase, MoonPhasesQuery } from "./calls/moon-phases.ts";
export type { Navigation, NavigationBody, NavigationQuery } from "./calls/navigation.ts";
export type { DayEvent, DayState, OneDay, OneDayQuery } from "./calls/one-day.ts";
export type { SiderealStep, SiderealTimeQuery, SiderealTimes } from "./calls/sidereal-time.ts";
export type {
  ClockChange,
  Observance,
  ObservancesQuery,
  Season,
  SeasonsQuery,
} from "./calls/year.ts";
export type { Calendar } from "./facts/calendar.ts";
export type { LocalTime } from "./reply/values.ts";
export type { DateInput } from "./request/dates.ts";
export type { CoordsInput, Place } from "./request/inputs.ts";
export { type UsnoFacility, usno } from "./usno.ts";

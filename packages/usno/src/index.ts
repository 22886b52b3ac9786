/**
 * A client for the US Naval Observatory's almanac services. Runs in Node and in browsers.
 * @module @aeon/usno
 */
export type { Calendar } from "./calendar.ts";
export type { UsnoOptions } from "./connection.ts";
export type { DateInput } from "./dates.ts";
export type {
  EclipseEvent,
  EclipseKind,
  ListedEclipse,
  LocalEclipse,
  SolarEclipseQuery,
} from "./eclipses.ts";
export type { CoordsInput, Place } from "./inputs.ts";
export type { DateConversion, JulianDateQuery } from "./julian-date.ts";
export type { MoonPhase, MoonPhasesQuery } from "./moon-phases.ts";
export type { Navigation, NavigationBody, NavigationQuery } from "./navigation.ts";
export type { DayEvent, DayState, OneDay, OneDayQuery } from "./one-day.ts";
export type { SiderealStep, SiderealTimeQuery, SiderealTimes } from "./sidereal-time.ts";
export { type UsnoFacility, usno } from "./usno.ts";
export type { LocalTime } from "./values.ts";
export type { ClockChange, Observance, ObservancesQuery, Season, SeasonsQuery } from "./year.ts";

/**
 * A client for the US Naval Observatory's almanac services. Runs in Node and in browsers.
 * @module @aeon/usno
 */

// # Make a client

export type { UsnoOptions } from "./calls/connection.ts";
export { type UsnoFacility, usno } from "./usno.ts";

// # Follow the Sun and the Moon

export type {
  EclipseEvent,
  EclipseKind,
  ListedEclipse,
  LocalEclipse,
  SolarEclipseQuery,
} from "./calls/eclipses.ts";
export type { MoonPhase, MoonPhasesQuery } from "./calls/moon-phases.ts";
export type { DayEvent, DayState, OneDay, OneDayQuery } from "./calls/one-day.ts";

// # Convert dates and times

export type { DateConversion, JulianDateQuery } from "./calls/julian-date.ts";
export type { SiderealStep, SiderealTimeQuery, SiderealTimes } from "./calls/sidereal-time.ts";
export type { Calendar } from "./facts/calendar.ts";

// # List the days of a year

export type {
  ClockChange,
  Observance,
  ObservancesQuery,
  Season,
  SeasonsQuery,
} from "./calls/year.ts";

// # Navigate by the stars

export type { Navigation, NavigationBody, NavigationQuery } from "./calls/navigation.ts";

// # Give dates and places

export type { LocalTime } from "./reply/values.ts";
export type { DateInput } from "./request/dates.ts";
export type { CoordsInput, Place } from "./request/inputs.ts";

import type { CallOptions, Facility, Operation, ProgressOptions, Reply } from "@aeon/core";
import { connect, SERVICE, type UsnoOptions } from "./calls/connection.ts";
import {
  type ListedEclipse,
  type LocalEclipse,
  type SolarEclipseQuery,
  solarEclipse,
  solarEclipses,
} from "./calls/eclipses.ts";
import {
  calendarDate,
  type DateConversion,
  type JulianDateQuery,
  julianDate,
} from "./calls/julian-date.ts";
import { type MoonPhase, type MoonPhasesQuery, moonPhases } from "./calls/moon-phases.ts";
import { celestialNavigation, type Navigation, type NavigationQuery } from "./calls/navigation.ts";
import { type OneDay, type OneDayQuery, oneDay } from "./calls/one-day.ts";
import { type SiderealTimeQuery, type SiderealTimes, siderealTime } from "./calls/sidereal-time.ts";
import {
  type ClockChange,
  daylightSaving,
  type Observance,
  type ObservancesQuery,
  observances,
  type Season,
  type SeasonsQuery,
  seasons,
} from "./calls/year.ts";

/**
 * The US Naval Observatory's almanac services.
 * Each call throws `InvalidRequestError`, and sends nothing, if its query is out of range.
 */
export interface UsnoFacility extends Facility {
  /** Rise, set, transit and civil twilight of the Sun and the Moon, from 1700 to 2100. */
  oneDay(query: OneDayQuery, options?: CallOptions): Promise<OneDay>;
  /** From 1700 to 2100. */
  moonPhases(query: MoonPhasesQuery, options?: CallOptions): Promise<MoonPhase[]>;
  /** From 1800 to 2050. More than 9,999 steps take several calls. */
  siderealTime(query: SiderealTimeQuery, options?: ProgressOptions): Promise<SiderealTimes>;
  /** The solar eclipses of a year from 1800 to 2050. */
  solarEclipses(
    query: {
      /** The year, such as 2026. */
      year: number;
    },
    options?: CallOptions,
  ): Promise<ListedEclipse[]>;
  /**
   * One eclipse as it is seen from a place.
   * @throws NotFoundError if it cannot be seen from there.
   */
  solarEclipse(query: SolarEclipseQuery, options?: CallOptions): Promise<LocalEclipse>;
  /** Equinoxes, solstices, perihelion and aphelion, from 1700 to 2100. */
  seasons(query: SeasonsQuery, options?: CallOptions): Promise<Season[]>;
  /** Christian from 1583, Jewish from 360 and Islamic from 622, all to 9999. */
  observances(query: ObservancesQuery, options?: CallOptions): Promise<Observance[]>;
  /** The start and end of US daylight saving time, from 1967 to 9999. */
  daylightSaving(
    query: {
      /** The year, such as 2026. */
      year: number;
    },
    options?: CallOptions,
  ): Promise<ClockChange[]>;
  /** The Julian date of a calendar date, from 4713 BC to AD 9999. */
  julianDate(query: JulianDateQuery, options?: CallOptions): Promise<DateConversion>;
  /** The calendar date of a Julian date from 0 to 5373484.5. */
  calendarDate(
    query: {
      /** The Julian date. */
      jd: number;
    },
    options?: CallOptions,
  ): Promise<DateConversion>;
  /** What is needed to plot lines of position. */
  celestialNavigation(query: NavigationQuery, options?: CallOptions): Promise<Navigation>;
  /** Any other call, with the reply as it is. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of USNO's Astronomical Applications API, version 4. It needs no key.
 * @example
 * ```ts
 * import { usno } from "@aeon/usno";
 *
 * const { events } = await usno().oneDay({ date: "2024-03-05", coords: "38.89,-77.03", tz: -5 });
 * console.log(events.find(({ body, event }) => body === "Sun" && event === "Set")?.local);
 * ```
 */
export function usno(options: UsnoOptions = {}): UsnoFacility {
  const { transport, ask } = connect(options);
  return {
    id: SERVICE,
    name: "US Naval Observatory",
    oneDay: (...call) => oneDay(ask, ...call),
    moonPhases: (...call) => moonPhases(ask, ...call),
    siderealTime: (...call) => siderealTime(ask, ...call),
    solarEclipses: (...call) => solarEclipses(ask, ...call),
    solarEclipse: (...call) => solarEclipse(ask, ...call),
    seasons: (...call) => seasons(ask, ...call),
    observances: (...call) => observances(ask, ...call),
    daylightSaving: (...call) => daylightSaving(ask, ...call),
    julianDate: (...call) => julianDate(ask, ...call),
    calendarDate: (...call) => calendarDate(ask, ...call),
    celestialNavigation: (...call) => celestialNavigation(ask, ...call),
    raw: (operation) => transport.send(operation),
  };
}

import type { AngleInput } from "@aeon/core";
import type { WindowInput } from "@aeon/core/requests";

/** The parameters of the older URL trigger, which clones a template observation that is On Hold. */
export interface UrlTrigger {
  /** Such as `GN-2027A-Q-102`. Its prefix chooses the telescope. */
  prog: string;
  /** The template's number. Give this or `obs`. */
  obsnum?: number;
  /** The template's name. */
  obs?: string;
  /** The target's name. */
  target: string;
  /** J2000, in degrees or sexagesimal hours. */
  ra: AngleInput;
  /** J2000, in degrees. */
  dec: AngleInput;
  /** True triggers the observation. False still creates it, and leaves it On Hold. */
  ready: boolean;
  /** Such as `18.5/r/AB,17.9/J/Vega`. */
  mags?: string;
  /** Whole seconds, from 1 to 1,200. It does not change the template's iterators. */
  exptime?: number;
  /** In degrees east of north. Default 0, whatever the template has. */
  posangle?: number;
  /** For the observer. */
  note?: string;
  /** The note's heading. */
  noteTitle?: string;
  /** The group that the observation goes into. */
  group?: string;
  /** In place of the next three, in any form of time. It is rounded up to whole hours. */
  window?: WindowInput;
  /** `YYYY-MM-DD` in UTC. */
  windowDate?: string;
  /** `HH:mm` in UTC. */
  windowTime?: string;
  /** In whole hours. */
  windowDuration?: number;
  /** What the next two limit. */
  elevationType?: "none" | "airmass" | "hourAngle";
  /** An airmass from 1 to 3, or an hour angle from -5.5 to 5.5 hours. */
  elevationMin?: number;
  /** In the same measure. */
  elevationMax?: number;
  /** The guide star's right ascension. A guide star needs this, `gsdec` and `gsprobe`. */
  gsra?: AngleInput;
  /** The guide star's declination. */
  gsdec?: AngleInput;
  /** The probe that follows it. */
  gsprobe?: "PWFS1" | "PWFS2" | "OIWFS" | "AOWFS";
  /** The guide star's name. */
  gstarget?: string;
  /** Its magnitudes, written as `mags` is. */
  gsmags?: string;
}

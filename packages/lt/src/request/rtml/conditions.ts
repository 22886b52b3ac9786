import { SKY_UNITS } from "../write.ts";
import type { Cursor } from "./cursor.ts";
import { readSeries, readWindow } from "./timing.ts";

const USUAL_PRIORITY = 3;

/** The children of a Schedule that must be equal in all Schedules. */
export const CONDITIONS = [
  "DateTimeConstraint",
  "SeriesConstraint",
  "AirmassConstraint",
  "SeeingConstraint",
  "SkyConstraint",
  "ExtinctionConstraint",
  "MoonConstraint",
  "Priority",
] as const;

function readLimits(
  constraint: Cursor | undefined,
  least: number,
): { most?: number | undefined; fewest?: number } {
  if (!constraint) return {};
  const fewest = ("minimum" in constraint.element.attributes && constraint.number("minimum")) || 0;
  if (fewest > least) constraint.warning("ignored", `The server ignores the minimum of ${fewest}.`);
  return { most: constraint.number("maximum"), fewest };
}

function readMoonDeg(constraint: Cursor | undefined): number | undefined {
  const distance = constraint?.child("Distance");
  distance?.allows(["degrees"], "units");
  const suggestion = "Limit the sky's brightness with a SkyConstraint.";
  constraint?.warning("ignored", "The server never stores a MoonConstraint.", suggestion);
  return distance?.number();
}

function readSky(
  constraint: Cursor | undefined,
  moonDeg = 30,
): { mag?: number | undefined; word?: string | undefined } {
  if (!constraint) return {};
  constraint.expects(["Flux", "Units", "Brightness"]).child("Units")?.oneOf([SKY_UNITS]);
  const word = constraint.child("Brightness")?.oneOf(["dark", "grey", "gray", "bright"]);
  const flux = constraint.child("Flux");
  return { word, mag: flux ? flux.number() : word === "dark" || moonDeg < 30 ? 1.5 : 4 };
}

function readClouds(constraint: Cursor | undefined): string | undefined {
  return constraint
    ?.expects(["Clouds"])
    .child("Clouds")
    ?.oneOf(["clear", "light", "scattered", "heavy"]);
}

function readPriority(priority: Cursor | undefined): number {
  const value = priority?.whole() ?? USUAL_PRIORITY;
  if (value === 0) {
    const message =
      "Priority 0 takes over the telescope at once, ignores every constraint, and cannot be aborted.";
    priority?.error("override", message, "Aeon does not send it. Leave Priority out.");
  }
  return value;
}

/** What a Schedule says of the whole group. */
export interface Conditions {
  /** In the fields of a request. */
  fields: object;
  /** What the server compares between Schedules. */
  compared: Record<(typeof CONDITIONS)[number], unknown>;
}

/** @param isFirst - The request's fields come from the first Schedule, and so do their lines. */
export function readConditions(schedule: Cursor, isFirst: boolean): Conditions {
  const find = (name: (typeof CONDITIONS)[number], ...path: string[]): Cursor | undefined => {
    const found = schedule.child(name);
    if (isFirst && path.length > 0) (found ?? schedule).holds(...path);
    return found;
  };
  const window = readWindow(find("DateTimeConstraint", "window"));
  const repeats = find("SeriesConstraint", "series");
  const series = repeats && readSeries(repeats, window);
  const airmass = readLimits(find("AirmassConstraint", "constraints", "maxAirmass"), 1);
  const seeing = readLimits(find("SeeingConstraint", "constraints", "maxSeeingArcsec"), 0);
  const moonDeg = readMoonDeg(find("MoonConstraint"));
  const sky = readSky(find("SkyConstraint", "constraints", "maxSkyBrightnessMag"), moonDeg);
  const clouds = readClouds(find("ExtinctionConstraint"));
  const constraints = {
    maxAirmass: airmass.most,
    maxSeeingArcsec: seeing.most,
    maxSkyBrightnessMag: sky.mag,
    photometric: clouds === "clear",
  };
  return {
    fields: { window, constraints, series },
    compared: {
      DateTimeConstraint: window,
      SeriesConstraint: repeats && [series, Number(repeats.all("Count").at(-1)?.element.text)],
      AirmassConstraint: airmass,
      SeeingConstraint: seeing,
      SkyConstraint: sky,
      ExtinctionConstraint: clouds,
      MoonConstraint: moonDeg,
      Priority: readPriority(find("Priority")),
    },
  };
}

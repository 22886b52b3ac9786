import { InputError, quote, type Site, suggestChoice, type TimeInput } from "@aeon/core";
import { within } from "../limits.ts";
import { DEG } from "../math/vector.ts";
import { altitudeAt } from "../positions.ts";
import { checkedReach } from "./reach.ts";
import { Skyline } from "./skyline.ts";

/** How dark it must be: the Sun has set, or is 6°, 12° or 18° down. `none` allows daylight. */
export type Twilight = "none" | "sunset" | "civil" | "nautical" | "astronomical";

/** What must hold for a target to be observable, beside the site's own limits. */
export interface Constraints {
  /** sec z, without refraction. Default: down to the site's horizon. */
  maxAirmass?: number | undefined;
  /** The lowest altitude, without refraction. The site's horizon holds too. Default: that alone. */
  minAltitudeDeg?: number | undefined;
  /** Default `nautical`. */
  twilight?: Twilight | undefined;
  /** In place of `twilight`: the highest that the Sun's centre may stand, such as -15. */
  maxSunAltitudeDeg?: number | undefined;
  /** Topocentric distance from the Moon's centre, also while the Moon is down. Default 0. */
  minMoonDeg?: number | undefined;
  /** The lit fraction of the Moon, from 0 to 1. It counts only while the Moon is up. Default 1. */
  maxMoonPhase?: number | undefined;
}

/** When to look, and under what constraints. */
export interface VisibilityQuery extends Constraints {
  /** When to begin looking. */
  start: TimeInput;
  /** At most 3,660 days after the start. */
  end: TimeInput;
  /** What relative times count from. Default: the clock. */
  now?: Date | undefined;
}

/** Whole nights, each from the Sun's transit at the site to its next, and the constraints. */
export interface NightQuery extends Constraints {
  /** The local date of the first evening, `tonight` or `tomorrow`. A time names its night. */
  date: TimeInput;
  /** How many nights, up to 3,660. Default 1. */
  nights?: number | undefined;
  /** What `tonight` and relative times count from. Default: the clock. */
  now?: Date | undefined;
}

/** The site's limits and the constraints together, checked and with every default filled in. */
export interface Rules {
  sunBelowDeg: number;
  minAltitudeDeg: number;
  maxAltitudeDeg: number;
  eastRad: number;
  westRad: number;
  minMoonDeg: number;
  maxMoonPhase: number;
  skyline: Skyline | undefined;
  reach: Site["reach"];
}

/** The altitude of the Sun's centre. At sunset, 34′ of refraction and 16′ of radius hide its limb. */
export const SUN_BELOW_DEG: Record<Twilight, number> = {
  none: 90,
  sunset: -50 / 60,
  civil: -6,
  nautical: -12,
  astronomical: -18,
};

export const NO_RULES: Rules = {
  sunBelowDeg: 90,
  minAltitudeDeg: -90,
  maxAltitudeDeg: 90,
  eastRad: -Math.PI,
  westRad: Math.PI,
  minMoonDeg: 0,
  maxMoonPhase: 1,
  skyline: undefined,
  reach: undefined,
};

const KEYS = [
  ...["start", "end", "date", "nights", "now"],
  ...[
    "maxAirmass",
    "minAltitudeDeg",
    "twilight",
    "maxSunAltitudeDeg",
    "minMoonDeg",
    "maxMoonPhase",
  ],
];

/** The altitude that the Sun must stay below. */
export function sunLimitDeg({ twilight, maxSunAltitudeDeg }: Constraints): number {
  if (maxSunAltitudeDeg !== undefined) {
    if (twilight === undefined) return within("The Sun's altitude", maxSunAltitudeDeg, -90, 90);
    throw new InputError("Give a twilight or an altitude of the Sun, not both.");
  }
  if (twilight === undefined) return SUN_BELOW_DEG.nautical;
  if (Object.hasOwn(SUN_BELOW_DEG, twilight)) return SUN_BELOW_DEG[twilight];
  const choices = suggestChoice(twilight, Object.keys(SUN_BELOW_DEG));
  throw new InputError(`${quote(twilight)} is not a twilight. ${choices}`);
}

export function rulesOf(site: Site, query: Constraints): Rules {
  const unknown = Object.keys(query).find((key) => !KEYS.includes(key));
  if (unknown) {
    throw new InputError(
      `There is no constraint ${quote(unknown)}. ${suggestChoice(unknown, KEYS)}`,
    );
  }
  const { maxAirmass, minAltitudeDeg = -90, minMoonDeg = 0, maxMoonPhase = 1 } = query;
  const [eastH, westH] = site.hourAngleLimitsH ?? [-12, 12];
  return {
    sunBelowDeg: sunLimitDeg(query),
    minAltitudeDeg: Math.max(
      within("The horizon", site.horizonDeg ?? 0, -90, 90),
      within("The lowest altitude", minAltitudeDeg, -90, 90),
      maxAirmass === undefined ? -90 : altitudeAt(within("The airmass limit", maxAirmass, 1)),
    ),
    maxAltitudeDeg: 90 - within("The zenith blind spot", site.zenithBlindSpotDeg ?? 0, 0, 90),
    eastRad: within("The eastern hour-angle limit", eastH, -12, 12) * 15 * DEG,
    westRad: within("The western hour-angle limit", westH, eastH, 12) * 15 * DEG,
    minMoonDeg: within("The Moon distance", minMoonDeg, 0, 180),
    maxMoonPhase: within("The Moon phase", maxMoonPhase, 0, 1),
    skyline: site.horizonMask?.length ? new Skyline(site.horizonMask) : undefined,
    reach: site.reach && checkedReach(site.reach),
  };
}

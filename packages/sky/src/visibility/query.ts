import {
  DAY_MS,
  formatTime,
  InputError,
  quote,
  type Site,
  suggestChoice,
  type TimeInput,
} from "@aeon/core";
import { instantMs, within } from "../limits.ts";
import type { Span } from "../math/spans.ts";
import { DEG } from "../math/vector.ts";
import { altitudeAt } from "../positions.ts";

/** How dark it must be: the Sun has set, or is 6°, 12° or 18° down. `none` allows daylight. */
export type Twilight = "none" | "sunset" | "civil" | "nautical" | "astronomical";

/** What must hold for a target to be observable, beside the site's own limits. */
export interface Constraints {
  /** sec z, without refraction. Default: down to the site's horizon. */
  maxAirmass?: number | undefined;
  /** Default `nautical`. */
  twilight?: Twilight | undefined;
  /** Topocentric distance from the Moon's centre, also while the Moon is down. Default 0. */
  minMoonDeg?: number | undefined;
  /** The lit fraction of the Moon, from 0 to 1. It counts only while the Moon is up. Default 1. */
  maxMoonPhase?: number | undefined;
}

/** When to look, and under what constraints. */
export interface VisibilityQuery extends Constraints {
  /** When to start looking. */
  start: TimeInput;
  /** At most 3,660 days after the start. */
  end: TimeInput;
  /** What relative times count from. Default: the clock. */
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
};

const LONGEST_DAYS = 3660;
const KEYS = ["start", "end", "now", "maxAirmass", "twilight", "minMoonDeg", "maxMoonPhase"];

export function rangeOf(query: VisibilityQuery): Span {
  const now = query.now ?? new Date();
  const [start, end] = [instantMs(query.start, now), instantMs(query.end, now)];
  if (end <= start) {
    const [from, to] = [start, end].map((ms) => formatTime(new Date(ms)));
    throw new InputError(`The end, ${to}, must come after the start, ${from}.`);
  }
  if (end - start > LONGEST_DAYS * DAY_MS) {
    const days = Math.ceil((end - start) / DAY_MS);
    throw new InputError(`The range is ${days} days long, but the limit is ${LONGEST_DAYS}.`);
  }
  return [start, end];
}

export function rulesOf(site: Site, query: VisibilityQuery): Rules {
  const unknown = Object.keys(query).find((key) => !KEYS.includes(key));
  if (unknown) {
    throw new InputError(
      `There is no constraint ${quote(unknown)}. ${suggestChoice(unknown, KEYS)}`,
    );
  }
  const { maxAirmass, twilight = "nautical", minMoonDeg = 0, maxMoonPhase = 1 } = query;
  if (!Object.hasOwn(SUN_BELOW_DEG, twilight)) {
    const choices = suggestChoice(twilight, Object.keys(SUN_BELOW_DEG));
    throw new InputError(`${quote(twilight)} is not a twilight. ${choices}`);
  }
  const [eastH, westH] = site.hourAngleLimitsH ?? [-12, 12];
  return {
    sunBelowDeg: SUN_BELOW_DEG[twilight],
    minAltitudeDeg: Math.max(
      within("The horizon", site.horizonDeg ?? 0, -90, 90),
      maxAirmass === undefined ? -90 : altitudeAt(within("The airmass limit", maxAirmass, 1)),
    ),
    maxAltitudeDeg: 90 - within("The zenith blind spot", site.zenithBlindSpotDeg ?? 0, 0, 90),
    eastRad: within("The eastern hour-angle limit", eastH, -12, 12) * 15 * DEG,
    westRad: within("The western hour-angle limit", westH, eastH, 12) * 15 * DEG,
    minMoonDeg: within("The Moon distance", minMoonDeg, 0, 180),
    maxMoonPhase: within("The Moon phase", maxMoonPhase, 0, 1),
  };
}

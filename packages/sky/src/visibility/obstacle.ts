import type { Reach, Site } from "@aeon/core";
import { moon, moonPhase } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import type { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import type { Span } from "../math/spans.ts";
import { angleBetween, DEG } from "../math/vector.ts";
import { airmassAt } from "../positions.ts";
import { peakOf } from "./peak.ts";
import { type Constraints, NO_RULES, type Rules, SUN_BELOW_DEG } from "./query.ts";
import { arcsAt, describeDeclinations, placeOf } from "./reach.ts";
import { Solver } from "./solver.ts";

/** Why a target has no window. */
export interface Obstacle {
  /** The constraints are applied in this order, and this one took the last of the time. */
  constraint:
    | "reach"
    | "horizon"
    | "airmass"
    | "twilight"
    | "hour-angle"
    | "zenith"
    | "moon-distance"
    | "moon-phase";
  /** One sentence, with the value and the limit. */
  message: string;
}

/** Adds some of the rules, and words their effect on what the earlier ones had left. */
type Stage = [rules: Partial<Rules>, blame: (target: SkyTarget, left: Span[]) => Obstacle];

const round = (value: number, decimals = 1): number => Number(value.toFixed(decimals));

function stagesOf(
  site: Site,
  observer: Observer,
  rules: Rules,
  range: Span,
  asked: Constraints,
): Stage[] {
  const { minAltitudeDeg, maxAltitudeDeg, eastRad, westRad, minMoonDeg, maxMoonPhase } = rules;
  const { horizonDeg = 0, hourAngleLimitsH = [] } = site;

  function tooLow(target: SkyTarget): Obstacle {
    const peakDeg = peakOf(observer, trackOf(target), [range]).altitudeDeg;
    if (peakDeg < horizonDeg || minAltitudeDeg === horizonDeg) {
      const message = `It climbs no higher than ${round(peakDeg)}°, and the horizon is at ${horizonDeg}°.`;
      return { constraint: "horizon", message };
    }
    if (minAltitudeDeg === asked.minAltitudeDeg) {
      const message = `It climbs no higher than ${round(peakDeg)}°, and the limit is ${minAltitudeDeg}°.`;
      return { constraint: "horizon", message };
    }
    const [best, limit] = [peakDeg, minAltitudeDeg].map((deg) => round(airmassAt(deg), 3));
    return {
      constraint: "airmass",
      message: `Its best airmass is ${best}, and the limit is ${limit}.`,
    };
  }

  const beyondReach =
    (reach: Reach) =>
    (target: SkyTarget): Obstacle => {
      const { decDeg } = placeOf(reach, observer, trackOf(target)(range[0]), range[0]);
      const message =
        arcsAt(reach, decDeg).length > 0
          ? "It stays outside the hour angles that the telescope reaches at its declination."
          : `Its declination is ${round(decDeg)}°, and the telescope reaches only ${describeDeclinations(reach)}.`;
      return { constraint: "reach", message };
    };

  function nearMoon(target: SkyTarget, left: Span[]): Obstacle {
    const track = trackOf(target);
    const widest = left
      .flat()
      .map((ms) => angleBetween(observer.look(track, ms), observer.look(moon, ms)))
      .reduce((a, b) => Math.max(a, b));
    const message = `The Moon is only ${round(widest / DEG)}° away, and the limit is ${minMoonDeg}°.`;
    return { constraint: "moon-distance", message };
  }

  function brightMoon(_: SkyTarget, left: Span[]): Obstacle {
    const dimmest = left.flat().reduce((least, ms) => Math.min(least, moonPhase(ms)), 1);
    const message = `The Moon is up and ${round(dimmest * 100)}% lit, and the limit is ${round(maxMoonPhase * 100)}%.`;
    return { constraint: "moon-phase", message };
  }

  const plainly = (constraint: Obstacle["constraint"], message: string) => (): Obstacle => ({
    constraint,
    message,
  });
  const outOfReach = `While high enough and dark, it is outside the hour angles ${hourAngleLimitsH.map((hours) => round(hours, 2)).join(" to ")} h.`;
  const overhead = `While it could be seen, it is within the blind spot, ${round(90 - maxAltitudeDeg)}° around the zenith.`;
  const { reach } = rules;
  const placed = reach ? "within the telescope's reach" : "high enough";
  return [
    ...(reach ? [[{ reach }, beyondReach(reach)] satisfies Stage] : []),
    [{ minAltitudeDeg }, tooLow],
    [
      { sunBelowDeg: rules.sunBelowDeg },
      plainly("twilight", `It is ${placed} only while the Sun is ${tooBright(rules)}.`),
    ],
    [
      { skyline: rules.skyline },
      plainly("horizon", "While high enough and dark, it is behind the horizon mask."),
    ],
    [{ eastRad, westRad }, plainly("hour-angle", outOfReach)],
    [{ maxAltitudeDeg }, plainly("zenith", overhead)],
    [{ minMoonDeg }, nearMoon],
    [{ maxMoonPhase }, brightMoon],
  ];
}

const tooBright = ({ sunBelowDeg }: Rules): string =>
  sunBelowDeg === SUN_BELOW_DEG.sunset ? "up" : `above ${sunBelowDeg}°`;

/** Makes the function that tells why a target has no window, or gives undefined if it has one. */
export function obstacleFinder(
  site: Site,
  observer: Observer,
  rules: Rules,
  range: Span,
  asked: Constraints,
): (target: SkyTarget) => Obstacle | undefined {
  if (
    new Solver(observer, { ...NO_RULES, sunBelowDeg: rules.sunBelowDeg }, range).dark.length === 0
  ) {
    return () => ({
      constraint: "twilight",
      message: `The Sun is ${tooBright(rules)} all the time.`,
    });
  }
  let applied = NO_RULES;
  const stages = stagesOf(site, observer, rules, range, asked).map(([added, blame]) => {
    applied = { ...applied, ...added };
    return { solver: new Solver(observer, applied, range), blame };
  });
  return (target) => {
    let left = [range];
    for (const { solver, blame } of stages) {
      const spans = solver.spans(target);
      if (spans.length === 0) return blame(target, left);
      left = spans;
    }
    return undefined;
  };
}

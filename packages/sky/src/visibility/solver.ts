import { DAY_MS } from "@aeon/core";
import { apparentDirection, type Earth, earthAt, SPIN } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import type { Observer } from "../bodies/observer.ts";
import { type Star, starFromEarth, toStar } from "../bodies/star.ts";
import { STAR_DISTANCE_AU, trackOf } from "../bodies/target.ts";
import { appendWhere, where } from "../math/crossings.ts";
import { append, type Span } from "../math/spans.ts";
import { acos, DEG, scaled, TURN, type Vector, wrapRad } from "../math/vector.ts";
import { aboveSkyline, farFromMoon, movingConditions } from "./conditions.ts";
import { darkSpans } from "./darkness.ts";
import type { Rules } from "./query.ts";
import { starInReach } from "./reach.ts";

/** At most a day of darkness. A star's apparent place changes by under 0.3″ from its middle. */
interface Stretch {
  start: number;
  end: number;
  middle: number;
  earth: Earth;
  /** At the middle. */
  siderealRad: number;
  /** How far the Earth turns from the middle to the end. */
  halfRad: number;
}

/** More than a star's apparent place moves in a few months. */
const DRIFT_RAD = 0.05 * DEG;

const directionIn = ({ earth, middle }: Stretch, star: Star): Vector =>
  apparentDirection(earth, starFromEarth(star, earth, middle));

function stretchesOf(observer: Observer, dark: readonly Span[]): Stretch[] {
  const stretches: Stretch[] = [];
  for (const [from, to] of dark) {
    for (let start = from; start < to; start += DAY_MS) {
      const end = Math.min(start + DAY_MS, to);
      const middle = (start + end) / 2;
      const siderealRad = wrapRad(observer.siderealRad(middle));
      const halfRad = (end - middle) * SPIN;
      stretches.push({ start, end, middle, earth: earthAt(middle), siderealRad, halfRad });
    }
  }
  return stretches;
}

/** Finds when targets meet one set of rules at one site. What they share is computed once. */
export class Solver {
  readonly dark: Span[];
  readonly #observer: Observer;
  readonly #rules: Rules;
  readonly #sinLowest: number;
  readonly #sinHighest: number;
  #knownStretches: Stretch[] | undefined;

  constructor(observer: Observer, rules: Rules, range: Span) {
    this.#observer = observer;
    this.#rules = rules;
    this.#sinLowest = Math.sin(rules.minAltitudeDeg * DEG);
    this.#sinHighest = Math.sin(rules.maxAltitudeDeg * DEG);
    this.dark = darkSpans(observer, rules, range);
  }

  get #stretches(): Stretch[] {
    this.#knownStretches ??= stretchesOf(this.#observer, this.dark);
    return this.#knownStretches;
  }

  spans(target: SkyTarget): Span[] {
    if (target.kind === "sidereal") return this.starSpans(toStar(target));
    const conditions = movingConditions(this.#observer, this.#rules, trackOf(target));
    return conditions.reduce((spans, condition) => where(condition, spans), this.dark);
  }

  starSpans(star: Star): Span[] {
    const found: Span[] = [];
    for (const stretch of this.#stretches) this.#addStretch(found, stretch, star);
    return found;
  }

  /** When a target's first window opens. For a range of up to a few months. */
  firstStart(target: SkyTarget): number | undefined {
    if (target.kind !== "sidereal") return this.spans(target)[0]?.[0];
    const [first] = this.#stretches;
    if (!first) return undefined;
    // One rough place rules out the nights in which the star stays low, at a subtraction each.
    const star = toStar(target);
    const rough = directionIn(first, star);
    const reach = this.#hourAngleAt(this.#sinLowest - DRIFT_RAD, rough);
    if (reach === 0) return undefined;
    const raRad = Math.atan2(rough.y, rough.x);
    const found: Span[] = [];
    for (const stretch of this.#stretches) {
      if (Math.abs(wrapRad(stretch.siderealRad - raRad)) > reach + stretch.halfRad) continue;
      this.#addStretch(found, stretch, star);
      if (found.length > 0) break;
    }
    return found[0]?.[0];
  }

  /** A star's limits are hour angles, so their times come in closed form. */
  #addStretch(found: Span[], stretch: Stretch, star: Star): void {
    const direction = directionIn(stretch, star);
    const reach = this.#hourAngleAt(this.#sinLowest, direction);
    if (reach === 0) return;
    const blind = this.#sinHighest < 1 ? this.#hourAngleAt(this.#sinHighest, direction) : 0;
    const east = Math.max(-reach, this.#rules.eastRad);
    const west = Math.min(reach, this.#rules.westRad);

    const { halfRad, siderealRad } = stretch;
    const hourAngle = siderealRad - Math.atan2(direction.y, direction.x);
    const firstTransit = Math.ceil((hourAngle - halfRad - west) / TURN) * TURN - hourAngle;
    for (let transit = firstTransit; transit + east < halfRad; transit += TURN) {
      if (blind === 0) {
        this.#addArc(found, stretch, direction, transit + east, transit + west);
      } else {
        this.#addArc(found, stretch, direction, transit + east, transit + Math.min(west, -blind));
        this.#addArc(found, stretch, direction, transit + Math.max(east, blind), transit + west);
      }
    }
  }

  /** The hour angle at which a star sinks to an altitude: 0 if never above it, π if always. */
  #hourAngleAt(sinAltitude: number, { x, y, z }: Vector): number {
    const { sinLatitude, cosLatitude } = this.#observer;
    const swing = cosLatitude * Math.sqrt(x * x + y * y);
    return acos((sinAltitude - sinLatitude * z) / swing);
  }

  /** @param from - How far the Earth has turned since the stretch's middle, in radians. */
  #addArc(found: Span[], stretch: Stretch, direction: Vector, from: number, to: number): void {
    // Rounded outward, so that the arcs of a star that never sets join up.
    const start = Math.max(stretch.start, Math.floor(stretch.middle + from / SPIN));
    const end = Math.min(stretch.end, Math.ceil(stretch.middle + to / SPIN));
    if (to <= from || end <= start) return;
    const { minMoonDeg, reach, skyline } = this.#rules;
    if (reach || skyline) this.#addUnobstructed(found, direction, [start, end]);
    else if (minMoonDeg === 0) append(found, start, end);
    else appendWhere(farFromMoon(this.#observer, direction, minMoonDeg), start, end, found);
  }

  /** The rarer limits, kept apart so that they cost the usual query nothing. */
  #addUnobstructed(found: Span[], direction: Vector, arc: Span): void {
    const { minMoonDeg, reach, skyline } = this.#rules;
    const place = scaled(direction, STAR_DISTANCE_AU);
    let spans = reach ? starInReach(reach, this.#observer, direction, arc) : [arc];
    if (skyline)
      spans = where(
        aboveSkyline(this.#observer, () => place, skyline),
        spans,
      );
    if (minMoonDeg > 0) spans = where(farFromMoon(this.#observer, direction, minMoonDeg), spans);
    for (const [start, end] of spans) append(found, start, end);
  }
}

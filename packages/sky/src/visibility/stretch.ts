import { type Earth, earthAt, SPIN } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import { apparentStar, type Star } from "../bodies/star.ts";
import { STAR_DISTANCE_AU } from "../bodies/target.ts";
import { where } from "../math/crossings.ts";
import { append, type Span } from "../math/spans.ts";
import { DEG, scaled, TURN, type Vector, wrapRad } from "../math/vector.ts";
import { aboveSkyline } from "./conditions.ts";
import { MoonGuard } from "./moon-guard.ts";
import type { Rules } from "./query.ts";
import { starInReach } from "./reach.ts";

/** More than aberration moves a star. */
const SLACK_DEG = 0.02;

/** The hour angle at which a star sinks to an altitude: 0 if never above it, π if always. */
export function hourAngleAt(observer: Observer, sinAltitude: number, { x, y, z }: Vector): number {
  const swing = observer.cosLatitude * Math.sqrt(x * x + y * y);
  const cosine = (sinAltitude - observer.sinLatitude * z) / swing;
  return cosine >= 1 ? 0 : cosine <= -1 ? Math.PI : Math.acos(cosine);
}

/** At most a day of darkness. A star's apparent place changes by under 0.3″ from its middle. */
export class Stretch {
  /** At the middle. */
  readonly siderealRad: number;
  /** How far the Earth turns from the middle to the end. */
  readonly halfRad: number;
  readonly #observer: Observer;
  readonly #rules: Rules;
  readonly #start: number;
  readonly #end: number;
  readonly #middle: number;
  readonly #earth: Earth;
  readonly #sinLowest: number;
  readonly #moonGuard: MoonGuard | undefined;

  constructor(observer: Observer, rules: Rules, start: number, end: number) {
    const middle = (start + end) / 2;
    this.siderealRad = wrapRad(observer.siderealRad(middle));
    this.halfRad = (end - middle) * SPIN;
    this.#observer = observer;
    this.#rules = rules;
    this.#start = start;
    this.#end = end;
    this.#middle = middle;
    this.#earth = earthAt(middle);
    this.#sinLowest = Math.sin(rules.minAltitudeDeg * DEG);
    this.#moonGuard =
      rules.minMoonDeg > 0 ? new MoonGuard(observer, rules.minMoonDeg, start, end) : undefined;
  }

  /** The declinations in the ICRS outside which no fixed star rises high enough. */
  get declinationsDeg(): [south: number, north: number] {
    const latitudeDeg = Math.asin(this.#observer.sinLatitude) / DEG;
    const precessionDeg = Math.acos(Math.min(this.#earth.zAxis.z, 1)) / DEG;
    const reachDeg = 90 - this.#rules.minAltitudeDeg + precessionDeg + SLACK_DEG;
    return [latitudeDeg - reachDeg, latitudeDeg + reachDeg];
  }

  directionOf(star: Star): Vector {
    return apparentStar(star, this.#earth, this.#middle);
  }

  /** A star's limits are hour angles, so their times come in closed form. */
  appendWindows(found: Span[], star: Star): void {
    const direction = apparentStar(star, this.#earth, this.#middle);
    const reach = hourAngleAt(this.#observer, this.#sinLowest, direction);
    if (reach === 0) return;
    const { maxAltitudeDeg, eastRad, westRad } = this.#rules;
    const blind =
      maxAltitudeDeg < 90
        ? hourAngleAt(this.#observer, Math.sin(maxAltitudeDeg * DEG), direction)
        : 0;
    const east = Math.max(-reach, eastRad);
    const west = Math.min(reach, westRad);

    const { halfRad, siderealRad } = this;
    const hourAngle = siderealRad - Math.atan2(direction.y, direction.x);
    const firstTransit = Math.ceil((hourAngle - halfRad - west) / TURN) * TURN - hourAngle;
    for (let transit = firstTransit; transit + east < halfRad; transit += TURN) {
      if (blind === 0) {
        this.#appendArc(found, direction, transit + east, transit + west);
      } else {
        this.#appendArc(found, direction, transit + east, transit + Math.min(west, -blind));
        this.#appendArc(found, direction, transit + Math.max(east, blind), transit + west);
      }
    }
  }

  /** @param from - How far the Earth has turned since the middle, in radians. */
  #appendArc(found: Span[], direction: Vector, from: number, to: number): void {
    // Rounded outward, so that the arcs of a star that never sets join up.
    const start = Math.max(this.#start, Math.floor(this.#middle + from / SPIN));
    const end = Math.min(this.#end, Math.ceil(this.#middle + to / SPIN));
    if (to <= from || end <= start) return;
    const { reach, skyline } = this.#rules;
    if (reach || skyline) this.#appendUnobstructed(found, direction, [start, end]);
    else if (this.#moonGuard) this.#moonGuard.appendClear(found, direction, start, end);
    else append(found, start, end);
  }

  /** The rarer limits, kept apart so that they cost the usual query nothing. */
  #appendUnobstructed(found: Span[], direction: Vector, arc: Span): void {
    const { reach, skyline } = this.#rules;
    const place = scaled(direction, STAR_DISTANCE_AU);
    const reached = reach ? starInReach(reach, this.#observer, direction, arc) : [arc];
    const clear = skyline && aboveSkyline(this.#observer, () => place, skyline);
    for (const [start, end] of clear ? where(clear, reached) : reached) {
      if (this.#moonGuard) this.#moonGuard.appendClear(found, direction, start, end);
      else append(found, start, end);
    }
  }
}

/** When a star is observable. */
export function starSpans(stretches: readonly Stretch[], star: Star): Span[] {
  const found: Span[] = [];
  for (let index = 0; index < stretches.length; index++)
    stretches[index]?.appendWindows(found, star);
  return found;
}

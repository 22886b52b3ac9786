import { DAY_MS, type Target } from "@aeon/core";
import { apparentDirection, type Earth, earthAt, SPIN } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import { type Star, starFromEarth, toStar } from "../bodies/star.ts";
import { trackOf } from "../bodies/target.ts";
import { appendWhere, where } from "../math/crossings.ts";
import { append, type Span } from "../math/spans.ts";
import { acos, DEG, TURN, type Vector } from "../math/vector.ts";
import { darkSpans, farFromMoon, movingConditions } from "./conditions.ts";
import type { Rules } from "./query.ts";

/** At most a day of darkness. A star's apparent place changes by under 0.3″ from its middle. */
interface Stretch {
  start: number;
  end: number;
  middle: number;
  earth: Earth;
  /** At the middle. */
  siderealRad: number;
}

/** Finds when targets meet one set of rules at one site. What they share is computed once. */
export class Solver {
  readonly dark: Span[];
  readonly #observer: Observer;
  readonly #rules: Rules;
  readonly #stretches: Stretch[] = [];
  readonly #sinLowest: number;
  readonly #sinHighest: number;

  constructor(observer: Observer, rules: Rules, range: Span) {
    this.#observer = observer;
    this.#rules = rules;
    this.#sinLowest = Math.sin(rules.minAltitudeDeg * DEG);
    this.#sinHighest = Math.sin(rules.maxAltitudeDeg * DEG);
    this.dark = darkSpans(observer, rules, range);
    for (const [from, to] of this.dark) {
      for (let start = from; start < to; start += DAY_MS) {
        const end = Math.min(start + DAY_MS, to);
        const middle = (start + end) / 2;
        const siderealRad = observer.siderealRad(middle);
        this.#stretches.push({ start, end, middle, earth: earthAt(middle), siderealRad });
      }
    }
  }

  spans(target: Target): Span[] {
    if (target.kind === "sidereal") return this.starSpans(toStar(target));
    const conditions = movingConditions(this.#observer, this.#rules, trackOf(target));
    return conditions.reduce((spans, condition) => where(condition, spans), this.dark);
  }

  /** A star's limits are hour angles, so their times come in closed form. */
  starSpans(star: Star): Span[] {
    const found: Span[] = [];
    for (const stretch of this.#stretches) {
      const { earth, middle } = stretch;
      const direction = apparentDirection(earth, starFromEarth(star, earth, middle));
      const reach = this.#hourAngleAt(this.#sinLowest, direction);
      if (reach === 0) continue;
      const blind = this.#sinHighest < 1 ? this.#hourAngleAt(this.#sinHighest, direction) : 0;
      const east = Math.max(-reach, this.#rules.eastRad);
      const west = Math.min(reach, this.#rules.westRad);

      const now = stretch.siderealRad - Math.atan2(direction.y, direction.x);
      const half = (stretch.end - middle) * SPIN;
      // Each turn is one transit whose arc may reach into the stretch.
      for (
        let turn = Math.ceil((now - half - west) / TURN);
        turn * TURN + east < now + half;
        turn++
      ) {
        const transit = turn * TURN - now;
        if (blind === 0) {
          this.#addArc(found, stretch, direction, transit + east, transit + west);
        } else {
          this.#addArc(found, stretch, direction, transit + east, transit + Math.min(west, -blind));
          this.#addArc(found, stretch, direction, transit + Math.max(east, blind), transit + west);
        }
      }
    }
    return found;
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
    const { minMoonDeg } = this.#rules;
    if (minMoonDeg === 0) append(found, start, end);
    else appendWhere(farFromMoon(this.#observer, direction, minMoonDeg), start, end, found);
  }
}

import { DAY_MS } from "@aeon/core";
import { moon } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import { appendWhere } from "../math/crossings.ts";
import { append, type Span } from "../math/spans.ts";
import { DEG, dot, unit, type Vector } from "../math/vector.ts";
import { farFromMoon, MOON_SPEED } from "./conditions.ts";

const HOUR_MS = DAY_MS / 24;
/** The most that the Moon's direction bends, mostly by its parallax, in radians per day squared. */
const MOON_BEND = 1.2;
/** So within an hour, the cosine of its distance strays from a straight line by no more than this. */
const SAG = MOON_BEND / 24 ** 2 / 8;

/**
 * Keeps stars at a distance from the Moon, for up to a day. Most are judged by its place at the
 * middle, the rest by its place at each hour, and only the hour of an edge is searched.
 */
export class MoonGuard {
  readonly #observer: Observer;
  readonly #minDeg: number;
  readonly #start: number;
  readonly #middle: Vector;
  readonly #hourly: Vector[] = [];
  readonly #cosLimit: number;
  /** Of the distances at the middle beyond which a star is always clear, and within which never. */
  readonly #cosClear: number;
  readonly #cosLost: number;

  constructor(observer: Observer, minDeg: number, start: number, end: number) {
    const toMoon = (ms: number): Vector => unit(observer.position(moon, ms));
    const limitRad = minDeg * DEG;
    const travelRad = (MOON_SPEED * (end - start)) / 2;
    this.#observer = observer;
    this.#minDeg = minDeg;
    this.#start = start;
    this.#middle = toMoon((start + end) / 2);
    for (let hour = 0; hour <= Math.ceil((end - start) / HOUR_MS); hour++) {
      this.#hourly.push(toMoon(start + hour * HOUR_MS));
    }
    this.#cosLimit = Math.cos(limitRad);
    this.#cosClear = Math.cos(Math.min(limitRad + travelRad, Math.PI));
    this.#cosLost = limitRad > travelRad ? Math.cos(limitRad - travelRad) : Infinity;
  }

  /** Appends the parts of a span in which a direction of date is far enough. */
  appendClear(found: Span[], direction: Vector, start: number, end: number): void {
    const cosine = dot(direction, this.#middle);
    if (cosine < this.#cosClear) append(found, start, end);
    else if (cosine <= this.#cosLost) this.#appendByHour(found, direction, start, end);
  }

  #appendByHour(found: Span[], direction: Vector, start: number, end: number): void {
    let hour = Math.floor((start - this.#start) / HOUR_MS);
    let before = this.#marginAt(hour, direction);
    for (let from = start; from < end; hour++) {
      const after = this.#marginAt(hour + 1, direction);
      const to = Math.min(this.#start + (hour + 1) * HOUR_MS, end);
      if (before > SAG && after > SAG) append(found, from, to);
      else if (before > -SAG || after > -SAG)
        appendWhere(farFromMoon(this.#observer, direction, this.#minDeg), from, to, found);
      from = to;
      before = after;
    }
  }

  #marginAt(hour: number, direction: Vector): number {
    return this.#cosLimit - dot(direction, this.#hourly[hour] as Vector);
  }
}

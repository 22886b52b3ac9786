import { InputError, type Reach, type ReachArc, type ReachRow } from "@aeon/core";
import { type Earth, earthAt, SPIN, type Track } from "../bodies/ephemeris.ts";
import type { Observer } from "../bodies/observer.ts";
import { within } from "../limits.ts";
import type { Condition } from "../math/crossings.ts";
import { append, type Span } from "../math/spans.ts";
import { DEG, plus, scaled, TURN, type Vector, wrapRad } from "../math/vector.ts";

export const HOUR_RAD = 15 * DEG;
const MOVING_STEP_MS = 60_000;

/** Where something is, in the coordinates that a reach is given in. */
export interface Place {
  decDeg: number;
  hourAngleRad: number;
}

/** An arc at a declination between two rows. `share` runs from 0 at the one to 1 at the other. */
export interface BlendedArc {
  eastRad: number;
  westRad: number;
  south: ReachArc;
  north: ReachArc;
  share: number;
}

const checked = new WeakSet<Reach>();

/** @throws InputError unless rows, arcs and tracks are in range and in order. */
export function checkedReach(reach: Reach): Reach {
  if (checked.has(reach)) return reach;
  if (!(reach.rows?.length >= 2)) throw new InputError("A site's reach needs at least two rows.");
  let lastDeg = -90;
  for (const { decDeg, arcs } of reach.rows) {
    lastDeg = within("The next declination of the reach", decDeg, lastDeg, 90);
    let lastH = -12;
    for (const { eastH, westH, tracks = [] } of arcs) {
      const what = `At declination ${decDeg}°, the reach's next`;
      let knotH = within(`${what} hour angle`, eastH, lastH, 12);
      lastH = within(`${what} hour angle`, westH, eastH, 12);
      for (const [hourAngleH, trackS] of tracks) {
        knotH = within(`${what} start of a track`, hourAngleH, knotH, westH);
        within(`${what} track length`, trackS, 0);
      }
    }
  }
  checked.add(reach);
  return reach;
}

/** The arcs at a declination. Where two arcs merge into one between rows, the nearer row holds. */
export function arcsAt({ rows }: Reach, decDeg: number): BlendedArc[] {
  const row = (index: number): ReachRow => rows[index] as ReachRow;
  let [low, high] = [0, rows.length - 1];
  if (!(decDeg >= row(low).decDeg && decDeg <= row(high).decDeg)) return [];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (row(middle).decDeg <= decDeg) low = middle;
    else high = middle;
  }
  const share = (decDeg - row(low).decDeg) / (row(high).decDeg - row(low).decDeg || 1);
  if (row(low).arcs.length !== row(high).arcs.length) low = high = share < 0.5 ? low : high;
  return row(low).arcs.map((south, index) => {
    const north = row(high).arcs[index] ?? south;
    const eastRad = (south.eastH + (north.eastH - south.eastH) * share) * HOUR_RAD;
    const westRad = (south.westH + (north.westH - south.westH) * share) * HOUR_RAD;
    return { eastRad, westRad, south, north, share };
  });
}

const toJ2000 = ({ xAxis, yAxis, zAxis }: Earth, { x, y, z }: Vector): Vector =>
  plus(plus(scaled(xAxis, x), yAxis, y), zAxis, z);

/** @param ofDate - The apparent position at that time. */
export function placeOf(reach: Reach, observer: Observer, ofDate: Vector, ms: number): Place {
  const { x, y, z } = reach.equinox === "J2000" ? toJ2000(earthAt(ms), ofDate) : ofDate;
  return {
    decDeg: Math.atan2(z, Math.hypot(x, y)) / DEG,
    hourAngleRad: wrapRad(observer.siderealRad(ms) - Math.atan2(y, x)),
  };
}

/** The parts of up to a day in which a star is within reach. */
export function starInReach(
  reach: Reach,
  observer: Observer,
  direction: Vector,
  [start, end]: Span,
): Span[] {
  const { decDeg, hourAngleRad } = placeOf(reach, observer, direction, start);
  const arcs = arcsAt(reach, decDeg);
  const spans: Span[] = [];
  for (const transitRad of [-hourAngleRad, TURN - hourAngleRad, 2 * TURN - hourAngleRad]) {
    for (const { eastRad, westRad } of arcs) {
      const from = Math.floor(start + (transitRad + eastRad) / SPIN);
      const to = Math.ceil(start + (transitRad + westRad) / SPIN);
      append(spans, Math.max(start, from), Math.min(end, to));
    }
  }
  return spans;
}

/** How far inside an arc an hour angle is. It is negative outside. */
export const depthRad = ({ eastRad, westRad }: BlendedArc, hourAngleRad: number): number =>
  (westRad - eastRad) / 2 - Math.abs(wrapRad(hourAngleRad - (eastRad + westRad) / 2));

export function movingInReach(reach: Reach, observer: Observer, track: Track): Condition {
  return {
    margin(ms) {
      const { decDeg, hourAngleRad } = placeOf(reach, observer, observer.position(track, ms), ms);
      const depths = arcsAt(reach, decDeg).map((arc) => depthRad(arc, hourAngleRad));
      // A change of declination can open an arc at any hour angle, so no step may be long.
      return Math.max(-HOUR_RAD, ...depths);
    },
    maxRate: 4 * SPIN,
    minStepMs: MOVING_STEP_MS,
  };
}

/** The lowest and the highest altitude within reach. */
export function reachAltitudesDeg({ rows }: Reach, latitudeDeg: number): [number, number] {
  const [sin, cos] = [Math.sin(latitudeDeg * DEG), Math.cos(latitudeDeg * DEG)];
  const altitudes = rows.flatMap(({ decDeg, arcs }) =>
    arcs
      .flatMap(({ eastH, westH }) => [eastH, westH, Math.min(Math.max(0, eastH), westH)])
      .map((hours) => cos * Math.cos(decDeg * DEG) * Math.cos(hours * HOUR_RAD))
      .map((swing) => Math.asin(Math.min(1, sin * Math.sin(decDeg * DEG) + swing)) / DEG),
  );
  return [Math.min(...altitudes), Math.max(...altitudes)];
}

/** The declinations of a reach, for people. */
export const describeDeclinations = ({ rows }: Reach): string =>
  `${rows[0]?.decDeg}° to ${rows.at(-1)?.decDeg}°`;

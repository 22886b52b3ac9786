import { type Site, type TimeInput, wrapDeg } from "@aeon/core";
import { earthAt, moon, moonPhase, sun, type Track } from "./bodies/ephemeris.ts";
import type { SkyTarget } from "./bodies/major.ts";
import { Observer } from "./bodies/observer.ts";
import { astrometricTrack, trackOf } from "./bodies/target.ts";
import { instantMs } from "./limits.ts";
import { acos, angleBetween, DEG, plus, unit, type Vector } from "./math/vector.ts";

/** Where something stands in a site's sky: topocentric and apparent, without refraction. */
export interface SkyPosition {
  /** Above a level horizon. */
  altitudeDeg: number;
  /** From north through east. */
  azimuthDeg: number;
  /** From -12 (east) to 12 (west). */
  hourAngleH: number;
}

/** Where a target stands. */
export interface TargetPosition extends SkyPosition {
  /** sec z, or `Infinity` below the horizon. */
  airmass: number;
  /** To the Moon's centre, whether or not it is up. */
  moonDistanceDeg: number;
  /** The zenith's position angle at the target, from -180 to 180: negative east of the meridian. */
  parallacticAngleDeg: number;
}

/** Where the Moon stands. */
export interface MoonPosition extends SkyPosition {
  /** The lit fraction of its disc, from 0 to 1, seen from the Earth's centre. */
  phase: number;
  /** From the Sun, seen from the site. */
  elongationDeg: number;
}

/** A direction in the ICRS. */
export interface Coordinates {
  /** From 0 to 360. */
  raDeg: number;
  /** From -90 to 90. */
  decDeg: number;
}

const latitudeDeg = (sine: number): number => 90 - acos(sine) / DEG;

function skyPosition(observer: Observer, direction: Vector): SkyPosition {
  const { x, y, z } = direction;
  const north = z * observer.cosLatitude - x * observer.sinLatitude;
  return {
    altitudeDeg: latitudeDeg(observer.sinAltitude(direction)),
    azimuthDeg: wrapDeg(Math.atan2(-y, north) / DEG),
    hourAngleH: Math.atan2(y, x) / DEG / 15,
  };
}

export const positionOf = (track: Track, observer: Observer, ms: number): SkyPosition =>
  skyPosition(observer, observer.look(track, ms));

export const airmassAt = (altitudeDeg: number): number =>
  altitudeDeg > 0 ? 1 / Math.sin(altitudeDeg * DEG) : Infinity;

export const altitudeAt = (airmass: number): number => latitudeDeg(1 / airmass);

/** Meeus, Astronomical Algorithms, eq. 14.1, multiplied through by cos(latitude) cos(dec). */
const parallacticRad = ({ sinLatitude, cosLatitude }: Observer, { x, y, z }: Vector): number =>
  Math.atan2(y * cosLatitude, sinLatitude * (1 - z * z) - cosLatitude * z * x);

/**
 * Where a target stands at an instant.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { targetAt } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * const { airmass, parallacticAngleDeg } = targetAt(m42, findSite("keck"), "2026-12-21T08:00");
 * console.log(airmass, parallacticAngleDeg);
 * ```
 */
export function targetAt(target: SkyTarget, site: Site, time: TimeInput): TargetPosition {
  return targetPositionOf(trackOf(target), new Observer(site), instantMs(time));
}

export function targetPositionOf(track: Track, observer: Observer, ms: number): TargetPosition {
  const direction = observer.look(track, ms);
  const { altitudeDeg, azimuthDeg, hourAngleH } = skyPosition(observer, direction);
  const moonDistanceDeg = angleBetween(direction, observer.look(moon, ms)) / DEG;
  return {
    altitudeDeg,
    azimuthDeg,
    hourAngleH,
    airmass: airmassAt(altitudeDeg),
    moonDistanceDeg,
    parallacticAngleDeg: parallacticRad(observer, direction) / DEG,
  };
}

/** Where the Sun's centre stands at an instant. */
export function sunAt(site: Site, time: TimeInput): SkyPosition {
  return positionOf(sun, new Observer(site), instantMs(time));
}

/** Where the Moon's centre stands at an instant, and its phase. */
export function moonAt(site: Site, time: TimeInput): MoonPosition {
  const observer = new Observer(site);
  const ms = instantMs(time);
  const direction = observer.look(moon, ms);
  const { altitudeDeg, azimuthDeg, hourAngleH } = skyPosition(observer, direction);
  const elongationDeg = angleBetween(direction, observer.look(sun, ms)) / DEG;
  return { altitudeDeg, azimuthDeg, hourAngleH, phase: moonPhase(ms), elongationDeg };
}

/** Local apparent sidereal time, in hours from 0 to 24. */
export function siderealTimeH(site: Site, time: TimeInput): number {
  return wrapDeg(new Observer(site).siderealRad(instantMs(time)) / DEG) / 15;
}

/**
 * A target's astrometric position from the Earth's centre: with proper motion and parallax, or
 * with light time, but without aberration. This is what a star chart shows.
 * @param site - Gives the position from there instead, as a telescope needs it for a near body.
 */
export function coordinatesAt(target: SkyTarget, time: TimeInput, site?: Site): Coordinates {
  return coordinatesOf(target, instantMs(time), site);
}

/** A position in the ICRS, from a site in place of the Earth's centre. */
function fromSite(geocentric: Vector, site: Site, ms: number): Vector {
  const { xAxis, yAxis, zAxis } = earthAt(ms);
  const centre = new Observer(site).position(() => ({ x: 0, y: 0, z: 0 }), ms);
  return plus(plus(plus(geocentric, xAxis, centre.x), yAxis, centre.y), zAxis, centre.z);
}

export function coordinatesOf(target: SkyTarget, ms: number, site?: Site): Coordinates {
  const geocentric = astrometricTrack(target)(earthAt(ms), ms);
  const { x, y, z } = unit(site ? fromSite(geocentric, site, ms) : geocentric);
  return { raDeg: wrapDeg(Math.atan2(y, x) / DEG), decDeg: latitudeDeg(z) };
}

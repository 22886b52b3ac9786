import { DAY_MS } from "@aeon/core";
import {
  Body,
  C_AUDAY,
  GeoMoon,
  HelioState,
  MakeTime,
  Rotation_EQJ_EQD,
  SiderealTime,
} from "astronomy-engine";
import { KNOTS, Path, Quintic } from "../math/quintic.ts";
import { dot, length, plus, scaled, TURN, unit, type Vector, wrapRad } from "../math/vector.ts";
import { Memo } from "../memo.ts";

// astronomy-engine is asked once per midnight. Everything between is interpolated, to about 1″.

/** The Earth at an instant: what turns a position in the ICRS into an apparent one. */
export interface Earth {
  /** Heliocentric, in au. */
  position: Vector;
  /** As a fraction of the speed of light. */
  velocity: Vector;
  /** The axes of the true equator and equinox of date. */
  xAxis: Vector;
  yAxis: Vector;
  zAxis: Vector;
}

interface Midnight extends Earth {
  sun: Vector;
  /** Apparent sidereal time less the Earth rotation angle. */
  equinoxRad: number;
  ttLessUtcMs: number;
}

type Day = Record<keyof Earth | "sun", Path> & Record<"equinoxRad" | "ttLessUtcMs", Quintic>;

export const J2000_MS = Date.UTC(2000, 0, 1, 12);
/** The Earth's rotation in radians per millisecond (IERS Conventions 2010, eq. 5.15). */
export const SPIN = (TURN * 1.002_737_811_911_354_6) / DAY_MS;
const ROTATION_AT_J2000_RAD = TURN * 0.779_057_273_264;
/** The longest range and the year after it. */
const CACHED_DAYS = 4096;

/** The time as astronomy-engine counts it. */
export const engineDays = (ms: number): number => (ms - J2000_MS) / DAY_MS;

/** UTC stands in for UT1, from which it differs by less than 0.9 s. */
const rotationRad = (ms: number): number => ROTATION_AT_J2000_RAD + SPIN * (ms - J2000_MS);

const ofDate = (earth: Earth, icrs: Vector): Vector => ({
  x: dot(earth.xAxis, icrs),
  y: dot(earth.yAxis, icrs),
  z: dot(earth.zAxis, icrs),
});

/** Turns an astrometric position into a direction of date: aberration, precession and nutation. */
export const apparentDirection = (earth: Earth, astrometric: Vector): Vector =>
  ofDate(earth, unit(plus(astrometric, earth.velocity, length(astrometric))));

function computeMidnight(day: number): Midnight {
  const time = MakeTime(engineDays(day * DAY_MS));
  const { x, y, z, vx, vy, vz } = HelioState(Body.Earth, time);
  const { rot } = Rotation_EQJ_EQD(time);
  const axis = (index: number): Vector => {
    const [x = 0, y = 0, z = 0] = rot.map((row) => row[index]);
    return { x, y, z };
  };
  const earth = {
    position: { x, y, z },
    velocity: scaled({ x: vx, y: vy, z: vz }, 1 / C_AUDAY),
    xAxis: axis(0),
    yAxis: axis(1),
    zAxis: axis(2),
  };
  return {
    ...earth,
    sun: scaled(apparentDirection(earth, scaled(earth.position, -1)), length(earth.position)),
    equinoxRad: wrapRad((SiderealTime(time) / 24) * TURN - rotationRad(day * DAY_MS)),
    ttLessUtcMs: (time.tt - time.ut) * DAY_MS,
  };
}

function computeDay(day: number): Day {
  const knots = KNOTS.map((offset) => midnights.get(day + offset, computeMidnight));
  const path = (key: keyof Earth | "sun"): Path => new Path(knots.map((midnight) => midnight[key]));
  return {
    position: path("position"),
    velocity: path("velocity"),
    xAxis: path("xAxis"),
    yAxis: path("yAxis"),
    zAxis: path("zAxis"),
    sun: path("sun"),
    equinoxRad: new Quintic(knots.map(({ equinoxRad }) => equinoxRad)),
    ttLessUtcMs: new Quintic(knots.map(({ ttLessUtcMs }) => ttLessUtcMs)),
  };
}

// The Moon's series is the longest, and many questions do without it.
const computeMoon = (day: number): Vector =>
  ofDate(midnights.get(day, computeMidnight), GeoMoon(engineDays(day * DAY_MS)));

const computeMoonPath = (day: number): Path =>
  new Path(KNOTS.map((offset) => moons.get(day + offset, computeMoon)));

const midnights = new Memo<number, Midnight>(CACHED_DAYS);
const days = new Memo<number, Day>(CACHED_DAYS);
const moons = new Memo<number, Vector>(CACHED_DAYS);
const moonPaths = new Memo<number, Path>(CACHED_DAYS);
const dayAt = (ms: number): Day => days.get(Math.floor(ms / DAY_MS), computeDay);
const fractionAt = (ms: number): number => ms / DAY_MS - Math.floor(ms / DAY_MS);

/** Something in the sky: its apparent geocentric position of date, in au, at a Unix millisecond. */
export type Track = (ms: number) => Vector;

export const sun: Track = (ms) => dayAt(ms).sun.at(fractionAt(ms));

export const moon: Track = (ms) =>
  moonPaths.get(Math.floor(ms / DAY_MS), computeMoonPath).at(fractionAt(ms));

export function earthAt(ms: number): Earth {
  const day = dayAt(ms);
  const fraction = fractionAt(ms);
  return {
    position: day.position.at(fraction),
    velocity: day.velocity.at(fraction),
    xAxis: day.xAxis.at(fraction),
    yAxis: day.yAxis.at(fraction),
    zAxis: day.zAxis.at(fraction),
  };
}

/** Greenwich apparent sidereal time in radians, not wrapped. */
export const greenwichRad = (ms: number): number =>
  rotationRad(ms) + dayAt(ms).equinoxRad.at(fractionAt(ms));

/** The same instant in Terrestrial Time. */
export const terrestrialMs = (ms: number): number => ms + dayAt(ms).ttLessUtcMs.at(fractionAt(ms));

/** The lit fraction of the Moon's disc, seen from the Earth's centre. */
export function moonPhase(ms: number): number {
  const toMoon = moon(ms);
  return (1 + dot(unit(toMoon), unit(plus(toMoon, sun(ms), -1)))) / 2;
}

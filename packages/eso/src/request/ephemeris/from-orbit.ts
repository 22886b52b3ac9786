import { InputError, type OrbitalTarget, type Site } from "@aeon/core";
import { coordinatesAt, uniteWindows } from "@aeon/sky";
import type { AbsoluteWindow } from "../types.ts";
import { minutesOf } from "../wire.ts";
import { writePaf } from "./paf.ts";
import { requireSite, sample } from "./sample.ts";

/** An OB may start as its window closes, and then runs on. */
const OVERRUN_MS = 3_600_000;

/** Where and when an orbit is to be followed. */
export interface OrbitOptions {
  /** An instrument, such as `FORS2`, or a site. */
  at: string | Site;
  /** The file covers each, and an hour after it. */
  windows: readonly AbsoluteWindow[];
  /** The V magnitude. Default: 99, for one that is not known. */
  magnitudeV?: number | undefined;
  /** What relative times count from. Default: the clock. */
  now?: Date | undefined;
}

/**
 * Writes ESO's ephemeris file from an orbit. The motion is that of two bodies, so use elements that
 * osculate near the windows, and a Horizons table for a close approach or a narrow slit.
 * @throws InputError
 */
export function ephemerisFromOrbit(orbit: OrbitalTarget, options: OrbitOptions): string {
  const { magnitudeV, now = new Date() } = options;
  const site = requireSite(options.at);
  const windows = options.windows.map((window) => minutesOf(window, now));
  if (windows.length === 0 || windows.some(({ start, end }) => end <= start)) {
    throw new InputError(
      `${orbit.name} moves, so its ephemeris needs windows, each of which ends after it starts.`,
    );
  }
  const covered = windows.map(({ start, end }) => ({
    start,
    end: new Date(end.getTime() + OVERRUN_MS),
  }));
  const arcs = uniteWindows(covered).map(({ start, end }) => ({
    startMs: start.getTime(),
    endMs: end.getTime(),
    at: (ms: number) => coordinatesAt(orbit, new Date(ms), site),
    magnitudeV: () => magnitudeV,
  }));
  const descriptions = [
    `Target body name: ${orbit.name}`,
    `Center-site name: ${site.name ?? site.code}`,
    `Two-body orbit, osculating at MJD ${orbit.epochMjdTt} TT`,
  ];
  return writePaf(descriptions, sample(arcs));
}

import { formatTime, InputError } from "@aeon/core";
import type { Figure, Panel, Series } from "@aeon/core/cli";
import { COORDINATE_SYSTEMS, type CoordinateSystem } from "../facts/vocabulary.ts";
import { columnPrefix, type NumberColumn, type Track } from "../reply/locations/track.ts";

/** The service's own value. */
const EARTH_RADIUS_KM = 6378.16;
const MAX_POINTS = 50_000;
const PLANES = [
  ["X", "Y"],
  ["X", "Z"],
  ["Y", "Z"],
] as const;
const BREAK = [Number.NaN, Number.NaN] as const;

type Point = Series["points"][number];

/** The indexes to draw, with -1 where a filter has left a gap. */
function strokesOf({ timeMs }: Track): number[] {
  const steps = timeMs.slice(1).map((ms, index) => ms - (timeMs[index] ?? ms));
  const usualMs = steps.toSorted()[(steps.length - 1) >> 1] ?? Infinity;
  const stride = Math.ceil(timeMs.length / MAX_POINTS);
  const indexes: number[] = [];
  for (let index = 0; index < timeMs.length; index++) {
    if (index % stride === 0) indexes.push(index);
    if ((steps[index] ?? 0) >= 2 * usualMs && indexes.at(-1) !== -1) indexes.push(-1);
  }
  return indexes;
}

function pointsOf(track: Track, x: string, y: string, unit = 1): Point[] {
  const at = (name: string, index: number): number =>
    (track.columns[name as NumberColumn]?.[index] ?? Number.NaN) / unit;
  return strokesOf(track).map((index) => [at(x, index), at(y, index)]);
}

function planes(tracks: readonly Track[], system: CoordinateSystem): Panel[] {
  const prefix = columnPrefix(system);
  return PLANES.map(([x, y]) => ({
    x: { label: `${x} (Earth radii)` },
    y: { label: `${y} (Earth radii)` },
    equalAxes: true,
    disc: { label: "Earth", radius: 1 },
    series: tracks.map((track) => ({
      label: track.id,
      points: pointsOf(track, `${prefix}${x}Km`, `${prefix}${y}Km`, EARTH_RADIUS_KM),
    })),
  }));
}

function map(tracks: readonly Track[], system: CoordinateSystem): Panel {
  const prefix = columnPrefix(system);
  const breakAtSeam = (point: Point, index: number, all: Point[]): Point[] =>
    Math.abs(point[0] - (all[index - 1] ?? point)[0]) > 180 ? [BREAK, point] : [point];
  return {
    x: { label: "Longitude (°)", range: [0, 360] },
    y: { label: "Latitude (°)", range: [-90, 90] },
    series: tracks.map((track) => ({
      label: track.id,
      points: pointsOf(track, `${prefix}LongitudeDeg`, `${prefix}LatitudeDeg`).flatMap(breakAtSeam),
    })),
  };
}

/**
 * The orbit in three planes, in the first system that has X, Y and Z. Failing that, the track in
 * longitude and latitude.
 */
export function orbitFigure(tracks: readonly Track[]): Figure {
  if (tracks.length === 0) throw new InputError("There are no positions to plot.");
  const names = Object.keys(tracks[0]?.columns ?? {});
  const firstWith = (...endings: string[]): CoordinateSystem | undefined =>
    names
      .flatMap((name) =>
        COORDINATE_SYSTEMS.filter((system) => name === columnPrefix(system) + endings[0]),
      )
      .find((system) => endings.every((ending) => names.includes(columnPrefix(system) + ending)));
  const ends = tracks.flatMap(({ timeMs }) => [...timeMs.slice(0, 1), ...timeMs.slice(-1)]);
  const subtitle = [Math.min(...ends), Math.max(...ends)]
    .map((ms) => formatTime(new Date(ms)))
    .join(" to ");

  const cartesian = firstWith("XKm", "YKm", "ZKm");
  if (cartesian) {
    const title = `Orbit in ${cartesian.toUpperCase()}`;
    return { title, subtitle, columns: PLANES.length, panels: planes(tracks, cartesian) };
  }
  const spherical = firstWith("LongitudeDeg", "LatitudeDeg");
  if (spherical)
    return {
      title: `Track in ${spherical.toUpperCase()}`,
      subtitle,
      panels: [map(tracks, spherical)],
    };
  throw new InputError("A plot needs X, Y and Z, or Lat and Lon. Add them to CoordinateOptions.");
}

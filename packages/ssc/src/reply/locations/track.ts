import type { CoordinateSystem } from "../../facts/vocabulary.ts";

/** Such as `gseXKm`, `geoLatitudeDeg` or `northGeoArcLengthKm`. Longitudes run from 0 to 360. */
export type NumberColumn =
  | `${Uncapitalize<CoordinateSystem>}${"XKm" | "YKm" | "ZKm" | "LatitudeDeg" | "LongitudeDeg" | "LocalTimeH"}`
  | `${"north" | "south"}${CoordinateSystem}${"LatitudeDeg" | "LongitudeDeg" | "ArcLengthKm"}`
  | `${"neutralSheet" | "bowShock" | "magnetopause"}DistanceKm`
  | `field${"Strength" | "GseX" | "GseY" | "GseZ"}Nt`
  | "radiusKm"
  | "dipoleL"
  | "dipoleInvariantLatitudeDeg";

/** The region of the spacecraft, or of its radial, northern or southern footpoint. */
export type RegionColumn = `${"spacecraft" | "radial" | "north" | "south"}Region`;

/** The positions of one satellite, by column. */
export interface Track {
  /** The id by which requests name it. */
  id: string;
  /** Milliseconds since 1970 in UTC. Filters remove samples, so the steps need not be even. */
  timeMs: Float64Array;
  /** Those that were asked for, each as long as `timeMs`. A fill value is NaN or null. */
  columns: { [Name in NumberColumn]?: Float64Array } & {
    [Name in RegionColumn]?: (string | null)[];
  };
}

/** One sample of a track. A fill value is null. */
export type TrackRow = {
  /** The instant of the sample. */
  time: Date;
} & { [Name in NumberColumn]?: number | null } & {
  [Name in RegionColumn]?: string | null;
};

export type Values = Float64Array | (string | null)[];

/** The start of the names of a system's columns: `GeiTod` gives `geiTod`. */
export const columnPrefix = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/**
 * The samples of a track, made one by one as they are asked for.
 * @example
 * ```ts
 * import { ssc, trackRows } from "@aeon/ssc";
 *
 * const { satellites } = await ssc().locations({
 *   satellites: ["iss"],
 *   start: "2024-01-01T00:00",
 *   end: "2024-01-01T01:30",
 * });
 * for (const track of satellites) console.log([...trackRows(track)]);
 * ```
 */
export function* trackRows({ timeMs, columns }: Track): IterableIterator<TrackRow> {
  const entries = Object.entries(columns);
  for (const [index, ms] of timeMs.entries()) {
    const row: TrackRow & Record<string, unknown> = { time: new Date(ms) };
    for (const [name, values] of entries) {
      row[name] = Number.isNaN(values[index]) ? null : values[index];
    }
    yield row;
  }
}

/** The part of a track that is later than a time. */
export function trackAfter(track: Track, afterMs: number): Track {
  const later = track.timeMs.findIndex((ms) => ms > afterMs);
  if (later === 0) return track;
  const from = later < 0 ? track.timeMs.length : later;
  const columns = Object.entries(track.columns).map(([name, values]) => [name, values.slice(from)]);
  return { id: track.id, timeMs: track.timeMs.slice(from), columns: Object.fromEntries(columns) };
}

function joinNumbers(parts: readonly Float64Array[]): Float64Array {
  const joined = new Float64Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** A column that some piece lacks is filled there. */
function joinColumn(pieces: readonly Track[], name: string, sample: Values): Values {
  const parts = pieces.map(({ timeMs, columns }) => ({
    length: timeMs.length,
    values: new Map(Object.entries(columns)).get(name),
  }));
  return sample instanceof Float64Array
    ? joinNumbers(
        parts.map(({ length, values }) =>
          values instanceof Float64Array ? values : new Float64Array(length).fill(Number.NaN),
        ),
      )
    : parts.flatMap(({ length, values }) =>
        Array.isArray(values) ? values : Array(length).fill(null),
      );
}

/** One track for each satellite, from pieces that are in order of time. */
export function joinTracks(tracks: readonly Track[]): Track[] {
  return [...new Set(tracks.map(({ id }) => id))].map((id) => {
    const pieces = tracks.filter((track) => track.id === id);
    if (pieces[0] && pieces.length === 1) return pieces[0];
    const samples = new Map(pieces.flatMap(({ columns }) => Object.entries(columns)));
    const columns = Array.from(samples, ([name, sample]) => [
      name,
      joinColumn(pieces, name, sample),
    ]);
    const timeMs = joinNumbers(pieces.map((piece) => piece.timeMs));
    return { id, timeMs, columns: Object.fromEntries(columns) };
  });
}

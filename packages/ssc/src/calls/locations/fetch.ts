import {
  type CheckOptions,
  type Issue,
  type ProgressOptions,
  pathSegment,
  quote,
  type TimeWindow,
} from "@aeon/core";
import type { Prepared } from "../../check/check.ts";
import { warning } from "../../facts/issues.ts";
import { type Locations, parseLocations } from "../../reply/locations/parse.ts";
import { joinTracks, trackAfter } from "../../reply/locations/track.ts";
import type { Data, Query } from "../../request/kinds.ts";
import { bodyToXml } from "../../request/to-xml.ts";
import { type Call, type Connection, postXml } from "../connection.ts";
import { splitSpan } from "./split.ts";

const DEFAULT_SPLIT_DAYS = 30;

/** Options of a request for locations. */
export interface LocationsOptions extends CheckOptions, ProgressOptions {
  /** The span of one call, which is rounded to whole steps. Default 30; `Infinity` never splits. */
  splitDays?: number | undefined;
}

const compactTime = (time: Date): string => time.toISOString().replace(/[-:]|\.\d+/g, "");

function callFor(request: Data | Query, span: TimeWindow): Call {
  if (!("satellites" in request))
    return postXml("locations", bodyToXml("locations", request, span));
  const { satellites, systems, resolutionFactor, listing } = request;
  const ids = satellites.map(pathSegment).join();
  return {
    path: `locations/${ids}/${compactTime(span.start)},${compactTime(span.end)}/${systems.join().toLowerCase()}/`,
    query: {
      resolutionFactor: resolutionFactor === 1 ? undefined : resolutionFactor,
      output: listing ? "listing" : undefined,
    },
  };
}

function piecesOf({ request, span }: Prepared<Data | Query>, splitDays: number): TimeWindow[] {
  // A file cannot be joined from pieces.
  if ("satellites" in request) {
    return request.listing ? [span] : splitSpan(span, splitDays, [request.resolutionFactor]);
  }
  const factors = request.Satellites.map(({ ResolutionFactor }) => ResolutionFactor);
  return request.FormatOptions ? [span] : splitSpan(span, splitDays, factors);
}

function missingData(asked: readonly string[], answered: ReadonlyMap<string, number>): Issue[] {
  // A satellite that was asked for by its SPASE id may be answered under its short one.
  if (answered.size >= asked.length) return [];
  return asked
    .filter((id) => !answered.has(id) && (answered.size === 0 || !id.startsWith("spase:")))
    .map((id) =>
      warning(
        "no-data",
        [],
        `There are no samples of ${quote(id)}.`,
        "Check its coverage, and any filters.",
      ),
    );
}

/** Fetches a span piece by piece. A sample on the border of two pieces goes with the first. */
export async function* fetchPieces(
  connection: Connection,
  prepared: Prepared<Data | Query>,
  { splitDays = DEFAULT_SPLIT_DAYS, signal, onProgress }: LocationsOptions,
): AsyncGenerator<Locations> {
  const spans = piecesOf(prepared, splitDays);
  const report = (done: number): void =>
    onProgress?.({ label: "Fetching locations", done, total: spans.length, unit: "calls" });
  const lastMs = new Map<string, number>();
  report(0);
  for (const [index, span] of spans.entries()) {
    const piece = await connection.read(
      { ...callFor(prepared.request, span), signal },
      parseLocations,
    );
    const satellites = piece.satellites.map((track) =>
      trackAfter(track, lastMs.get(track.id) ?? -Infinity),
    );
    for (const { id, timeMs } of satellites) {
      const last = timeMs.at(-1);
      if (last !== undefined) lastMs.set(id, last);
    }
    const isOver = index === spans.length - 1 && piece.files.length === 0;
    const warnings = [
      ...(index === 0 ? prepared.warnings : []),
      ...piece.warnings,
      ...(isOver ? missingData(prepared.satellites, lastMs) : []),
    ];
    report(index + 1);
    yield { satellites, files: piece.files, warnings };
  }
}

/** All the pieces of a span as one result. */
export async function joinPieces(
  pieces: AsyncIterable<Locations> | Iterable<Locations>,
): Promise<Locations> {
  const all: Locations[] = [];
  for await (const piece of pieces) all.push(piece);
  const warnings = all.flatMap((piece) => piece.warnings);
  return {
    satellites: joinTracks(all.flatMap((piece) => piece.satellites)),
    files: all.flatMap((piece) => piece.files),
    warnings: [...new Map(warnings.map((issue) => [issue.message, issue])).values()],
  };
}

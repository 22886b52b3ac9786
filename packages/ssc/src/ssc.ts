import {
  type CallOptions,
  type CheckOptions,
  downloadAll,
  httpFile,
  InvalidRequestError,
  pathSegment,
} from "@aeon/core";
import { createLists } from "./calls/cache.ts";
import { type Call, connect, postXml } from "./calls/connection.ts";
import type { SscFacility, SscOptions } from "./calls/facility.ts";
import { fetchPieces, joinPieces } from "./calls/locations/fetch.ts";
import { checkRequest, type Prepared, prepare } from "./check/check.ts";
import { SERVICE } from "./facts/issues.ts";
import { parseConjunctions } from "./reply/conjunctions.ts";
import { type Observatory, parseGroundStations, parseObservatories } from "./reply/lists.ts";
import { parseLocations } from "./reply/locations/parse.ts";
import { htmlInstead, type XmlSource } from "./reply/read.ts";
import type { SscResult } from "./reply/result.ts";
import type { Body, Data, Query, RequestKind } from "./request/kinds.ts";
import { bodyToXml } from "./request/to-xml.ts";

type RequestOptions = CheckOptions & CallOptions;

/** The issues that a newer list of observatories could mend. */
const LIST_RULES = new Set(["coverage", "unknown-satellite"]);

const restsOnList = (error: unknown): boolean =>
  error instanceof InvalidRequestError &&
  error.issues.every(({ severity, code }) => severity === "warning" || LIST_RULES.has(code));

async function parseFiles(xml: XmlSource): Promise<SscResult> {
  const { files, warnings } = await parseLocations(xml);
  return { files, warnings };
}

/**
 * Makes a client of NASA's Satellite Situation Center.
 * @example
 * ```ts
 * import { ssc } from "@aeon/ssc";
 *
 * const { satellites } = await ssc().locations({
 *   satellites: ["iss"],
 *   start: "2024-01-01T00:00",
 *   end: "2024-01-01T01:30",
 * });
 * console.log(satellites[0]?.columns.gseXKm); // A Float64Array.
 * ```
 */
export function ssc(options: SscOptions = {}): SscFacility {
  const connection = connect(options);
  const lists = createLists(connection, options.cache ?? new Map());

  const observatories: SscFacility["observatories"] = ({ ids, signal } = {}) =>
    lists.fetch({ path: "observatories", query: { id: ids }, signal }, parseObservatories);
  const observatoriesAtHand = (): Promise<Observatory[] | undefined> =>
    lists.atHand({ path: "observatories" }, parseObservatories);

  async function admit(
    kind: RequestKind,
    request: unknown,
    { now, signal }: RequestOptions,
  ): Promise<Prepared> {
    try {
      return prepare(kind, request, { now, observatories: await observatoriesAtHand() });
    } catch (error) {
      if (!restsOnList(error)) throw error;
      // Coverage grows every day, so an old list is no ground for a refusal.
      return prepare(kind, request, { now, observatories: await observatories({ signal }) });
    }
  }

  const sender =
    <Result extends SscResult>(kind: RequestKind, parse: (xml: XmlSource) => Promise<Result>) =>
    async (input: unknown, options: RequestOptions = {}): Promise<Result> => {
      const { request, span, warnings } = await admit(kind, input, options);
      const call = postXml(kind, bodyToXml(kind, request as Body, span));
      const result = await connection.read({ ...call, signal: options.signal }, parse);
      return { ...result, warnings: [...warnings, ...result.warnings] };
    };

  const streamLocations: SscFacility["streamLocations"] = async function* (request, options = {}) {
    const prepared = await admit("locations", request, options);
    yield* fetchPieces(connection, prepared as Prepared<Data | Query>, options);
  };

  async function fetchText(call: Call): Promise<string> {
    const text = (await connection.send(call)).text();
    const failure = htmlInstead(text);
    if (failure) throw failure;
    return text;
  }

  return {
    id: SERVICE,
    name: "NASA Satellite Situation Center",

    observatories,
    spaseObservatories: ({ signal } = {}) =>
      lists.fetch({ path: "spaseObservatories", signal }, parseObservatories),
    groundStations: ({ signal } = {}) =>
      lists.fetch({ path: "groundStations", signal }, parseGroundStations),
    clientExample: async (id, library = "sscwsPy", { signal } = {}) =>
      fetchText({
        path: `observatories/${pathSegment(id)}/clientLibraryExample/${pathSegment(library)}`,
        headers: { accept: "text/plain" },
        signal,
      }),
    wadl: ({ signal } = {}) => fetchText({ path: "application.wadl", signal }),

    check: async (kind, request, { now } = {}) =>
      checkRequest(kind, request, { now, observatories: await observatoriesAtHand() }),
    locations: (request, options) => joinPieces(streamLocations(request, options)),
    streamLocations,
    conjunctions: sender("conjunctions", parseConjunctions),
    graphs: sender("graphs", parseFiles),
    kml: sender("kml", parseFiles),
    download: (files, destination, options) =>
      downloadAll(
        files.map(({ name, url, sizeBytes }) =>
          httpFile(connection.transport, { name, url, sizeBytes: sizeBytes ?? undefined }),
        ),
        destination,
        options,
      ),

    raw: connection.send,
  };
}

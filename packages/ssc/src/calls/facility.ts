import type {
  CallOptions,
  CheckOptions,
  ClientOptions,
  Destination,
  DownloadOptions,
  DownloadReport,
  Facility,
  Operation,
  Reply,
} from "@aeon/core";
import type { SscVerdict } from "../check/check.ts";
import type { Conjunctions } from "../reply/conjunctions.ts";
import type { GroundStation, Observatory } from "../reply/lists.ts";
import type { Locations } from "../reply/locations/parse.ts";
import type { SscFile, SscResult } from "../reply/result.ts";
import type { QueryRequest } from "../request/conjunctions.ts";
import type { LocationsInput, RequestKind } from "../request/kinds.ts";
import type { GraphRequest, KmlRequest } from "../request/pictures.ts";
import type { ListCache } from "./cache.ts";
import type { LocationsOptions } from "./locations/fetch.ts";

/** Options of the client. The service needs no credentials. */
export interface SscOptions extends ClientOptions {
  /** Where the lists of observatories and ground stations are kept. Default: in this client. */
  cache?: ListCache | undefined;
}

/** Options of the list of observatories. */
export interface ObservatoriesOptions extends CallOptions {
  /** Only these. Default: all. */
  ids?: readonly string[] | undefined;
}

/** NASA's own clients, for Python and for IDL. */
export type ClientLibrary = "sscwsPy" | "sscwsIdl";

/**
 * NASA's Satellite Situation Center. A request is an object in NASA's field names, or NASA's XML as
 * text. It is checked before it is sent, and throws `InvalidRequestError` with every problem.
 */
export interface SscFacility extends Facility {
  /** What the service has positions of. Once this is fetched whole, requests are checked against it. */
  observatories(options?: ObservatoriesOptions): Promise<Observatory[]>;
  /** The observatories that have a SPASE id. */
  spaseObservatories(options?: CallOptions): Promise<Observatory[]>;
  /** The ground stations that the service knows. */
  groundStations(options?: CallOptions): Promise<GroundStation[]>;
  /** Source code that fetches an observatory's orbit with one of NASA's clients. Default `sscwsPy`. */
  clientExample(id: string, library?: ClientLibrary, options?: CallOptions): Promise<string>;
  /** The service's description of itself, as XML. */
  wadl(options?: CallOptions): Promise<string>;

  /** As `checkRequest`, against the list of observatories if it is at hand. Makes no call. */
  check(kind: RequestKind, request: unknown, options?: CheckOptions): Promise<SscVerdict>;
  /** Where satellites were or will be. A long span is fetched in pieces, and joined. */
  locations(request: LocationsInput, options?: LocationsOptions): Promise<Locations>;
  /** As `locations`, a piece at a time, so that a span of any length fits in memory. */
  streamLocations(request: LocationsInput, options?: LocationsOptions): AsyncIterable<Locations>;
  /** When satellites meet each other, a ground station or a region. */
  conjunctions(
    request: QueryRequest | string,
    options?: CheckOptions & CallOptions,
  ): Promise<Conjunctions>;
  /** Has the service draw graphs, and gives their files. */
  graphs(request: GraphRequest | string, options?: CheckOptions & CallOptions): Promise<SscResult>;
  /** Has the service write KML, and gives its files. */
  kml(request: KmlRequest | string, options?: CheckOptions & CallOptions): Promise<SscResult>;
  /** Fetches the files of a result that the destination lacks. One bad file does not stop the rest. */
  download(
    files: readonly SscFile[],
    destination: Destination,
    options?: DownloadOptions,
  ): Promise<DownloadReport>;

  /** Any other call to the service, with this client's manners. */
  raw(operation: Operation): Promise<Reply>;
}

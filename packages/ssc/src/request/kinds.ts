import type { Salvaged } from "@aeon/core/schema";
import type * as z from "zod";
import type { QueryRequest, queryRequestSchema } from "./conjunctions.ts";
import type {
  DataRequest,
  dataRequestSchema,
  LocationQuery,
  locationQuerySchema,
} from "./locations.ts";
import type { GraphRequest, graphRequestSchema, KmlRequest, kmlRequestSchema } from "./pictures.ts";

/** The body of each kind of request, under the name of the call that takes it. */
export interface SscRequests {
  /** Asks where satellites are. */
  locations: DataRequest;
  /** Asks for a plot. */
  graphs: GraphRequest;
  /** Asks for KML files. */
  kml: KmlRequest;
  /** Asks when conditions hold. */
  conjunctions: QueryRequest;
}

/** The name of a call that takes a request. */
export type RequestKind = keyof SscRequests;

/** Any form in which locations can be asked for. Text is NASA's XML or JSON. */
export type LocationsInput = LocationQuery | DataRequest | string;

export type Query = z.output<typeof locationQuerySchema>;
export type Data = z.output<typeof dataRequestSchema>;
export type Body = Data | z.output<typeof graphRequestSchema | typeof kmlRequestSchema> | Search;
type Search = z.output<typeof queryRequestSchema>;

/** What could be read of a request of any kind. Rules look only at the fields that they know. */
export type Draft = Salvaged<Query & Data & z.output<typeof graphRequestSchema> & Search>;

export const ROOT_ELEMENTS: Readonly<Record<RequestKind, string>> = {
  locations: "DataRequest",
  graphs: "GraphRequest",
  kml: "KmlRequest",
  conjunctions: "QueryRequest",
};

import {
  type CheckOptions,
  hasErrors,
  InvalidRequestError,
  type Issue,
  isRecord,
  type TimeWindow,
  type Unchecked,
  UnsupportedError,
} from "@aeon/core";
import { inspect } from "@aeon/core/schema";
import type * as z from "zod";
import { SERVICE } from "../facts/issues.ts";
import type { Observatory } from "../reply/lists.ts";
import { queryRequestSchema } from "../request/conjunctions.ts";
import { fromNasaJson, parseRequestJson } from "../request/from-json.ts";
import { readRequestXml } from "../request/from-xml.ts";
import type { Body, Draft, Query, RequestKind, SscRequests } from "../request/kinds.ts";
import { dataRequestSchema, locationQuerySchema } from "../request/locations.ts";
import { graphRequestSchema, kmlRequestSchema } from "../request/pictures.ts";
import { bodyToXml } from "../request/to-xml.ts";
import { checkConditions } from "./conditions.ts";
import { checkCoverage, satellitesOf } from "./coverage.ts";
import { checkOptions } from "./options.ts";
import { checkSpan } from "./span.ts";

/** Options of an offline check. */
export interface SscCheckOptions extends CheckOptions {
  /** From `observatories()`. Without it, satellites and their coverage go unchecked. */
  observatories?: readonly Observatory[] | undefined;
}

/** What an offline check found. */
export interface SscVerdict {
  /** True when no issue is an error. */
  valid: boolean;
  /** Every error and warning that was found. */
  issues: Issue[];
  /** Rules that were not applied, so the service could still refuse on them. */
  unchecked: Unchecked[];
}

/** A request that has passed its check, with defaults filled in and times resolved. */
export interface Prepared<Request = Body | Query> {
  request: Request;
  span: TimeWindow;
  satellites: string[];
  warnings: Issue[];
}

const SCHEMAS = {
  locations: dataRequestSchema,
  graphs: graphRequestSchema,
  kml: kmlRequestSchema,
  conjunctions: queryRequestSchema,
};

const NO_LIST: Unchecked = {
  code: "coverage",
  message: "Satellite ids and their coverage: the list of observatories is not at hand.",
};

/** The short form has Aeon's camelCase keys, where NASA's begin with a capital. */
function schemaFor(kind: RequestKind, value: unknown): z.ZodType<Body | Query> {
  const keys = isRecord(value) ? Object.keys(value) : [];
  const isShort = keys.filter((key) => /^[a-z]/.test(key)).length * 2 > keys.length;
  return kind === "locations" && isShort ? locationQuerySchema : SCHEMAS[kind];
}

function typedForm(kind: RequestKind, input: unknown): unknown {
  if (typeof input !== "string") return fromNasaJson(input);
  return /^\s*[[{]/.test(input)
    ? fromNasaJson(parseRequestJson(input))
    : readRequestXml(kind, input).value;
}

function examine(
  kind: RequestKind,
  input: unknown,
  { now = new Date(), observatories }: SscCheckOptions,
): { issues: Issue[]; prepared?: Prepared } {
  const value = typedForm(kind, input);
  const inspection = inspect(schemaFor(kind, value), value);
  const draft = (inspection.value ?? {}) as Draft;
  const { span, issues: spanIssues } = checkSpan(draft, now);
  const mentions = satellitesOf(draft);
  const issues = [
    ...inspection.issues,
    ...spanIssues,
    ...checkOptions(draft),
    ...checkConditions(draft),
    ...(observatories ? checkCoverage(mentions, span, observatories) : []),
  ];
  if (!inspection.ok || !span || hasErrors(issues)) return { issues };
  const satellites = mentions.map(({ id }) => id);
  return { issues, prepared: { request: inspection.value, span, satellites, warnings: issues } };
}

/**
 * Finds every problem of a request that can be known offline, in one pass.
 * @param request - Any value. Text is read as NASA's XML, or as JSON.
 * @throws InputError if text is not the XML of that kind of request.
 * @example
 * ```ts
 * import { checkRequest, xyz } from "@aeon/ssc";
 *
 * const request = {
 *   TimeInterval: { Start: "2024-01-01", End: "2024-01-02" },
 *   Satellites: [{ Id: "iss" }],
 *   OutputOptions: { CoordinateOptions: xyz("Gse") },
 * };
 * console.log(checkRequest("locations", request).valid); // true
 * ```
 */
export function checkRequest(
  kind: RequestKind,
  request: unknown,
  options: SscCheckOptions = {},
): SscVerdict {
  const { issues } = examine(kind, request, options);
  return { valid: !hasErrors(issues), issues, unchecked: options.observatories ? [] : [NO_LIST] };
}

/** @throws InvalidRequestError */
export function prepare(kind: RequestKind, request: unknown, options: SscCheckOptions): Prepared {
  const { issues, prepared } = examine(kind, request, options);
  if (!prepared) throw new InvalidRequestError(issues, { service: SERVICE });
  return prepared;
}

/**
 * Reads NASA's XML form of a request into the typed one.
 * @throws InputError, InvalidRequestError
 */
export function requestFromXml<Kind extends RequestKind>(
  kind: Kind,
  xml: string,
): SscRequests[Kind] {
  return prepare(kind, xml, {}).request as SscRequests[Kind];
}

/**
 * Writes the XML that would be sent for a request.
 * @throws InvalidRequestError
 * @example
 * ```ts
 * import { requestToXml, xyz } from "@aeon/ssc";
 *
 * const request = {
 *   TimeInterval: { Start: "2024-01-01", End: "2024-01-02" },
 *   Satellites: [{ Id: "iss" }],
 *   OutputOptions: { CoordinateOptions: xyz("Gse") },
 * };
 * console.log(requestToXml("locations", request));
 * ```
 */
export function requestToXml<Kind extends RequestKind>(
  kind: Kind,
  request: SscRequests[Kind],
  options: CheckOptions = {},
): string {
  const prepared = prepare(kind, request, options);
  if ("satellites" in prepared.request)
    throw new UnsupportedError("A LocationQuery has no XML form.");
  return bodyToXml(kind, prepared.request, prepared.span);
}

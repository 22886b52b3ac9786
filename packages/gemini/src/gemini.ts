import {
  type CallOptions,
  type CheckOptions,
  type Facility,
  type QueryParameters,
  type RequestsCapability,
  type Site,
  type Submission,
  UnsupportedError,
  type WatchOptions,
  watchStatus,
} from "@aeon/core";
import { connect, type GeminiOptions, type RawOptions } from "./calls/connection.ts";
import { cancel, status } from "./calls/observation.ts";
import { schemaChanges } from "./calls/schema-changes.ts";
import { submit } from "./calls/submit.ts";
import {
  type GeminiOcsOptions,
  listObservations,
  sendTrigger,
  submitTrigger,
  triggerStatus,
} from "./calls/trigger.ts";
import { VALIDATION_NOTICE, validate } from "./calls/validate.ts";
import { checkRequest, requestFigure } from "./check/check.ts";
import { checkTrigger, triggerFigure } from "./check/trigger.ts";
import { NORTH, OCS_SERVICE, SERVICE, SOUTH } from "./facts/site.ts";
import type { GppReply } from "./reply/envelope.ts";
import type { GeminiDetail } from "./reply/standing.ts";
import type { OcsDetail } from "./reply/trigger.ts";
import { readRequest } from "./request/body.ts";
import { readTrigger } from "./request/trigger.ts";
import type { UrlTrigger } from "./request/trigger-types.ts";
import type { GeminiRequest } from "./request/types.ts";

/** Asking for observations, in either of Gemini's systems. */
export interface GeminiRequests<Body = GeminiRequest, Detail = GeminiDetail>
  extends RequestsCapability<Body, Detail> {
  figure: NonNullable<RequestsCapability["figure"]>;
  /** Yields an observation now and at each change of state, until that is final. */
  watch(id: number | string, options?: WatchOptions): AsyncGenerator<Submission<Detail>>;
}

/** Gemini's programmes in GPP, such as `G-2027A-0123-Q`. */
export interface GeminiFacility extends Facility {
  sites: readonly Site[];
  requests: GeminiRequests;
  /**
   * Lists each field, argument and choice that this package uses and GPP's live schema lacks,
   * and each that GPP requires and the package does not send. It needs no key.
   */
  schemaChanges(options?: CallOptions): Promise<string[]>;
  /**
   * Sends any GraphQL as it is, and returns its errors too. Mind that an update without a WHERE
   * changes everything that the key may edit.
   */
  raw(query: string, variables?: object, options?: RawOptions): Promise<GppReply>;
}

/** Gemini's programmes in the older system, such as `GN-2027A-Q-102`. */
export interface GeminiOcsFacility extends Facility {
  sites: readonly Site[];
  /** Its `validate` and `cancel` throw an `UnsupportedError`: the service has neither. */
  requests: GeminiRequests<UrlTrigger, OcsDetail>;
  /** Lists a programme's observations. It needs no key. */
  observations(prog: string, options?: CallOptions): Promise<OcsDetail[]>;
  /** Sends any parameters once, with no check and no journal, and gives the new observation's id. */
  raw(parameters: QueryParameters & Record<"prog", string>, options?: CallOptions): Promise<string>;
}

/**
 * Makes a client of the Gemini Program Platform. Checking a request needs no settings.
 * @example
 * ```ts
 * import { gemini, starterRequest } from "@aeon/gemini";
 *
 * const { requests } = gemini();
 * const request = starterRequest("gmos-south", { proposal: "G-2027A-0123-Q" });
 * console.log(requests.check(request).valid); // true
 * console.log((await requests.submit(request)).state); // READY
 * ```
 */
export function gemini(options: GeminiOptions = {}): GeminiFacility {
  const connection = connect(options);
  const requests: GeminiRequests = {
    check: checkRequest,
    figure: requestFigure,
    read: (body, { now = new Date() }: CheckOptions = {}) => readRequest(body, now),
    validate: (body, call) => validate(connection, body, call),
    validationNotice: VALIDATION_NOTICE,
    submit: (body, call) => submit(connection, body, call),
    keepsJournal: true,
    status: (id, call) => status(connection, id, call),
    cancel: (id, call) => cancel(connection, id, call),
    watch: (id, call) => watchStatus(requests, id, call),
  };
  return {
    id: SERVICE,
    name: "Gemini Observatory",
    sites: [NORTH, SOUTH],
    requests,
    schemaChanges: (call) => schemaChanges(connection, call),
    raw: connection.raw,
  };
}

const unsupported = (message: string) => (): Promise<never> =>
  Promise.reject(new UnsupportedError(message, { service: OCS_SERVICE }));

/**
 * Makes a client of Gemini's older URL trigger. Checking a trigger needs no settings.
 * @example
 * ```ts
 * import { geminiOcs } from "@aeon/gemini";
 *
 * const { id } = await geminiOcs().requests.submit({
 *   prog: "GS-2027A-Q-102",
 *   obsnum: 3,
 *   target: "SN 2027a",
 *   ra: "00:42:00",
 *   dec: "-05:30:00",
 *   ready: true,
 * });
 * console.log(id); // GS-2027A-Q-102-40
 * ```
 */
export function geminiOcs(options: GeminiOcsOptions = {}): GeminiOcsFacility {
  const requests: GeminiOcsFacility["requests"] = {
    check: checkTrigger,
    figure: triggerFigure,
    read: (body, { now = new Date() }: CheckOptions = {}) => readTrigger(body, now),
    validate: unsupported(
      "The URL trigger has no dry run: even with ready false, it creates an observation. Check it offline.",
    ),
    submit: (body, call) => submitTrigger(options, body, call),
    keepsJournal: true,
    status: (id, call) => triggerStatus(options, id, call),
    cancel: unsupported(
      "A URL trigger cannot be withdrawn from here. Use the Observing Tool, or write to your contact scientist.",
    ),
    watch: (id, call) => watchStatus(requests, id, call),
  };
  return {
    id: OCS_SERVICE,
    name: "Gemini Observatory, URL trigger",
    sites: [NORTH, SOUTH],
    requests,
    observations: (prog, call) => listObservations(options, prog, call),
    raw: (parameters, call) => sendTrigger(options, parameters, call),
  };
}

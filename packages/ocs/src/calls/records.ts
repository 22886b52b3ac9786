import { type CallOptions, pathSegment } from "@aeon/core";
import * as z from "zod";
import {
  groupReplySchema,
  observationReplySchema,
  requestReplySchema,
  type ScheduledObservation,
  type SubmittedGroup,
  type SubmittedRequest,
} from "../reply/records.ts";
import { encodeFilters, type Filters, type FilterTable } from "../request/filters.ts";
import type { Connection } from "./connection.ts";

/** The most that a portal gives an anonymous caller. */
export const PAGE_SIZE = 100;

export const FINAL_STATES = [
  "COMPLETED",
  "WINDOW_EXPIRED",
  "FAILURE_LIMIT_REACHED",
  "CANCELED",
] as const;
const STATES = ["PENDING", ...FINAL_STATES] as const;
const TYPES = ["NORMAL", "RAPID_RESPONSE", "TIME_CRITICAL", "DIRECT", "REAL_TIME"] as const;
const OBSERVATION_STATES = [
  "PENDING",
  "IN_PROGRESS",
  "NOT_ATTEMPTED",
  "COMPLETED",
  "CANCELED",
  "ABORTED",
  "FAILED",
  "BAD_DATA",
] as const;

const GROUP_ORDER =
  "id name proposal state created modified ipp_value observation_type operator submitter requests".split(
    " ",
  );
/** The portal takes no id here. No two observations are made in one microsecond. */
const OBSERVATION_ORDER = {
  fields: ["start", "end", "created", "modified", "state"],
  tieBreak: "-created",
};

export const requestFilters = {
  state: { type: "text", summary: "in this state", choices: STATES },
  telescope_class: { type: "text", summary: "such as 1m0", repeatable: true },
  ordering: {
    type: "text",
    summary: "default -id",
    choices: ["id", "-id", "state", "-state"],
    sorts: { fields: ["id", "state"], tieBreak: "-id" },
  },
} as const satisfies FilterTable;

export const groupFilters = {
  name: { type: "text", summary: "the name contains this" },
  proposal: { type: "text", summary: "under this proposal" },
  state: { ...requestFilters.state, repeatable: true },
  exclude_state: { type: "text", summary: "not in this state", choices: STATES, repeatable: true },
  user: { type: "text", summary: "the submitter's user name contains this" },
  target: { type: "text", summary: "a target's name contains this" },
  request_id: { type: "integer", summary: "holds this request" },
  telescope_class: requestFilters.telescope_class,
  observation_type: { type: "text", summary: "of this type", choices: TYPES },
  operator: { type: "text", summary: "of one request, or more", choices: ["SINGLE", "MANY"] },
  ipp_value: { type: "number", summary: "with this priority" },
  created_after: { type: "time", summary: "submitted at or after this" },
  created_before: { type: "time", summary: "submitted at or before this" },
  modified_after: { type: "time", summary: "a request changed at or after this" },
  modified_before: { type: "time", summary: "a request changed at or before this" },
  ordering: {
    type: "text",
    summary: "such as name or created; - for descending; default -id",
    sorts: { fields: GROUP_ORDER, tieBreak: "-id" },
  },
} as const satisfies FilterTable;

export const observationFilters = {
  request_id: { type: "integer", summary: "of this request" },
  request_group_id: { type: "integer", summary: "of this request group" },
  proposal: groupFilters.proposal,
  user: { type: "text", summary: "the submitter's exact user name" },
  state: { ...groupFilters.state, choices: OBSERVATION_STATES },
  request_state: { ...groupFilters.state, summary: "its request is in this state" },
  observation_type: { ...groupFilters.observation_type, repeatable: true },
  site: { type: "text", summary: "such as lsc", repeatable: true },
  enclosure: { type: "text", summary: "such as doma", repeatable: true },
  telescope: { type: "text", summary: "such as 1m0a", repeatable: true },
  instrument_type: { type: "text", summary: "such as 1M0-SCICAM-SINISTRO", repeatable: true },
  configuration_type: { type: "text", summary: "such as EXPOSE", repeatable: true },
  priority: { type: "integer", summary: "with this priority in the schedule" },
  start_after: { type: "time", summary: "starts at or after this" },
  start_before: { type: "time", summary: "starts before this" },
  end_after: { type: "time", summary: "ends at or after this" },
  end_before: { type: "time", summary: "ends before this" },
  created_after: { type: "time", summary: "scheduled at or after this" },
  created_before: { type: "time", summary: "scheduled before this" },
  modified_after: { type: "time", summary: "changed at or after this" },
  ordering: {
    type: "text",
    summary: "start, end, created, modified or state; - for descending",
    sorts: OBSERVATION_ORDER,
  },
} as const satisfies FilterTable;

/** Which request groups to list. */
export type GroupFilters = Filters<typeof groupFilters>;
/** Which requests to list. */
export type RequestFilters = Filters<typeof requestFilters>;
/** Which observations to list. */
export type ObservationFilters = Filters<typeof observationFilters>;

/** What has been submitted under your proposals. Lists page by themselves, newest first. */
export interface RecordCalls {
  /** Your request groups. */
  listGroups(filters?: GroupFilters, options?: CallOptions): AsyncIterable<SubmittedGroup>;
  /** One request group, by its id. */
  getGroup(id: number | string, options?: CallOptions): Promise<SubmittedGroup>;
  /** The requests of your groups. */
  listRequests(filters?: RequestFilters, options?: CallOptions): AsyncIterable<SubmittedRequest>;
  /** One request, by its own id. */
  getRequest(id: number | string, options?: CallOptions): Promise<SubmittedRequest>;
  /** The attempts that the scheduler has placed on telescopes. */
  listObservations(
    filters?: ObservationFilters,
    options?: CallOptions,
  ): AsyncIterable<ScheduledObservation>;
  /** Every attempt at one request, oldest first, each with its `configuration_statuses`. */
  getRequestObservations(
    requestId: number | string,
    options?: CallOptions,
  ): Promise<ScheduledObservation[]>;
}

export function recordCalls({ requireToken, list, read }: Connection): RecordCalls {
  const lister = <Table extends FilterTable, Item extends { id: number }>(
    path: string,
    table: Table,
    schema: z.ZodType<Item>,
  ) =>
    async function* (filters?: Filters<Table>, { signal }: CallOptions = {}): AsyncGenerator<Item> {
      const query = { ...encodeFilters(table, filters), limit: PAGE_SIZE };
      requireToken();
      yield* list(schema, { path, query, signal });
    };
  const getter =
    <Value>(pathOf: (id: string) => string, schema: z.ZodType<Value>) =>
    async (id: number | string, { signal }: CallOptions = {}): Promise<Value> => {
      requireToken();
      return read(schema, { path: pathOf(pathSegment(id)), signal });
    };

  return {
    listGroups: lister("requestgroups/", groupFilters, groupReplySchema),
    getGroup: getter((id) => `requestgroups/${id}/`, groupReplySchema),
    listRequests: lister("requests/", requestFilters, requestReplySchema),
    getRequest: getter((id) => `requests/${id}/`, requestReplySchema),
    listObservations: lister("observations/", observationFilters, observationReplySchema),
    getRequestObservations: getter(
      (id) => `requests/${id}/observations/`,
      z.array(observationReplySchema),
    ),
  };
}

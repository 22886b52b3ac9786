import type { ProgressOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { entriesOf } from "../reply/entries.ts";
import type { Fields } from "../reply/fields.ts";
import {
  checkSearch,
  completePeriod,
  cone,
  idField,
  paging,
  period,
  periodFields,
  sortingFields,
} from "../request/input.ts";
import type { Protocol } from "./protocol/types.ts";
import { locate } from "./resolve.ts";

const pastRequestQuery = z.strictObject({
  ...period,
  /** Only the requests of this year. */
  year: z.int().min(2004).max(2099).optional(),
  /** The number of the TOO request. */
  tooId: idField.optional(),
  ...cone,
  /** Also the justifications, which the service shows for your own requests. Needs an account. */
  withDetail: z.boolean().default(false),
  ...paging,
});

/** A search of the TOO requests that were approved. */
export type PastRequestQuery = z.input<typeof pastRequestQuery>;

/** A TOO request that was approved. Modes and exposures are as approved, and times are UTC. */
export interface PastRequest {
  /** The number of the TOO request. */
  tooId: number | null;
  /** When it was submitted. */
  submitted: Date | null;
  /** Who asked for it. */
  requester: string | null;
  /** The target's name. */
  targetName: string | null;
  /** The kind of object. */
  targetType: string | null;
  /** Swift's number for the target. */
  targetId: number | null;
  /** Right ascension, in degrees. */
  raDeg: number | null;
  /** Declination, in degrees. */
  decDeg: number | null;
  /** The instrument that matters most to it. */
  instrument: string | null;
  /** From 0, at once, to 4, within a month. */
  urgency: number | null;
  /** What the mission decided. */
  decision: string | null;
  /** Whether its observations were made. */
  done: boolean | null;
  /** When it starts. */
  start: Date | null;
  /** When it ends. */
  end: Date | null;
  /** The XRT's mode, such as `PC`. */
  xrtMode: string | null;
  /** The UVOT's mode, such as `0x30ed`. */
  uvotMode: string | null;
  /** How many visits were approved. */
  visits: number | null;
  /** The exposure of each visit, in seconds. */
  exposurePerVisitS: number | null;
  /** Time on the target, in seconds. */
  exposureS: number | null;
  /** The service's own fields, among them what was asked for. */
  detail: Record<string, unknown>;
}

function readPastRequest(entry: Fields): PastRequest {
  return {
    tooId: entry.number("too_id"),
    submitted: entry.utc("timestamp"),
    requester: entry.text("l_name"),
    targetName: entry.text("target_name", "source_name"),
    targetType: entry.text("target_type", "source_type"),
    targetId: entry.number("target_id"),
    raDeg: entry.number("ra"),
    decDeg: entry.number("dec"),
    instrument: entry.text("instrument"),
    urgency: entry.number("urgency"),
    decision: entry.text("decision"),
    done: entry.flag("done"),
    start: entry.utc("date_begin"),
    end: entry.utc("date_end"),
    xrtMode: entry.xrtMode("xrt_mode_approved"),
    uvotMode: entry.hexMode("uvot_mode_approved"),
    visits: entry.number("num_of_visits_approved"),
    exposurePerVisitS: entry.number("exp_time_per_visit_approved"),
    exposureS: entry.number("total_exp_time_approved"),
    detail: entry.all,
  };
}

export async function pastRequests(
  protocol: Protocol,
  input: PastRequestQuery,
  options?: ProgressOptions,
): Promise<PastRequest[]> {
  const query = parseInput(pastRequestQuery, input, SERVICE);
  checkSearch(query, ["start", "end", "year", "tooId", "target", "limit"]);
  const { year, tooId, limit, radiusDeg, withDetail } = query;
  const { begin, end } = periodFields(query);
  const position = await locate(protocol, query.target, options);
  const answer = await protocol.ask(
    {
      path: "swift/too",
      apiName: "Swift_TOO_Requests",
      both: { begin, year, too_id: tooId, limit, ...position, radius: radiusDeg },
      v2: {
        username: protocol.username(),
        ...(begin && { end }),
        detail: withDetail,
        debug: false,
      },
      v1: { length: completePeriod(query).lengthDays, detail: withDetail || undefined },
      onlyV2: { ...(!begin && { end }), ...sortingFields(query) },
      needsAccount: withDetail ? "The detail of past requests" : undefined,
    },
    options,
  );
  return entriesOf(answer).map(readPastRequest);
}

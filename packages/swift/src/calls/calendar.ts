import type { ProgressOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import { entriesOf } from "../reply/entries.ts";
import type { Fields } from "../reply/fields.ts";
import { type InstrumentSetup, readSetup } from "../reply/pointings.ts";
import {
  checkSearch,
  cone,
  idField,
  paging,
  period,
  periodFields,
  sortingFields,
} from "../request/input.ts";
import type { Protocol } from "./protocol/types.ts";
import { locate } from "./resolve.ts";

const DEFAULT_RADIUS_DEG = 0.2;

const calendarQuery = z.strictObject({
  ...period,
  /** The number of the TOO request. */
  tooId: idField.optional(),
  /** Swift's number for the target. */
  targetId: idField.optional(),
  ...cone,
  ...paging,
});

/** A search of the planners' calendar. Version 1.2 has no `limit`. */
export type CalendarQuery = z.input<typeof calendarQuery>;

/** A visit that the planners meant to fit between two days. */
export interface CalendarEntry extends InstrumentSetup {
  /** When it starts. */
  start: Date | null;
  /** When it ends. */
  end: Date | null;
  /** As planned. */
  exposureS: number | null;
  /** What was observed of it. */
  asFlownS: number | null;
  /** The service's own fields, among them the constraints. */
  detail: Record<string, unknown>;
}

function readCalendarEntry(entry: Fields): CalendarEntry {
  return {
    start: entry.utc("begin", "start"),
    end: entry.utc("end", "stop"),
    ...readSetup(entry),
    exposureS: entry.durationS("duration"),
    asFlownS: entry.durationS("asflown"),
    detail: entry.all,
  };
}

export async function calendar(
  protocol: Protocol,
  input: CalendarQuery,
  options?: ProgressOptions,
): Promise<CalendarEntry[]> {
  const query = parseInput(calendarQuery, input, SERVICE);
  checkSearch(query, ["start", "end", "tooId", "targetId", "target", "limit"]);
  const { tooId, targetId, radiusDeg, limit } = query;
  const times = periodFields(query);
  const answer = await protocol.ask(
    {
      path: "swift/calendar",
      apiName: "Swift_Calendar",
      both: { ...times, too_id: tooId, ...(await locate(protocol, query.target, options)) },
      v2: { target_id: targetId, radius: radiusDeg ?? DEFAULT_RADIUS_DEG },
      v1: { targetid: targetId, radius: radiusDeg },
      onlyV2: { limit, ...sortingFields(query) },
    },
    options,
  );
  return entriesOf(answer).map(readCalendarEntry);
}

import { DAY_MS, InputError, type ProgressOptions, type TimeInput } from "@aeon/core";
import { parsedBy, parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/service.ts";
import {
  isSpacecraftTime,
  parseSpacecraftTime,
  type SpacecraftTime,
  type SpacecraftTimeInput,
} from "../facts/time.ts";
import { entriesOf } from "../reply/entries.ts";
import type { Fields } from "../reply/fields.ts";
import { type Pointing, readPointing, readSnapshot, type Snapshot } from "../reply/pointings.ts";
import {
  checkPeriod,
  checkSearch,
  cone,
  idField,
  listOf,
  obsIdField,
  oneOrMany,
  paging,
  parseUtc,
  period,
  sortingFields,
} from "../request/input.ts";
import { clock } from "./clock.ts";
import type { Protocol, Question } from "./protocol/types.ts";
import { locate } from "./resolve.ts";

/** The official clients' radii. */
const DEFAULT_RADIUS_DEG = { "2": 12 / 60, "1.2": 11.8 / 60 };

const eitherClock = parsedBy("time", (time: TimeInput | SpacecraftTimeInput) =>
  isSpacecraftTime(time) ? parseSpacecraftTime(time) : parseUtc(time),
);

const planQuery = z.strictObject({
  /** Alone, it asks where Swift pointed at that instant. UTC is converted by the service's clock. */
  start: eitherClock.optional(),
  /** When it ends. */
  end: eitherClock.optional(),
  /** The length of the span in days, in place of `end`. */
  lengthDays: period.lengthDays,
  ...cone,
  /** Only these targets, by Swift's numbers. */
  targetIds: listOf(idField),
  /** Only these observations. */
  obsIds: listOf(obsIdField),
});

/** A search of what Swift planned to observe. */
export type PlanQuery = z.input<typeof planQuery>;

const asFlownQuery = planQuery.extend({
  /** Name of a gravitational-wave event that was followed up. Version 2 only. */
  gwEvent: z.string().min(1).optional(),
  ...paging,
});

/** A search of what Swift observed. Version 1.2 has no `limit`. */
export type AsFlownQuery = z.input<typeof asFlownQuery>;

/** Part of a timeline, which is on the spacecraft's clock. */
export interface Timeline<Entry> {
  /** What matched the query. */
  entries: Entry[];
  /** How far the service's whole timeline reaches. */
  knownUntil: SpacecraftTime | null;
}

type Search = z.output<typeof planQuery>;

async function onSpacecraftClock(
  protocol: Protocol,
  { start, end, lengthDays }: Search,
  options?: ProgressOptions,
): Promise<{ begin: string | undefined; end: string | undefined }> {
  checkPeriod(start, end, lengthDays);
  const inUtc = [start, end].filter((time) => time instanceof Date);
  const readings = await clock(protocol, inUtc, { signal: options?.signal });
  const [first, given] = [start, end].map((time) =>
    time instanceof Date ? readings.shift()?.spacecraft : time,
  );
  const last =
    first && lengthDays
      ? parseSpacecraftTime({ metS: first.metS + (lengthDays * DAY_MS) / 1000 })
      : given;
  if (first && last && last.metS <= first.metS) {
    throw new InputError("The end of the search is not after its start.");
  }
  return { begin: first?.spacecraftTime, end: last?.spacecraftTime };
}

async function search(
  protocol: Protocol,
  query: Search,
  question: Question,
  options?: ProgressOptions,
): Promise<Fields> {
  const times = await onSpacecraftClock(protocol, query, options);
  const position = await locate(protocol, query.target, options);
  const radius = query.radiusDeg ?? DEFAULT_RADIUS_DEG[protocol.version];
  const obsIds = oneOrMany(query.obsIds?.map(({ obsId }) => obsId));
  // Version 1.2 is known to take observation ids only beside their targets.
  const targets = query.targetIds ?? query.obsIds?.map(({ targetId }) => targetId);
  return protocol.ask(
    {
      ...question,
      both: { ...times, ...position },
      v2: { radius: position && radius, target_id: query.targetIds, obs_id: obsIds },
      v1: { radius, targetid: oneOrMany(targets), obsnum: obsIds },
    },
    options,
  );
}

const FILTERS = ["start", "end", "target", "targetIds", "obsIds"] as const;

export async function asFlown(
  protocol: Protocol,
  input: AsFlownQuery,
  options?: ProgressOptions,
): Promise<Timeline<Snapshot>> {
  const query = parseInput(asFlownQuery, input, SERVICE);
  checkSearch(query, [...FILTERS, "gwEvent", "limit"]);
  const onlyV2 = { gw_event: query.gwEvent, limit: query.limit, ...sortingFields(query) };
  const question = { path: "swift/obsquery", apiName: "Swift_AFST", onlyV2 };
  const answer = await search(protocol, query, question, options);
  return { entries: entriesOf(answer).map(readSnapshot), knownUntil: answer.spacecraft("afstmax") };
}

export async function plan(
  protocol: Protocol,
  input: PlanQuery,
  options?: ProgressOptions,
): Promise<Timeline<Pointing>> {
  const query = parseInput(planQuery, input, SERVICE);
  checkSearch(query, FILTERS);
  const question = { path: "swift/planquery", apiName: "Swift_PPST" };
  const answer = await search(protocol, query, question, options);
  return { entries: entriesOf(answer).map(readPointing), knownUntil: answer.spacecraft("ppstmax") };
}

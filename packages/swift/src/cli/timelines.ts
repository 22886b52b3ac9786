import { parseTime, tableOf } from "@aeon/core";
import { type CommandContext, defineCommand, type OptionValues } from "@aeon/core/cli";
import type { PlanQuery } from "../calls/timeline.ts";
import { parseObsId } from "../facts/obs-id.ts";
import type { SpacecraftTimeInput } from "../facts/time.ts";
import { groupSnapshots, type Pointing } from "../reply/pointings.ts";
import type { SwiftFacility } from "../swift.ts";
import {
  callOptions,
  coneOf,
  coneOptions,
  connect,
  pagingOptions,
  periodOptions,
} from "./shared.ts";

const spacecraftOption = {
  spacecraftTime: { type: "flag", summary: "the times given are the spacecraft's, not UTC" },
} as const;

const searchOptions = {
  start: { type: "text", placeholder: "TIME", summary: "alone: the pointing at that instant" },
  end: { type: "text", placeholder: "TIME", summary: "end of the search" },
  days: periodOptions.days,
  ...spacecraftOption,
  ...coneOptions,
  targetId: { type: "integer", summary: "Swift's number for a target", repeatable: true },
  obsId: { type: "text", placeholder: "ID", summary: "11 digits", repeatable: true },
  utc: { type: "flag", summary: "also show each start and end in UTC" },
} as const;

/** `MET 662688000` names its clock. Any other time is UTC, unless the user says otherwise. */
function readTime(text: string, spacecraft: boolean, now: Date): Date | SpacecraftTimeInput {
  const [, met] = /^MET[ :=]*(\d+(?:\.\d*)?)$/i.exec(text.trim()) ?? [];
  if (met) return { metS: Number(met) };
  return spacecraft ? { spacecraftTime: text } : parseTime(text, now);
}

function queryOf(options: OptionValues<typeof searchOptions>, now: Date): PlanQuery {
  const { targetId, obsId } = options;
  const [start, end] = [options.start, options.end].map((text) =>
    text === undefined ? undefined : readTime(text, options.spacecraftTime, now),
  );
  return {
    start,
    end,
    lengthDays: options.days,
    ...coneOf(options),
    targetIds: targetId.length > 0 ? targetId : undefined,
    obsIds: obsId.length > 0 ? obsId.map(parseObsId) : undefined,
  };
}

type Span = Pick<Pointing, "start" | "end">;

async function withUtc<Entry extends Span>(
  entries: Entry[],
  client: SwiftFacility,
  context: CommandContext,
): Promise<Entry[]> {
  const times = entries.flatMap(({ start, end }) => [start, end]).filter((time) => time !== null);
  const readings = await client.clock(times, callOptions(context));
  const utc = new Map<unknown, Date | undefined>(
    times.map((time, at) => [time, readings[at]?.utc]),
  );
  return entries.map((entry) => ({
    ...entry,
    startUtc: utc.get(entry.start) ?? null,
    endUtc: utc.get(entry.end) ?? null,
  }));
}

async function printTimeline<Entry extends Span>(
  found: Entry[],
  names: (keyof Entry & string)[],
  { utc, client }: { utc: boolean; client: SwiftFacility },
  context: CommandContext,
): Promise<void> {
  const entries = utc ? await withUtc(found, client, context) : found;
  const rows = entries.map((entry) => ({
    ...entry,
    startSpacecraft: entry.start?.spacecraftTime,
    endSpacecraft: entry.end?.spacecraftTime,
  }));
  const times = ["startSpacecraft", "endSpacecraft", ...(utc ? ["startUtc", "endUtc"] : [])];
  const columns = [...times, ...names];
  await context.print({ json: entries, table: tableOf(rows, columns) });
}

export const asFlown = defineCommand({
  name: "as-flown",
  summary: "Show what Swift observed",
  options: {
    ...searchOptions,
    gwEvent: { type: "text", placeholder: "NAME", summary: "follow-up of this event" },
    ...pagingOptions,
    group: { type: "flag", summary: "one row for each observation id, not each snapshot" },
  },
  async run(options, context) {
    const { gwEvent, limit, offset, group, utc } = options;
    const client = connect(context);
    const query = { ...queryOf(options, context.now), gwEvent, limit, offset };
    const { entries } = await client.asFlown(query, callOptions(context));
    const names = ["obsId", "targetName", "exposureS", "slewS"] as const;
    await (group
      ? printTimeline(groupSnapshots(entries), [...names], { utc, client }, context)
      : printTimeline(entries, [...names, "xrtMode", "uvotMode"], { utc, client }, context));
  },
});

export const plan = defineCommand({
  name: "plan",
  summary: "Show what Swift planned to observe",
  options: searchOptions,
  async run(options, context) {
    const client = connect(context);
    const { entries } = await client.plan(queryOf(options, context.now), callOptions(context));
    const names = ["obsId", "targetName", "exposureS", "xrtMode", "uvotMode"] as const;
    await printTimeline(entries, [...names], { utc: options.utc, client }, context);
  },
});

export const clock = defineCommand({
  name: "clock",
  summary: "Convert between UTC and the spacecraft's clock",
  arguments: { times: { summary: 'in UTC, or such as "MET 662688000"', variadic: true } },
  options: spacecraftOption,
  async run({ times, spacecraftTime }, context) {
    const wanted = times.map((text) => readTime(text, spacecraftTime, context.now));
    const readings = await connect(context).clock(wanted, callOptions(context));
    const rows = readings.map((reading) => ({ ...reading, ...reading.spacecraft }));
    const table = tableOf(rows, ["utc", "spacecraftTime", "metS", "utcfS"]);
    await context.print({ json: readings, table });
  },
});

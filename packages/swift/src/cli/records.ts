import { InputError, quote, tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import {
  callOptions,
  coneOf,
  coneOptions,
  connect,
  pagingOptions,
  periodOptions,
} from "./shared.ts";

const searchOptions = {
  ...periodOptions,
  tooId: { type: "integer", summary: "the number of a TOO request" },
  ...coneOptions,
  ...pagingOptions,
} as const;

export const pastRequests = defineCommand({
  name: "past-requests",
  summary: "List TOO requests that were approved",
  options: {
    ...searchOptions,
    year: { type: "integer", summary: "all of one year" },
    detail: { type: "flag", summary: "also the justifications of your own, under --json" },
  },
  async run(options, context) {
    const {
      start,
      end,
      days: lengthDays,
      tooId,
      limit,
      offset,
      year,
      detail: withDetail,
    } = options;
    const query = {
      start,
      end,
      lengthDays,
      tooId,
      limit,
      offset,
      year,
      withDetail,
      ...coneOf(options),
    };
    const found = await connect(context).pastRequests(query, callOptions(context));
    const table = tableOf(found, [
      "tooId",
      "submitted",
      "targetName",
      "raDeg",
      "decDeg",
      "instrument",
      "urgency",
      "exposureS",
      "targetId",
    ]);
    await context.print({ json: found, table });
  },
});

export const calendar = defineCommand({
  name: "calendar",
  summary: "List the visits that were scheduled, and how much of each was observed",
  options: {
    ...searchOptions,
    targetId: { type: "integer", summary: "Swift's number for a target" },
  },
  async run(options, context) {
    const { start, end, days: lengthDays, tooId, limit, offset, targetId } = options;
    const query = { start, end, lengthDays, tooId, limit, offset, targetId, ...coneOf(options) };
    const visits = await connect(context).calendar(query, callOptions(context));
    const table = tableOf(visits, [
      "start",
      "end",
      "targetId",
      "xrtMode",
      "uvotMode",
      "exposureS",
      "asFlownS",
    ]);
    await context.print({ json: visits, table });
  },
});

export const guano = defineCommand({
  name: "guano",
  summary: "List dumps of BAT events around other observatories' triggers",
  options: {
    ...periodOptions,
    triggerTime: { type: "time", summary: "in UTC" },
    triggerType: { type: "text", placeholder: "TYPE", summary: 'such as "GBM GRB"' },
    subthreshold: { type: "flag", summary: "also triggers below the threshold; needs an account" },
    all: { type: "flag", summary: "also dumps that brought no data" },
    ...pagingOptions,
  },
  async run({ days: lengthDays, all, ...rest }, context) {
    const query = { ...rest, lengthDays, successful: !all };
    const report = await connect(context).guano(query, callOptions(context));
    const rows = report.entries.map((dump) => ({ ...dump, exposureS: dump.data?.exposureS }));
    const table = tableOf(rows, [
      "triggerType",
      "triggerTime",
      "offsetS",
      "durationS",
      "exposureS",
      "obsId",
    ]);
    await context.print({ json: report, table });
  },
});

export const job = defineCommand({
  name: "job",
  summary: "Show a job in the queue of version 1.2",
  arguments: { number: { summary: "as the service gave it" } },
  options: {
    result: { type: "flag", summary: "also fetch what it produced, and print it as JSON" },
  },
  async run({ number, result: fetchResult }, context) {
    if (!/^\d{1,15}$/.test(number)) throw new InputError(`${quote(number)} is not a job number.`);
    const found = await connect(context).job(Number(number), {
      fetchResult,
      signal: context.signal,
    });
    const table = tableOf(
      [found],
      ["jobNumber", "state", "tooId", "completed", "errors", "warnings"],
    );
    await context.print(fetchResult ? { json: found } : { json: found, table });
  },
});

import { tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { pressureFilters, telescopeFilters } from "../calls/network.ts";
import { filterOptions, givenFilters } from "./filters.ts";
import type { FacilityFactory } from "./setup.ts";

/** The commands about how the telescopes are doing, and how much they are wanted. */
export function networkCommands(create: FacilityFactory): Command[] {
  return [
    defineCommand({
      name: "telescope-states",
      summary: "Show whether each telescope can be scheduled, and why not",
      options: filterOptions(telescopeFilters),
      async run(values, context) {
        const { env, signal } = context;
        const filters = givenFilters(telescopeFilters, values);
        const states = await create({ env }).telescopeStates(filters, { signal });
        const table = tableOf(states, ["telescope", "start", "end", "event_type", "event_reason"]);
        await context.print({ json: states, table });
      },
    }),

    defineCommand({
      name: "availability",
      summary: "Show how much of each night each telescope could be scheduled",
      options: filterOptions(telescopeFilters),
      async run(values, context) {
        const { env, signal } = context;
        const filters = givenFilters(telescopeFilters, values);
        const json = await create({ env }).telescopeAvailability(filters, { signal });
        await context.print({ json, table: tableOf(json, ["telescope", "night", "fraction"]) });
      },
    }),

    defineCommand({
      name: "pressure",
      summary: "Show the demand in the next 24 hours; above 1 is oversubscribed",
      options: filterOptions(pressureFilters),
      async run(values, context) {
        const { env, signal } = context;
        const filters = givenFilters(pressureFilters, values);
        const json = await create({ env }).pressure(filters, { signal });
        await context.print({ json, table: tableOf(json.bins, ["start", "pressure"]) });
      },
    }),

    defineCommand({
      name: "contention",
      summary: "Show the time asked for in the next 24 hours, by right ascension",
      arguments: { instrument: { summary: "such as 1M0-SCICAM-SINISTRO" } },
      async run({ instrument }, context) {
        const { env, signal } = context;
        const json = await create({ env }).contention(instrument, { signal });
        await context.print({ json, table: tableOf(json, ["raH", "requestedS"]) });
      },
    }),
  ];
}

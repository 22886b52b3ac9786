import { formatTable, InputError, type Site, tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import type { PeriodicEvent, SkyTarget } from "@aeon/sky";
import { chooseTargets, targetOptions } from "./choose-targets.ts";
import { cycleOptions, readCycle } from "./cycle.ts";
import { questionOptions, readQuestion } from "./question.ts";
import type { Batches } from "./stream.ts";
import { heading, type Sky, toMinute, withSeconds } from "./times.ts";

const DEFAULT_SPAN = "30d";
const CSV_KEYS = [
  "name",
  "site",
  "cycle",
  "start",
  "middle",
  "end",
  "whole",
  "observableFraction",
  "moonDistanceDeg",
];

async function onlyTarget(batches: Batches<SkyTarget>): Promise<SkyTarget> {
  const all: SkyTarget[] = [];
  for await (const targets of batches) {
    if (all.push(...targets) > 1)
      throw new InputError("An epoch and a period belong to one target, but several are given.");
  }
  const [only] = all;
  if (only) return only;
  throw new InputError("No target is given.");
}

function describe(site: Site, events: PeriodicEvent[], sky: Sky): string {
  const minute = (time: Date): string => toMinute(time, site.timeZone, sky);
  const hour = (time: Date): string => minute(time).slice(11);
  const rows = events.map((event) => ({
    Cycle: event.cycle,
    Start: minute(event.start),
    Middle: hour(event.middle),
    End: minute(event.end),
    Altitudes: event.altitudesDeg.map((deg) => `${Math.round(deg)}°`.padStart(4)).join(" "),
    Moon: `${Math.round(event.moonDistanceDeg)}°`.padStart(4),
    Observable: event.whole
      ? "whole"
      : `${Math.floor(event.observableFraction * 100)}%, ${event.observable.map(({ start, end }) => `${hour(start)} to ${hour(end)}`).join(", ")}`,
  }));
  return rows[0] ? formatTable(tableOf(rows, Object.keys(rows[0]))) : "No event is observable.";
}

export const events = defineCommand({
  name: "events",
  summary: "Find the transits, eclipses or phases of a star that can be observed",
  arguments: { file: { summary: "a list with the one target", optional: true } },
  options: {
    ...cycleOptions,
    whole: { type: "flag", summary: "leave out the events that are only partly observable" },
    windows: { type: "flag", summary: "print only their times, as the windows of a request" },
    ...questionOptions,
    end: {
      ...questionOptions.end,
      summary: `+7d counts from now; default: ${DEFAULT_SPAN} after the start`,
    },
    ...targetOptions,
  },
  async run(options, context) {
    const cycle = readCycle(options);
    const isOpen = (options.date ?? options.nights ?? options.end ?? options.span) === undefined;
    const question = await readQuestion(
      isOpen ? { ...options, span: DEFAULT_SPAN } : options,
      context,
    );
    const target = await onlyTarget(chooseTargets(options, context));
    const sky = await import("@aeon/sky");
    const found = question.sites.map((site) => ({
      site,
      events: sky
        .planner(site, question.query)
        .events(target, cycle)
        .filter(({ whole }) => whole || !options.whole),
    }));
    if (options.windows) {
      const windows = withSeconds(
        sky.uniteWindows(
          found.flatMap(({ events }) => events.flatMap(({ observable }) => observable)),
        ),
      );
      const table = tableOf(windows, ["start", "end"]);
      return context.print({ json: windows, table, text: JSON.stringify(windows, null, 2) });
    }
    const records = found.flatMap(({ site, events }) =>
      events.map((event) => withSeconds({ name: target.name, site: site.code, ...event })),
    );
    await context.print({
      json: records,
      table: tableOf(records, CSV_KEYS),
      text: found
        .map(
          ({ site, events }) =>
            `${target.name} at ${heading(site, question, sky)}\n\n${describe(site, events, sky)}`,
        )
        .join("\n\n"),
    });
  },
});

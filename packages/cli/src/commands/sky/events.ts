import { formatTable, InputError, quote, type Site, tableOf } from "@aeon/core";
import { defineCommand, type OptionValues } from "@aeon/core/cli";
import type { Cycle, EpochScale, PeriodicEvent, SkyTarget } from "@aeon/sky";
import { chooseTargets, targetOptions } from "./choose-targets.ts";
import { questionOptions, readQuestion } from "./question.ts";
import { heading, type Sky, toMinute, withSeconds } from "./times.ts";

export const cycleOptions = {
  epoch: {
    type: "text",
    placeholder: "DATE",
    summary: 'of phase 0, with its scale: "BJD_TDB 2457607.5193", HJD or JD',
    required: true,
  },
  period: {
    type: "number",
    placeholder: "DAYS",
    summary: "from one event to the next",
    required: true,
  },
  duration: {
    type: "text",
    placeholder: "LENGTH",
    summary: "of an event, with its unit: 3h, 95m or 0.12d",
  },
  phase: {
    type: "text",
    placeholder: "MIDDLE|FROM,TO",
    summary: "0.5 for a secondary eclipse, or a range in place of --duration; default: 0",
  },
  baseline: {
    type: "text",
    placeholder: "LENGTH",
    summary: "to observe before and after each event too, such as 30m",
  },
} as const;

const SCALES: Record<string, EpochScale> = {
  JD: "JD",
  JDUTC: "JD",
  HJD: "HJD",
  HJDUTC: "HJD",
  BJD: "BJD_TDB",
  BJDTDB: "BJD_TDB",
};
const HOURS_IN: Record<string, number> = { s: 1 / 3600, m: 1 / 60, min: 1 / 60, h: 1, d: 24 };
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

function readHours(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const [, size, unit = ""] = /^(\d*\.?\d+) ?(s|m|min|h|d)$/.exec(text) ?? [];
  if (size) return Number(size) * (HOURS_IN[unit] ?? Number.NaN);
  throw new InputError(
    `${flag} ${quote(text)} is not a length with its unit, such as 3h, 95m or 0.12d.`,
  );
}

export function readCycle({
  epoch,
  period,
  duration,
  phase,
  baseline,
}: OptionValues<typeof cycleOptions>): Cycle {
  const [, before = "", number, after = ""] = /^([^\d.]*)(\d+\.?\d*)([^\d.]*)$/.exec(epoch) ?? [];
  const scale = SCALES[(before + after).toUpperCase().replace(/[^A-Z]/g, "")];
  if (!scale) {
    throw new InputError(
      `--epoch ${quote(epoch)} must be a Julian date with its scale, since they differ by up to 9.5 minutes. Write "BJD_TDB 2457607.5193", or likewise HJD or JD.`,
    );
  }
  const [from, to, ...rest] =
    phase?.split(",").map((part) => (part.trim() === "" ? Number.NaN : Number(part))) ?? [];
  if (rest.length > 0 || Number.isNaN(from) || Number.isNaN(to)) {
    throw new InputError(
      `--phase ${quote(phase)} is not a phase such as 0.5, or a range such as 0.2,0.3.`,
    );
  }
  if ((duration === undefined) === (to === undefined)) {
    throw new InputError("Give either --duration, or a range such as --phase 0.2,0.3.");
  }
  return {
    epochJd: Number(number),
    scale,
    periodDays: period,
    durationH: readHours("--duration", duration),
    baselineH: readHours("--baseline", baseline),
    ...(from !== undefined && to !== undefined ? { phases: [from, to] } : { phase: from }),
  };
}

async function onlyTarget(targets: AsyncIterable<SkyTarget> | SkyTarget[]): Promise<SkyTarget> {
  let only: SkyTarget | undefined;
  for await (const target of targets) {
    if (only)
      throw new InputError("An epoch and a period belong to one target, but several are given.");
    only = target;
  }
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
    const target = await onlyTarget(await chooseTargets(options, context));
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

import { DAY_MS, InputError, quote, type Site } from "@aeon/core";
import { defineCommand, type OptionValues } from "@aeon/core/cli";
import type { Planner, SkyTarget } from "@aeon/sky";
import { requireSvgName } from "../../io/session.ts";
import { chooseTargets, targetOptions } from "./choose-targets.ts";
import { csvReport, jsonReport, type SiteOutlook } from "./report.ts";
import { chooseSites, siteOptions } from "./sites.ts";
import { stream } from "./stream.ts";
import { timelineReport } from "./timeline.ts";

/** As many as a plot has colours. */
const MOST_PLOTTED = 10;

const limitOptions = {
  horizon: {
    type: "number",
    placeholder: "DEG",
    summary: "lowest altitude, in place of the site's",
  },
  hourAngle: {
    type: "text",
    placeholder: "EAST,WEST",
    summary: "limits in hours, such as -4.6,4.6",
  },
  blindSpot: { type: "number", placeholder: "DEG", summary: "radius around the zenith to avoid" },
} as const;

function withLimits(
  site: Site,
  { horizon, hourAngle, blindSpot }: OptionValues<typeof limitOptions>,
): Site {
  const [, east, west] = /^([+-]?[\d.]+), ?([+-]?[\d.]+)$/.exec(hourAngle ?? "") ?? [];
  if (hourAngle !== undefined && !east) {
    throw new InputError(`--hour-angle ${quote(hourAngle)} is not two numbers, such as -4.6,4.6.`);
  }
  return {
    ...site,
    horizonDeg: horizon ?? site.horizonDeg,
    hourAngleLimitsH: east ? [Number(east), Number(west)] : site.hourAngleLimitsH,
    zenithBlindSpotDeg: blindSpot ?? site.zenithBlindSpotDeg,
  };
}

function outlookAt(site: string, plan: Planner, target: SkyTarget): SiteOutlook {
  const windows = plan.windows(target);
  if (windows.length > 0) return { site, windows };
  return { site, windows, obstacle: plan.obstacle(target), next: plan.next(target) };
}

export const visibility = defineCommand({
  name: "visibility",
  summary: "Find when targets can be observed, or why not",
  arguments: {
    file: {
      summary: "the targets, in any form that aeon targets reads; - for stdin",
      optional: true,
    },
  },
  options: {
    ...siteOptions,
    start: { type: "time", summary: "default: now" },
    end: { type: "time", summary: "default: 24 hours after the start" },
    maxAirmass: { type: "number", placeholder: "X", summary: "default: down to the horizon" },
    minMoon: {
      type: "number",
      placeholder: "DEG",
      summary: "least distance from the Moon; default: 0",
    },
    maxMoonPhase: {
      type: "number",
      placeholder: "X",
      summary: "most of the Moon lit while it is up, from 0 to 1",
    },
    twilight: {
      type: "text",
      placeholder: "KIND",
      summary: "default: nautical",
      choices: ["none", "sunset", "civil", "nautical", "astronomical"],
    },
    plot: { type: "text", placeholder: "FILE.svg", summary: "draw airmass over time" },
    ...targetOptions,
    ...limitOptions,
  },
  async run(options, context) {
    const { maxAirmass, minMoon: minMoonDeg, maxMoonPhase, twilight, plot } = options;
    const { start = context.now, end = new Date(start.getTime() + DAY_MS) } = options;
    const query = { start, end, maxAirmass, minMoonDeg, maxMoonPhase, twilight };
    if (plot !== undefined) requireSvgName(plot);
    const targets = chooseTargets(options, context);
    const sites = (await chooseSites(options, context)).map((site) => withLimits(site, options));
    const sky = await import("@aeon/sky");
    const plans = sites.map((site) => ({ code: site.code, plan: sky.planner(site, query) }));

    const dark = new Map(plans.map(({ code, plan }) => [code, plan.dark()]));
    const text = timelineReport(query, sky.describeConstraints(query), dark);
    const report = { json: jsonReport, csv: csvReport, text }[context.format];
    const plotted: SkyTarget[] = [];
    const entry = (target: SkyTarget): string => {
      if (plotted.length < MOST_PLOTTED) plotted.push(target);
      const { raDeg, decDeg } =
        target.kind === "sidereal" ? target : sky.coordinatesAt(target, start);
      const outlooks = plans.map(({ code, plan }) => outlookAt(code, plan, target));
      return report.entry({ name: target.name, raDeg, decDeg, sites: outlooks });
    };
    const count = await stream(targets, { ...report, entry }, "Finding windows", context);

    if (plot === undefined) return;
    if (count > MOST_PLOTTED)
      context.warn(`The plot shows the first ${MOST_PLOTTED} of ${count} targets.`);
    await context.plot(plot, sky.airmassFigure(plotted, { ...query, sites }));
  },
});

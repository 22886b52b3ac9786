import { defineCommand } from "@aeon/core/cli";
import type { Planner, SkyTarget } from "@aeon/sky";
import { chooseTargets, targetOptions } from "./choose-targets.ts";
import { choosePictures, pictureOptions } from "./pictures.ts";
import { questionOptions, readQuestion } from "./question.ts";
import { csvReport, jsonReport, type SiteOutlook } from "./report.ts";
import { stream } from "./stream.ts";
import { tableResult } from "./table.ts";
import { timelineReport } from "./timeline.ts";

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
    ...questionOptions,
    table: {
      type: "flag",
      summary: "a row for each target: rise, transit, set, airmass, hours, Moon",
    },
    sort: {
      type: "text",
      placeholder: "KEY",
      summary: "the table, in this order",
      choices: ["name", "ra", "rise", "transit", "set", "airmass", "hours", "moon"],
    },
    observable: { type: "flag", summary: "leave out the targets that have no window" },
    ...pictureOptions,
    ...targetOptions,
  },
  async run(options, context) {
    const { sort, observable: onlyObservable } = options;
    const question = await readQuestion(options, context);
    const sky = await import("@aeon/sky");
    const plans = question.sites.map((site) => ({ site, plan: sky.planner(site, question.query) }));
    const pictures = choosePictures(options, question, sky);
    const batches = chooseTargets(options, context);
    const isWanted = (target: SkyTarget): boolean =>
      !onlyObservable || plans.some(({ plan }) => plan.windows(target).length > 0);

    if (options.table || sort) {
      const all: SkyTarget[] = [];
      for await (const targets of batches) {
        all.push(...targets);
        for (const target of targets) if (isWanted(target)) pictures.add(target);
      }
      const { format } = context;
      await context.print(tableResult(all, { format, sort, onlyObservable }, question, sky));
      return pictures.draw(context);
    }

    const text = timelineReport(question, plans, sky);
    const report = { json: jsonReport, csv: csvReport, text }[context.format];
    const start = plans[0]?.plan.range.start ?? context.now;
    const entry = (target: SkyTarget): string | undefined => {
      if (!isWanted(target)) return undefined;
      pictures.add(target);
      const { raDeg, decDeg } =
        target.kind === "sidereal" ? target : sky.coordinatesAt(target, start);
      const outlooks = plans.map(({ site, plan }) => outlookAt(site.code, plan, target));
      return report.entry({ name: target.name, raDeg, decDeg, sites: outlooks });
    };
    const count = await stream(batches, { ...report, entry }, "Finding windows", context);
    if (count === 0)
      await context.write(
        report === text ? "No target is observable.\n" : report.head + report.tail,
      );
    await pictures.draw(context);
  },
});

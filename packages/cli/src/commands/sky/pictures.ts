import type { CommandContext, OptionValues } from "@aeon/core/cli";
import type { Figure, NightQuery, PlotOptions, SkyTarget, VisibilityQuery } from "@aeon/sky";
import { requireSvgName } from "../../io/session.ts";
import type { Question } from "./question.ts";
import type { Sky } from "./times.ts";

export const pictureOptions = {
  plot: { type: "text", placeholder: "FILE.svg", summary: "draw airmass over time" },
  skyChart: {
    type: "text",
    placeholder: "FILE.svg",
    summary: "draw the paths across the sky in the first night",
  },
  yearPlot: {
    type: "text",
    placeholder: "FILE.svg",
    summary: "draw the hours observable in each night of a year",
  },
} as const;

/** The pictures that were asked for. Each keeps only the targets that it will draw. */
interface Pictures {
  add(target: SkyTarget): void;
  draw(context: CommandContext): Promise<void>;
}

export function choosePictures(
  options: OptionValues<typeof pictureOptions>,
  { sites, query, constraints }: Question,
  sky: Sky,
): Pictures {
  function picture<Query extends VisibilityQuery | NightQuery>(
    file: string | undefined,
    when: Query,
    figure: (targets: SkyTarget[], options: Query & PlotOptions) => Figure,
  ): Pictures[] {
    if (file === undefined) return [];
    requireSvgName(file);
    const [list, plans] = [sky.shortlist(), sites.map((site) => sky.planner(site, when))];
    return [
      {
        add: (target) =>
          list.add(
            target,
            plans.some((plan) => plan.windows(target).length > 0),
          ),
        async draw(context) {
          const note = list.note();
          if (note) context.warn(`${file}: ${note}`);
          await context.plot(
            file,
            figure(list.targets(), { ...when, sites, timeZone: "site", note }),
          );
        },
      },
    ];
  }
  const year = {
    ...constraints,
    date: "date" in query ? query.date : query.start,
    nights: 365,
    now: query.now,
  };
  const pictures = [
    ...picture(options.plot, query, sky.airmassFigure),
    ...picture(options.skyChart, query, sky.skyChartFigure),
    ...picture(options.yearPlot, year, sky.yearFigure),
  ];
  return {
    add(target) {
      for (const { add } of pictures) add(target);
    },
    async draw(context) {
      for (const { draw } of pictures) await draw(context);
    },
  };
}

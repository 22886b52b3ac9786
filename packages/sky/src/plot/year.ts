import type { Figure, Panel, Series } from "@aeon/core/cli";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { intersect, type Span, totalMs } from "../math/spans.ts";
import { nightSpans } from "../night.ts";
import { darkSpans } from "../visibility/darkness.ts";
import { describeSite } from "../visibility/describe.ts";
import { type NightQuery, rulesOf } from "../visibility/query.ts";
import { rangeOf } from "../visibility/range.ts";
import { Solver } from "../visibility/solver.ts";
import {
  brightMoonBands,
  describeWhen,
  namedAtPeak,
  type PlotOptions,
  subjectOf,
} from "./subject.ts";

/**
 * The hours for which targets are observable in each night of a year, under the length of the night.
 * @param options - `nights` defaults to 365 here.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { toSvg, yearFigure } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * const sites = [findSite("paranal")];
 * console.log(toSvg(yearFigure([m42], { sites, date: "2027-01-01", maxAirmass: 2 })));
 * ```
 * @throws InputError
 */
export function yearFigure(
  targets: readonly SkyTarget[],
  options: NightQuery & PlotOptions,
): Figure {
  const { date, nights = 365, now, sites } = options;
  const { query, drawn, title, caption } = subjectOf(targets, { ...options, nights });
  const panels = sites.map((site): Panel => {
    const observer = new Observer(site);
    const rules = rulesOf(site, query);
    const range = rangeOf(query, site);
    const solver = new Solver(observer, rules, range);
    const days = nightSpans(site, date, nights, now);
    const hours = (spans: readonly Span[]): [number, number][] =>
      days.map((day) => [(day[0] + day[1]) / 2, totalMs(intersect([day], spans)) / 3_600_000]);
    const dark = hours(darkSpans(observer, { ...rules, maxMoonPhase: 1 }, range));
    const curves = drawn.map((target): Series => {
      const series: Series = { label: target.name, points: hours(solver.spans(target)) };
      return drawn.length > 1 ? namedAtPeak(series) : { ...series, style: "bold" };
    });
    const longestH = Math.max(...dark.map(([, lengthH]) => lengthH));
    return {
      title: describeSite(site),
      x: { label: "Night", time: true, range },
      y: { label: "Hours observable", range: [0, Math.ceil(longestH + 0.5)] },
      bands: brightMoonBands(range),
      series: [...curves, { label: "Length of the night", style: "dashed", points: dark }],
    };
  });
  const subtitle = caption(`${describeWhen(query, options)}. Observable means`);
  return { title: title("Observing season"), subtitle, panels };
}

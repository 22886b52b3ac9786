import { InputError, type Site } from "@aeon/core";
import type { Band, Series } from "@aeon/core/cli";
import { moonPhase } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import { where } from "../math/crossings.ts";
import { type Span, toSpan } from "../math/spans.ts";
import { night } from "../night.ts";
import { airmassAt } from "../positions.ts";
import { moonBrighter } from "../visibility/conditions.ts";
import { describeConstraints } from "../visibility/describe.ts";
import { planner } from "../visibility/planner.ts";
import type { Constraints, NightQuery, Rules, VisibilityQuery } from "../visibility/query.ts";
import { isByNight, nightRange } from "../visibility/range.ts";
import { reachAltitudesDeg } from "../visibility/reach.ts";
import { localMinute } from "../zone.ts";
import { shortlist } from "./shortlist.ts";

/** What every picture of the sky takes, beside its times and constraints. */
export interface PlotOptions {
  /** A panel for each. */
  sites: readonly Site[];
  /** Default: what the picture shows, with the name of a lone target. */
  title?: string | undefined;
  /** An IANA zone, an offset such as `UTC-4`, or `site` for each site's own. Default UTC. */
  timeZone?: string | undefined;
  /**
   * Of a longer list, only so many are drawn, from those that are observable, and the picture says
   * how many are left out. There are ten colours. Default: all are drawn.
   */
  mostTargets?: number | undefined;
  /** A sentence to end the caption with. */
  note?: string | undefined;
}

export type Query = VisibilityQuery | NightQuery;

/** What a picture is of, and the words that go with it. */
interface Subject<Drawn> {
  query: Query;
  drawn: readonly Drawn[];
  title(plain: string): string;
  /** @param lead - Sentences on when, and on what the lines mean, up to the constraints. */
  caption(lead: string): string;
}

export function subjectOf<Drawn extends SkyTarget>(
  targets: readonly Drawn[],
  options: PlotOptions & Query,
): Subject<Drawn> {
  const { sites, title, timeZone: _, mostTargets = Infinity, note, ...query } = options;
  if (sites.length === 0) throw new InputError("A picture of the sky needs at least one site.");
  const list = targets.length > mostTargets ? shortlist<Drawn>(mostTargets) : undefined;
  if (list) {
    const plans = sites.map((each) => planner(each, query));
    for (const target of targets)
      list.add(
        target,
        plans.some((plan) => plan.windows(target).length > 0),
      );
  }
  const drawn = list?.targets() ?? targets;
  const names = new Set(drawn.map(({ name }) => name));
  return {
    query,
    drawn,
    title: (plain) => title ?? (names.size === 1 ? `${plain} of ${[...names]}` : plain),
    caption: (lead) =>
      [`${lead}: ${describeConstraints(query, sites)}.`, list?.note(), note]
        .filter(Boolean)
        .join(" "),
  };
}

/** `The night of 2026-03-26`, or the two ends of a range. */
export function describeWhen(query: Query, { sites, timeZone }: PlotOptions): string {
  const [site] = sites as [Site];
  if (isByNight(query)) {
    const dates = new Set(sites.map((each) => night(each, query.date, query.now).date));
    const { nights = 1 } = query;
    return `${nights > 1 ? `${nights} nights from` : "The night of"} ${[...dates].sort().join(" or ")}`;
  }
  const zone = (timeZone !== "site" ? timeZone : sites.length === 1 && site.timeZone) || "UTC";
  const [from, to] = toSpan(nightRange(site, query)).map((ms) => localMinute(ms, zone));
  return `${from} to ${to} ${zone}`;
}

/** One label for the Moon in all panels. */
export function moonLabel(ranges: readonly Span[]): string {
  const [start, end] = [Math.min(...ranges.flat()), Math.max(...ranges.flat())];
  const lit = Array.from({ length: 41 }, (_, step) =>
    Math.round(100 * moonPhase(start + ((end - start) * step) / 40)),
  );
  return `Moon, ${[...new Set([Math.min(...lit), Math.max(...lit)])].join(" to ")}% lit`;
}

export const brightMoonBands = (range: Span): Band[] =>
  where(moonBrighter(0.5), [range]).map(([from, to]) => ({
    label: "Moon more than half lit",
    from,
    to,
    shade: 0.4,
  }));

/** The lowest altitude as a line through some values of x, named for its rule, and the edges of a reach. */
export function limitLine(
  site: Site,
  asked: Constraints,
  rules: Rules,
  xs: readonly number[],
): Series[] {
  const { minAltitudeDeg: deg } = rules;
  const reached = site.reach ? reachAltitudesDeg(site.reach, site.latitudeDeg) : [];
  const edges = reached.map(
    (edgeDeg): Series => ({
      label: `Within reach: ${reached.map(Math.round).join("° to ")}°`,
      style: "dotted",
      points: xs.map((x) => [x, edgeDeg]),
    }),
  );
  if (deg <= 0) return edges;
  const label =
    deg === asked.minAltitudeDeg
      ? `Altitude limit ${deg}°`
      : deg === site.horizonDeg
        ? "The site's lowest altitude"
        : `Airmass limit ${Number(airmassAt(deg).toFixed(2))}`;
  return [{ label, style: "dotted", points: xs.map((x) => [x, deg]) }, ...edges];
}

/** Writes a line's name at its highest point, or in the middle of the first plateau at that height. */
export function namedAtPeak(series: Series): Series {
  const { points, label } = series;
  const highest = points.reduce((most, [, y]) => Math.max(most, y || 0), 0);
  if (highest === 0) return series;
  const isHigh = ([, y]: Series["points"][number]): boolean => y >= highest * 0.998;
  const rest = points.slice(points.findIndex(isHigh));
  const length = rest.findIndex((point) => !isHigh(point));
  const [x = 0, y = 0] = rest[(length < 0 ? rest.length : length) >> 1] ?? [];
  return { ...series, marks: [{ x, y, label }] };
}

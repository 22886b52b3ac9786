import { DAY_MS, type Site } from "@aeon/core";
import type { Figure, Panel, Series } from "@aeon/core/cli";
import { moon, type Track } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import { where } from "../math/crossings.ts";
import { intersect, type Span, toSpan } from "../math/spans.ts";
import { positionOf } from "../positions.ts";
import { beyond, sunBelow } from "../visibility/conditions.ts";
import { describeSite } from "../visibility/describe.ts";
import {
  type NightQuery,
  rulesOf,
  SUN_BELOW_DEG,
  type VisibilityQuery,
} from "../visibility/query.ts";
import { isByNight, nightRange, rangeOf } from "../visibility/range.ts";
import { Solver } from "../visibility/solver.ts";
import { describeZone, localMinute, offsetMs, zoneAt } from "../zone.ts";
import {
  describeWhen,
  limitLine,
  moonLabel,
  type PlotOptions,
  type Query,
  subjectOf,
} from "./subject.ts";
import { multiples } from "./ticks.ts";

const HOUR_MS = DAY_MS / 24;
const STEP_MS = 300_000;
const AZIMUTHS = multiples(0, 360, 1);
const COMPASS = "N NE E SE S SW W NW"
  .split(" ")
  .map((label, index) => ({ value: index * 45, label }));
const RINGS = [30, 60].map((value) => ({ value, label: `${value}°` }));
/** Past this many targets, only every second hour is written out. */
const MOST_WITH_EVERY_HOUR = 4;

/** Tracks repeat from night to night, so only the first is drawn. */
function firstNight(query: Query, site: Site): Query {
  if (isByNight(query)) return { ...query, nights: 1 };
  const [start, end] = rangeOf(query, site);
  return { ...query, start: new Date(start), end: new Date(Math.min(end, start + DAY_MS)) };
}

function chartOf(
  site: Site,
  targets: readonly SkyTarget[],
  query: Query,
  timeZone: string,
  moonName: string,
): Panel {
  const observer = new Observer(site);
  const rules = rulesOf(site, query);
  const range = rangeOf(query, site);
  const solver = new Solver(observer, rules, range);
  const night = where(sunBelow(observer, Math.max(rules.sunBelowDeg, SUN_BELOW_DEG.sunset)), [
    range,
  ]);
  const at = (track: Track, ms: number): [number, number] => {
    const { azimuthDeg, altitudeDeg } = positionOf(track, observer, ms);
    return [azimuthDeg, altitudeDeg];
  };
  const mark = (track: Track, ms: number, label: string) => {
    const [x, y] = at(track, ms);
    return { x, y, label };
  };
  const path = (track: Track, spans: readonly Span[]): [number, number][] =>
    spans.flatMap(([start, end]) => [
      ...[start, ...multiples(start, end, STEP_MS), end].map((ms) => at(track, ms)),
      [0, Number.NaN],
    ]);
  const hours = (track: Track, spans: readonly Span[]) =>
    spans.flatMap(([start, end]) => {
      const offset = offsetMs(timeZone, start);
      return multiples(start + offset, end + offset, HOUR_MS).map((clock) => {
        const hour = localMinute(clock - offset, timeZone).slice(11, 13);
        const isWritten = targets.length <= MOST_WITH_EVERY_HOUR || Number(hour) % 2 === 0;
        return mark(track, clock - offset, isWritten ? hour : "");
      });
    });
  const upAtNight = (track: Track): Span[] => where(beyond(observer, track, 0), night);

  const tracks = targets.flatMap((target): Series[] => {
    const [track, label] = [trackOf(target), target.name];
    const [up, windows] = [upAtNight(track), solver.spans(target)];
    const [first] = windows.length > 0 ? windows : up;
    // Half past an hour, where no hour is written.
    const name =
      first &&
      mark(
        track,
        Math.min(
          first[1],
          Math.max(first[0], (Math.floor((first[0] + first[1]) / 2 / HOUR_MS) + 0.5) * HOUR_MS),
        ),
        label,
      );
    const marks = [...(name ? [name] : []), ...hours(track, windows)];
    return [
      { label, style: "faint", points: path(track, up) },
      { label, style: "bold", points: path(track, intersect(windows, up)), marks },
    ];
  });
  const { skyline } = rules;
  const ground: Series[] = skyline
    ? [
        {
          label: "Horizon mask",
          style: "dotted",
          filled: true,
          points: AZIMUTHS.map((deg) => [deg, skyline.at(deg % 360)]),
        },
      ]
    : [];
  const moonUp = upAtNight(moon);
  const moonTrack: Series = {
    label: moonName,
    style: "dashed",
    points: path(moon, moonUp),
    marks: hours(moon, moonUp),
  };
  return {
    title: describeSite(site),
    polar: true,
    x: { label: `Hours in ${describeZone(timeZone, night[0] ?? range)}`, ticks: COMPASS },
    y: { label: "Altitude", ticks: RINGS },
    series: [
      ...ground,
      ...tracks,
      ...(moonUp.length > 0 ? [moonTrack] : []),
      ...limitLine(site, query, rules, AZIMUTHS),
    ],
  };
}

/**
 * The paths of targets and the Moon across the sky from sunset to sunrise, as seen from below, with
 * the hours and the site's horizon. Of a longer range it shows the first night.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { skyChartFigure, toSvg } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * console.log(toSvg(skyChartFigure([m42], { sites: [findSite("paranal")], date: "2026-12-20" })));
 * ```
 * @throws InputError
 */
export function skyChartFigure(
  targets: readonly SkyTarget[],
  options: PlotOptions & (VisibilityQuery | NightQuery),
): Figure {
  const { sites, timeZone } = options;
  const { query, drawn, title, caption } = subjectOf(targets, {
    ...options,
    ...(sites[0] && firstNight(options, sites[0])),
  });
  const moonName = moonLabel(sites.map((site) => toSpan(nightRange(site, query))));
  return {
    title: title("Sky chart"),
    subtitle: caption(`${describeWhen(query, options)}. Bold where observable`),
    panels: sites.map((site) => chartOf(site, drawn, query, zoneAt(site, timeZone), moonName)),
    columns: Math.min(sites.length, 2),
  };
}

import { DAY_MS, type Site, type Target, type TimeWindow } from "@aeon/core";
import type { Band, Figure, Panel, Series, Tick } from "@aeon/core/cli";
import { moon, SPIN, type Track } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import { where } from "../math/crossings.ts";
import { intersect, type Span, toSpan, unite } from "../math/spans.ts";
import { TURN } from "../math/vector.ts";
import { altitudeAt, positionOf } from "../positions.ts";
import { sunBelow } from "../visibility/conditions.ts";
import { darkSpans } from "../visibility/darkness.ts";
import { describeSite } from "../visibility/describe.ts";
import { peakOf } from "../visibility/peak.ts";
import {
  type NightQuery,
  type Rules,
  rulesOf,
  SUN_BELOW_DEG,
  type VisibilityQuery,
} from "../visibility/query.ts";
import { nightRange } from "../visibility/range.ts";
import { Solver } from "../visibility/solver.ts";
import { describeZone, zoneAt } from "../zone.ts";
import {
  brightMoonBands,
  describeWhen,
  limitLine,
  moonLabel,
  namedAtPeak,
  type PlotOptions,
  subjectOf,
} from "./subject.ts";
import { multiples } from "./ticks.ts";

/** What an airmass plot shows. */
export interface AirmassOptions<Drawn extends SkyTarget = Target>
  extends VisibilityQuery,
    PlotOptions {
  /** The times to draw in bold. Default: the windows that the constraints leave. */
  highlight?: ((target: Drawn, site: Site) => readonly TimeWindow[]) | undefined;
}

type Points = [x: number, y: number][];

/** How a panel shows the sky of one site. */
interface View {
  yLabel: string;
  bands: Band[];
  references: Series[];
  /** A target's whole curve, and the part of it that lies in its windows. */
  curves(track: Track, windows: readonly Span[]): [whole: Points, observable: Points];
}

/** Past this many days the daily arcs run together, so each night becomes one point. */
const MOST_DAYS_AS_ARCS = 10;
const LONGEST_STEP_MS = 900_000;
const AIRMASS_TICKS = [1, 1.1, 1.3, 1.6, 2, 3, 5].map((airmass) => ({
  value: altitudeAt(airmass),
  label: airmass.toFixed(1),
}));
const ALTITUDE_TICKS = [0, 30, 60, 90].map((value) => ({ value, label: `${value}°` }));
const SHADES = [
  { label: "Civil twilight", sunDeg: SUN_BELOW_DEG.sunset, shade: 0.22 },
  { label: "Nautical twilight", sunDeg: SUN_BELOW_DEG.civil, shade: 0.46 },
  { label: "Astronomical twilight", sunDeg: SUN_BELOW_DEG.nautical, shade: 0.72 },
  { label: "Night", sunDeg: SUN_BELOW_DEG.astronomical, shade: 1 },
];

/** Whole hours of local sidereal time, as many as there is room for. */
function siderealTicks(observer: Observer, [start, end]: Span, most: number): Tick[] {
  const hourMs = TURN / 24 / SPIN;
  const firstH = (observer.siderealRad(start) / TURN) * 24;
  const lengthH = (end - start) / hourMs;
  const step = [1, 2, 3, 6, 12].find((hours) => lengthH / hours <= most) ?? 24;
  return multiples(firstH, firstH + lengthH, step).map((hours) => ({
    value: start + (hours - firstH) * hourMs,
    label: `${((hours % 24) + 24) % 24}h`,
  }));
}

function arcsView(observer: Observer, range: Span, moonName: string): View {
  const stepMs = Math.min((range[1] - range[0]) / 300, LONGEST_STEP_MS);
  const curve = (track: Track, spans: readonly Span[]): Points =>
    spans.flatMap(([start, end]) => {
      const steps = Math.ceil((end - start) / stepMs);
      const points: Points = Array.from({ length: steps + 1 }, (_, step) => {
        const ms = start + ((end - start) * step) / steps;
        // Just out of the frame, where the rest of the arc would only add bytes.
        return [ms, Math.max(positionOf(track, observer, ms).altitudeDeg, -5)];
      });
      const shown = (index: number): boolean => (points[index]?.[1] ?? -5) > -5;
      return [
        ...points.filter((_, at) => shown(at - 1) || shown(at) || shown(at + 1)),
        [end, Number.NaN],
      ];
    });
  return {
    yLabel: "Airmass",
    bands: SHADES.flatMap(({ label, sunDeg, shade }) =>
      where(sunBelow(observer, sunDeg), [range]).map(([from, to]) => ({ label, from, to, shade })),
    ),
    references: [{ label: moonName, style: "dashed", points: curve(moon, [range]) }],
    curves: (track, windows) => [curve(track, [range]), curve(track, windows)],
  };
}

function nightsView(observer: Observer, range: Span, site: Site, rules: Rules): View {
  const firstNoon = (Math.floor(range[0] / DAY_MS) - 1.5 - site.longitudeDeg / 360) * DAY_MS;
  const nights = Array.from({ length: (range[1] - firstNoon) / DAY_MS + 2 }, (_, day) => {
    const noon = firstNoon + day * DAY_MS;
    const dark = darkSpans(observer, { ...rules, maxMoonPhase: 1 }, [noon, noon + DAY_MS]);
    return { midnight: noon + DAY_MS / 2, dark };
  });
  return {
    yLabel: "Best airmass of the night",
    bands: brightMoonBands(range),
    references: [],
    curves(track, windows) {
      const curve = (partOf: (dark: Span[]) => Span[]): Points =>
        nights.map(({ midnight, dark }) => {
          const spans = partOf(dark);
          return [
            midnight,
            spans.length > 0 ? peakOf(observer, track, spans).altitudeDeg : Number.NaN,
          ];
        });
      return [curve((dark) => dark), curve((dark) => intersect(dark, windows))];
    },
  };
}

/**
 * The airmass of targets over time, with a panel for each site: twilight shaded, the Moon, the
 * limit, sidereal time along the top, and each curve bold where its target is observable. Over more
 * than ten days it shows the best airmass of each night, and in bold the best while the target is
 * observable. Draw it with {@link toSvg}.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { airmassFigure, toSvg } from "@aeon/sky";
 * import { findSite } from "@aeon/sky/sites";
 *
 * const m42 = siderealTarget({ name: "M42", ra: "05:35:17", dec: "-05:23:28" });
 * const sites = [findSite("keck")];
 * console.log(toSvg(airmassFigure([m42], { sites, date: "tonight", timeZone: "site" })));
 * ```
 * @throws InputError
 */
export function airmassFigure<Drawn extends SkyTarget = Target>(
  targets: readonly Drawn[],
  options:
    | AirmassOptions<Drawn>
    | (NightQuery & PlotOptions & Pick<AirmassOptions<Drawn>, "highlight">),
): Figure {
  const { highlight, ...rest } = options;
  const { query, drawn, title, caption } = subjectOf(targets, rest);
  const shown = options.sites.map((site) => ({ site, range: toSpan(nightRange(site, query)) }));
  const days = Math.max(...shown.map(({ range }) => (range[1] - range[0]) / DAY_MS));
  const columns = shown.length > 2 && days <= 2 ? 2 : 1;
  const moonName = moonLabel(shown.map(({ range }) => range));
  const hasArcs = days <= MOST_DAYS_AS_ARCS;

  const panels = shown.map(({ site, range }): Panel => {
    const observer = new Observer(site);
    const rules = rulesOf(site, query);
    const solver = new Solver(observer, rules, range);
    const view = hasArcs
      ? arcsView(observer, range, moonName)
      : nightsView(observer, range, site, rules);
    const curves = drawn.flatMap((target): Series[] => {
      const windows = highlight ? unite(highlight(target, site).map(toSpan)) : solver.spans(target);
      const [whole, observable] = view.curves(trackOf(target), intersect(windows, [range]));
      const faint: Series = { label: target.name, style: "faint", points: whole };
      const bold: Series = { label: target.name, style: "bold", points: observable };
      if (drawn.length === 1) return [faint, bold];
      return windows.length > 0 ? [faint, namedAtPeak(bold)] : [namedAtPeak(faint), bold];
    });
    const timeZone = zoneAt(site, options.timeZone);
    return {
      title: describeSite(site),
      x: { label: describeZone(timeZone, range), time: true, range, timeZone },
      y: { label: view.yLabel, range: [0, 90], ticks: AIRMASS_TICKS },
      ...(hasArcs && {
        top: { label: "Local sidereal time", ticks: siderealTicks(observer, range, 20 / columns) },
      }),
      right: { label: "Altitude", ticks: ALTITUDE_TICKS },
      bands: view.bands,
      series: [...curves, ...view.references, ...limitLine(site, query, rules, range)],
    };
  });
  const subtitle = caption(`${describeWhen(query, options)}. Bold where observable`);
  return { title: title("Airmass"), subtitle, panels, columns };
}

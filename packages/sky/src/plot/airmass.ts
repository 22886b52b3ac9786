import { DAY_MS, InputError, type Site, type Target, type TimeWindow } from "@aeon/core";
import type { Band, Figure, Panel, Series } from "@aeon/core/cli";
import { moon, moonPhase, type Track } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import { where } from "../math/crossings.ts";
import { intersect, type Span, toSpan, unite } from "../math/spans.ts";
import { airmassAt, altitudeAt, positionOf } from "../positions.ts";
import { darkSpans, moonBrighter, sunBelow } from "../visibility/conditions.ts";
import { describeConstraints, describeSite } from "../visibility/describe.ts";
import { peakAltitudeDeg } from "../visibility/peak.ts";
import {
  type Rules,
  rangeOf,
  rulesOf,
  SUN_BELOW_DEG,
  type VisibilityQuery,
} from "../visibility/query.ts";
import { Solver } from "../visibility/solver.ts";

/** What an airmass plot shows. */
export interface AirmassOptions<Drawn extends SkyTarget = Target> extends VisibilityQuery {
  /** A panel for each. */
  sites: readonly Site[];
  /** Default: "Airmass", with the name of a lone target. */
  title?: string | undefined;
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

function moonLabel([start, end]: Span): string {
  const lit = Array.from({ length: 41 }, (_, step) =>
    Math.round(100 * moonPhase(start + ((end - start) * step) / 40)),
  );
  return `Moon, ${[...new Set([Math.min(...lit), Math.max(...lit)])].join(" to ")}% lit`;
}

function arcsView(observer: Observer, range: Span): View {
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
    references: [{ label: moonLabel(range), style: "dashed", points: curve(moon, [range]) }],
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
  const label = "Moon more than half lit";
  return {
    yLabel: "Best airmass of the night",
    bands: where(moonBrighter(0.5), [range]).map(([from, to]) => ({ label, from, to, shade: 0.4 })),
    references: [],
    curves(track, windows) {
      const curve = (shows: (dark: Span[]) => boolean): Points =>
        nights.map(({ midnight, dark }) => [
          midnight,
          shows(dark) ? peakAltitudeDeg(observer, track, dark) : Number.NaN,
        ]);
      return [
        curve((dark) => dark.length > 0),
        curve((dark) => intersect(dark, windows).length > 0),
      ];
    },
  };
}

function limitLine(altitudeDeg: number, range: Span): Series[] {
  if (altitudeDeg <= 0) return [];
  const label = `Airmass limit ${Number(airmassAt(altitudeDeg).toFixed(2))}`;
  return [{ label, style: "dotted", points: range.map((ms) => [ms, altitudeDeg]) }];
}

/**
 * The airmass of targets over time, with a panel for each site: twilight shaded, the Moon, the
 * limit, and each curve bold where its target is observable. Over more than ten days it shows the
 * best airmass of each night. Draw it with {@link toSvg}.
 * @throws InputError
 */
export function airmassFigure<Drawn extends SkyTarget = Target>(
  targets: readonly Drawn[],
  options: AirmassOptions<NoInfer<Drawn> | Target>,
): Figure {
  const { sites, title, highlight, ...query } = options;
  if (sites.length === 0) throw new InputError("An airmass plot needs at least one site.");
  const range = rangeOf(query);
  const days = (range[1] - range[0]) / DAY_MS;

  const panels = sites.map((site): Panel => {
    const observer = new Observer(site);
    const rules = rulesOf(site, query);
    const solver = new Solver(observer, rules, range);
    const view =
      days <= MOST_DAYS_AS_ARCS
        ? arcsView(observer, range)
        : nightsView(observer, range, site, rules);
    const curves = targets.flatMap((target): Series[] => {
      const windows = highlight ? unite(highlight(target, site).map(toSpan)) : solver.spans(target);
      const [whole, observable] = view.curves(trackOf(target), intersect(windows, [range]));
      return [
        { label: target.name, style: "faint", points: whole },
        { label: target.name, style: "bold", points: observable },
      ];
    });
    return {
      title: describeSite(site),
      x: { label: "UTC", time: true, range },
      y: { label: view.yLabel, range: [0, 90], ticks: AIRMASS_TICKS },
      right: { label: "Altitude", ticks: ALTITUDE_TICKS },
      bands: view.bands,
      series: [...curves, ...view.references, ...limitLine(rules.minAltitudeDeg, range)],
    };
  });

  const [from, to] = range.map((ms) => new Date(ms).toISOString().slice(0, 16).replace("T", " "));
  const names = new Set(targets.map(({ name }) => name));
  return {
    title: title ?? (names.size === 1 ? `Airmass of ${[...names]}` : "Airmass"),
    subtitle: `${from} to ${to} UTC. Bold where observable: ${describeConstraints(query)}.`,
    panels,
    columns: sites.length > 2 && days <= 2 ? 2 : 1,
  };
}

import type { ReachArc, Site } from "@aeon/core";
import { SPIN } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import { append, type Span } from "../math/spans.ts";
import { arcsAt, type BlendedArc, depthRad, HOUR_RAD, placeOf } from "./reach.ts";

/** A corner of a broken line. */
type Knot = readonly [x: number, y: number];

/** For one stretch: how long an observation may be, in milliseconds, by the time of its start. */
export type Allowance = readonly Knot[];

/** Beyond its ends, a line stays level. */
function valueAt(line: readonly Knot[], x: number): number {
  const next = line.findIndex((knot) => knot[0] >= x);
  const [before, after] = [line[next - 1], line.at(next)];
  if (!before || !after) return after?.[1] ?? 0;
  return before[1] + ((after[1] - before[1]) * (x - before[0])) / (after[0] - before[0]);
}

/** An arc's track lengths by the fraction of it that has passed, so that two arcs can be blended. */
function byFraction({ eastH, westH, tracks }: ReachArc): Knot[] {
  const wholeMs = ((westH - eastH) * HOUR_RAD) / SPIN;
  const given = tracks?.map(([h, s]): Knot => [(h - eastH) / (westH - eastH || 1), s * 1000]);
  return [...(given?.length ? given : [[0, wholeMs] as const]), [1, 0]];
}

function trackLine(arc: BlendedArc, transitMs: number): Knot[] {
  const { eastRad, westRad, share } = arc;
  const [south, north] = [byFraction(arc.south), byFraction(arc.north)];
  return [...south, ...north]
    .map(([fraction]) => fraction)
    .sort((a, b) => a - b)
    .map((fraction) => [
      transitMs + (eastRad + (westRad - eastRad) * fraction) / SPIN,
      valueAt(south, fraction) * (1 - share) + valueAt(north, fraction) * share,
    ]);
}

/** The lesser of a track's length and the time that is left of a stretch. */
function cutTo(line: readonly Knot[], [start, end]: Span): Allowance {
  const times = [start, ...line.map(([ms]) => ms).filter((ms) => ms > start && ms < end), end];
  const spare = (ms: number): number => valueAt(line, ms) - (end - ms);
  return times
    .flatMap((ms, index) => {
      const last = times[index - 1] ?? ms;
      const [before, after] = [spare(last), spare(ms)];
      return before * after < 0 ? [last + ((ms - last) * before) / (before - after), ms] : [ms];
    })
    .map((ms) => [ms, Math.min(valueAt(line, ms), end - ms)]);
}

/** What each of a target's stretches allows. Without limits on tracks, that is all that is left of it. */
export function allowancesOf(site: Site, target: SkyTarget, spans: readonly Span[]): Allowance[] {
  const { reach } = site;
  const [observer, track] = [new Observer(site), trackOf(target)];
  return spans.map(([start, end]) => {
    const middle = (start + end) / 2;
    const place = reach && placeOf(reach, observer, observer.position(track, middle), middle);
    const arc =
      place && arcsAt(reach, place.decDeg).find((one) => depthRad(one, place.hourAngleRad) >= 0);
    if (place && (arc?.south.tracks || arc?.north.tracks)) {
      return cutTo(trackLine(arc, middle - place.hourAngleRad / SPIN), [start, end]);
    }
    return [
      [start, end - start],
      [end, 0],
    ];
  });
}

/** The longest observation that any of the stretches allows. */
export const longestS = (allowances: readonly Allowance[]): number =>
  allowances.flat().reduce((most, [, ms]) => Math.max(most, Math.round(ms) / 1000), 0);

/** Where an observation fits: from its earliest start to its latest end, for each run of starts. */
export function spansThatFit(allowance: Allowance, durationS: number): Span[] {
  const neededMs = durationS * 1000;
  const starts: Span[] = [];
  for (const [index, [to, after]] of allowance.entries()) {
    const [from, before] = allowance[index - 1] ?? [to, after];
    if (before < neededMs && after < neededMs) continue;
    const edge = from + ((to - from) * (neededMs - before)) / (after - before);
    const [first, last] = [before < neededMs ? edge : from, after < neededMs ? edge : to];
    const run = starts.at(-1);
    if (run && run[1] >= first) run[1] = last;
    else starts.push([first, last]);
  }
  const spans: Span[] = [];
  for (const [first, last] of starts) append(spans, Math.round(first), Math.round(last + neededMs));
  return spans;
}

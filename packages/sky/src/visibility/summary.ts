import { DAY_MS, type TimeWindow } from "@aeon/core";
import { SPIN, type Track } from "../bodies/ephemeris.ts";
import type { SkyTarget } from "../bodies/major.ts";
import type { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import { where } from "../math/crossings.ts";
import { type Span, totalMs, toWindow } from "../math/spans.ts";
import { type Coordinates, coordinatesOf, targetPositionOf } from "../positions.ts";
import { beyond } from "./conditions.ts";
import type { Obstacle } from "./obstacle.ts";
import { peakOf } from "./peak.ts";

/** One target at one site: a row of the night's table. A moving target's place is that at transit. */
export interface TargetSummary extends Coordinates {
  /** The target's. */
  name: string;
  /** The site's code. */
  site: string;
  /** Through a level horizon, without refraction, before `transit`. Null if it stays up or down. */
  rise: Date | null;
  /** The upper transit nearest to its first window, or with no window to the first darkness. */
  transit: Date;
  /** Like `rise`, after `transit`. */
  set: Date | null;
  /** Its altitude at `transit`. It is negative for a target that never rises. */
  transitAltitudeDeg: number;
  /** When it stands highest while observable. Null with no window. */
  best: Date | null;
  /** sec z at `best`. Null with no window above the horizon. */
  bestAirmass: number | null;
  /** How long it is observable in all. */
  observableH: number;
  /** The longest observation that fits one track. Only at a site that has a `reach`. */
  longestTrackS?: number;
  /** From the Moon's centre at `best`, or with no window in the middle of the first darkness. */
  moonDistanceDeg: number;
  /** When it is observable, in order. */
  windows: TimeWindow[];
  /** Why it has no window, or null if it has one. */
  obstacle: Obstacle | null;
}

/** The Moon takes this long from its lower transit to its upper. */
const HALF_TURN_MS = 0.53 * DAY_MS;
/** Each round gains a factor of 25 for the Moon, and more for anything slower. */
const ROUNDS = 5;

function transitNear(observer: Observer, track: Track, nearMs: number): number {
  let ms = nearMs;
  for (let round = 0; round < ROUNDS; round++) {
    const { x, y } = observer.look(track, ms);
    ms -= Math.atan2(y, x) / SPIN;
  }
  return Math.round(ms);
}

/** @param dark - Stands in for the first window where there is none. */
export function summarize(
  observer: Observer,
  target: SkyTarget,
  spans: readonly Span[],
  dark: Span,
): Omit<TargetSummary, "name" | "site" | "obstacle"> {
  const track = trackOf(target);
  const [from, to] = spans[0] ?? dark;
  const middle = (from + Math.min(to, from + DAY_MS)) / 2;
  const transit = transitNear(observer, track, middle);
  const turn: Span = [transit - HALF_TURN_MS, transit + HALF_TURN_MS];
  const up = where(beyond(observer, track, 0), [turn]).find(
    ([rise, set]) => rise <= transit && transit <= set,
  );
  const bestMs = spans.length > 0 ? Math.round(peakOf(observer, track, spans).ms) : undefined;
  const { airmass, moonDistanceDeg } = targetPositionOf(track, observer, bestMs ?? middle);
  const { raDeg, decDeg } = target.kind === "sidereal" ? target : coordinatesOf(target, transit);
  return {
    raDeg,
    decDeg,
    rise: up && up[0] > turn[0] ? new Date(up[0]) : null,
    transit: new Date(transit),
    set: up && up[1] < turn[1] ? new Date(up[1]) : null,
    transitAltitudeDeg: targetPositionOf(track, observer, transit).altitudeDeg,
    best: bestMs === undefined ? null : new Date(bestMs),
    bestAirmass: bestMs !== undefined && Number.isFinite(airmass) ? airmass : null,
    observableH: totalMs(spans) / 3_600_000,
    moonDistanceDeg,
    windows: spans.map(toWindow),
  };
}

import { InputError, quote, suggestChoice, type TimeWindow, toJd } from "@aeon/core";
import type { SkyTarget } from "../bodies/major.ts";
import type { Observer } from "../bodies/observer.ts";
import { trackOf } from "../bodies/target.ts";
import { within } from "../limits.ts";
import { intersect, type Span, totalMs, toWindow } from "../math/spans.ts";
import { targetPositionOf } from "../positions.ts";
import { arrivalMs, EPOCH_SCALES, type EpochScale } from "./light-time.ts";

export type { EpochScale };

/** Something that a star does again and again. Give either `durationH` or `phases`. */
export interface Cycle {
  /** The full Julian date of phase 0, such as the middle of a transit. */
  epochJd: number;
  /** The scale of `epochJd`, as its source states it. */
  scale: EpochScale;
  /** From one event to the next. */
  periodDays: number;
  /** The length of an event that is centred on `phase`. */
  durationH?: number | undefined;
  /** With `durationH`, the phase of the middle: 0.5 for a circular orbit's secondary eclipse. Default 0. */
  phase?: number | undefined;
  /** The phases from which and to which an event lasts. `[0.9, 0.1]` runs through 0. */
  phases?: readonly [from: number, to: number] | undefined;
  /** Time before and after each event that is to be observed too. Default 0. */
  baselineH?: number | undefined;
}

/** One transit, eclipse or range of phases, from `start` to `end` in UTC as seen from the Earth. */
export interface PeriodicEvent extends TimeWindow {
  /** Whole periods since the epoch. */
  cycle: number;
  /** Halfway through. */
  middle: Date;
  /** The event with its baseline, as a request takes it. */
  window: TimeWindow;
  /** Whether all of `window` is observable. */
  whole: boolean;
  /** The share of `window` that is observable, up to 1. */
  observableFraction: number;
  /** The parts of `window` that are observable. */
  observable: TimeWindow[];
  /** The star's altitude at the start, the middle and the end. */
  altitudesDeg: [start: number, middle: number, end: number];
  /** From the Moon's centre, at the middle. */
  moonDistanceDeg: number;
}

const MOST_EVENTS = 50_000;
const EARLIEST_JD = 2_300_000;
/** More than light time and TDB together put an event off its Julian date. */
const SLACK_DAYS = 0.01;
const KEYS = ["epochJd", "scale", "periodDays", "durationH", "phase", "phases", "baselineH"];

function checkEphemeris(cycle: Cycle): void {
  const { epochJd, scale, periodDays } = cycle;
  const unknown = Object.keys(cycle).find((key) => !KEYS.includes(key));
  if (unknown)
    throw new InputError(`A cycle has no ${quote(unknown)}. ${suggestChoice(unknown, KEYS)}`);
  if (!EPOCH_SCALES.includes(scale)) {
    throw new InputError(
      `${quote(scale)} is not an epoch's scale. ${suggestChoice(scale, EPOCH_SCALES)}`,
    );
  }
  if (within("The epoch", epochJd, undefined, 2_600_000) < EARLIEST_JD) {
    throw new InputError(
      `The epoch ${epochJd} is not a full Julian date. Add 2457000 to TESS's BTJD, 2454833 to Kepler's BKJD, or 2400000.5 to an MJD.`,
    );
  }
  within("The period in days", periodDays, 1e-4);
}

/** The phases at which an event starts and ends. The second is the greater. */
function phasesOf({ periodDays, durationH, phase, phases }: Cycle): [number, number] {
  if (phases && (durationH ?? phase) === undefined) {
    const [from, to] = [
      within("The first phase", phases[0], -1, 1),
      within("The last phase", phases[1], -1, 2),
    ];
    const length = to < from ? to + 1 - from : to - from;
    if (length > 0 && length <= 1) return [from, from + length];
    throw new InputError(
      `The phases ${from} to ${to} must span more than nothing, and at most one period.`,
    );
  }
  if (phases || durationH === undefined) {
    throw new InputError(
      "Give either a duration, with the phase of its middle, or a range of phases.",
    );
  }
  const half = within("The duration in hours", durationH, 0.001, periodDays * 24) / 48 / periodDays;
  const middle = within("The phase", phase ?? 0, -1, 1);
  return [middle - half, middle + half];
}

/** @param spans - When the target is observable within the range. */
export function eventsOf(
  observer: Observer,
  target: SkyTarget,
  cycle: Cycle,
  spans: readonly Span[],
  range: Span,
): PeriodicEvent[] {
  if (target.kind !== "sidereal") {
    throw new InputError(`Periodic events are those of stars, but ${quote(target.name)} moves.`);
  }
  checkEphemeris(cycle);
  const { epochJd, scale, periodDays } = cycle;
  const [from, to] = phasesOf(cycle);
  const baselineMs = Math.round(
    within("The baseline in hours", cycle.baselineH ?? 0, 0, 240) * 3_600_000,
  );
  const cycleAt = (ms: number, slackDays: number): number =>
    (toJd(new Date(ms)) + slackDays - epochJd) / periodDays;
  const first = Math.ceil(cycleAt(range[0], -SLACK_DAYS) - to);
  const count = Math.floor(cycleAt(range[1], SLACK_DAYS) - from) - first + 1;
  if (count > MOST_EVENTS) {
    throw new InputError(
      `The range holds ${count} events, but the limit is ${MOST_EVENTS}. Shorten it.`,
    );
  }

  const track = trackOf(target);
  const seenAt = (ms: number) => targetPositionOf(track, observer, ms);
  return Array.from({ length: count }, (_, index) => first + index).flatMap(
    (number): PeriodicEvent[] => {
      const timeOf = (phase: number): number =>
        arrivalMs(target, epochJd + (number + phase) * periodDays, scale);
      const [start, end] = [timeOf(from), timeOf(to)];
      if (intersect([[start, end]], spans).length === 0) return [];
      const middle = timeOf((from + to) / 2);
      const window: Span = [start - baselineMs, end + baselineMs];
      const observable = intersect([window], spans);
      const observableFraction = totalMs(observable) / totalMs([window]);
      const { altitudeDeg, moonDistanceDeg } = seenAt(middle);
      return [
        {
          cycle: number,
          ...toWindow([start, end]),
          middle: new Date(middle),
          window: toWindow(window),
          whole: observableFraction === 1,
          observableFraction,
          observable: observable.map(toWindow),
          altitudesDeg: [seenAt(start).altitudeDeg, altitudeDeg, seenAt(end).altitudeDeg],
          moonDistanceDeg,
        },
      ];
    },
  );
}

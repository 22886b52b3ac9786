import { DAY_MS, formatTime, InputError, parseTime, type Site, type Target } from "@aeon/core";
import type { CommandContext, OptionValues, Wishes } from "@aeon/core/cli";
import type { Cycle } from "@aeon/sky";
import type { FilesOf } from "../request-files.ts";
import { cycleOptions, readCycle } from "../sky/cycle.ts";

const SPAN_DAYS = 30;
/** Few events are whole within the tighter limits that facilities take by default. */
const MAX_AIRMASS = 2;

export const eventOptions = {
  ...cycleOptions,
  epoch: { ...cycleOptions.epoch, required: false },
  period: {
    ...cycleOptions.period,
    summary: "makes the windows of the transits or eclipses that are wholly observable",
    required: false,
  },
} as const;

/** The periodic event that the options describe, if any. */
export function cycleOf(options: OptionValues<typeof eventOptions>): Cycle | undefined {
  const { epoch, period, duration, phase, baseline } = options;
  if (epoch !== undefined && period !== undefined) return readCycle({ ...options, epoch, period });
  if ((epoch ?? period ?? duration ?? phase ?? baseline) === undefined) return undefined;
  throw new InputError("A periodic event needs both --epoch and --period.");
}

interface Subject {
  targets: readonly Target[];
  sites: readonly Site[] | undefined;
  facility: FilesOf;
}

/**
 * Replaces the wished window by the events in it that some site sees whole, or by the first of them
 * where a request has one window. Undefined if there is none.
 */
export async function duringEvents(
  cycle: Cycle,
  { window = {}, ...wishes }: Wishes,
  { targets: [target, other], sites = [], facility: { id, files } }: Subject,
  context: CommandContext,
): Promise<Wishes | undefined> {
  if (!target || other) throw new InputError("An epoch and a period belong to one target.");
  if (sites.length === 0) throw new InputError(`The sites of ${id} are not known, nor its nights.`);
  const start = parseTime(window.start ?? "now", context.now);
  const end = parseTime(window.end ?? new Date(+start + SPAN_DAYS * DAY_MS), context.now);
  const maxAirmass =
    wishes.maxAirmass ?? (files.heeds?.includes("maxAirmass") ? MAX_AIRMASS : undefined);
  const { planner } = await import("@aeon/sky");
  const seen = sites.flatMap((site) =>
    planner(site, { start, end, maxAirmass, twilight: "nautical" }).events(target, cycle),
  );
  const whole = new Map(seen.filter((one) => one.whole).map((one) => [one.cycle, one.window]));
  const toSecond = (time: Date): string => formatTime(new Date(Math.round(+time / 1000) * 1000));
  const windows = [...whole]
    .sort(([a], [b]) => a - b)
    .map(([, one]) => ({ start: toSecond(one.start), end: toSecond(one.end) }));
  const [first] = windows;
  if (!first) {
    context.note(
      `${target.name} cannot run: No site of ${id} sees a whole event by ${toSecond(end)}. Give a later --end, or see those that are partly observable with aeon events.`,
    );
    return undefined;
  }
  if (!files.heeds?.includes("windows")) {
    context.note(`The window is that of the first whole event, from ${first.start}.`);
    return { ...wishes, maxAirmass, window: first };
  }
  context.note(
    `Whole events: ${windows.length}. The request runs once, within one of them, and is only as long as its exposures.`,
  );
  return { ...wishes, maxAirmass, windows };
}

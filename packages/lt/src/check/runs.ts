import { formatDuration, type RequestSummary, type TimeWindow } from "@aeon/core";
import type { Report } from "@aeon/core/requests";
import { intersectWindows } from "@aeon/sky";
import { countSlots, type Series, slotsOf, toleranceOf } from "../request/series.ts";
import { chanceIn } from "./sky.ts";

const MOST_SLOTS = 5000;

/** The parts of the stretches within each slot. Both lists are in order, so one pass will do. */
function overlapsOf(slots: TimeWindow[], stretches: TimeWindow[]): TimeWindow[][] {
  let [from, to] = [0, 0];
  return slots.map((slot) => {
    while (Number(stretches[from]?.end) <= Number(slot.start)) from++;
    while (Number(stretches[to]?.start) < Number(slot.end)) to++;
    return intersectWindows([slot], stretches.slice(from, to));
  });
}

/**
 * A summary for each slot of a series in which it can run, so that their sum is what it may cost.
 * Where the slots lie is inferred, so no finding here is an error.
 */
export function listRuns(
  once: RequestSummary,
  series: Series,
  window: TimeWindow,
  report: Report,
): RequestSummary[] {
  const { durationS, windows: stretches } = once;
  if (durationS === null || !stretches?.length) return [once];
  const [path, count] = [["series"], countSlots(window, series.intervalS)];
  if (count > MOST_SLOTS) {
    const message = `The series has ${count} slots, too many to list. The duration is that of one run.`;
    report.warning({ code: "series-long", path, message });
    return [once];
  }
  if (count === 1) {
    const message = `The interval of ${formatDuration(series.intervalS)} is longer than the window, so the series may never repeat.`;
    report.warning({ code: "series-once", path, message });
  }
  const inEach = overlapsOf(slotsOf(window, series), stretches);
  const runs = inEach
    .map((own) => ({ ...once, ...chanceIn(own, durationS) }))
    .filter(({ windows }) => windows.length > 0);
  if (runs.length > 0) return runs;
  report.warning({
    code: "series-misses",
    path,
    message: `No slot of the series has ${formatDuration(durationS)} in which the target is observable.`,
    suggestion: `Slots are ${formatDuration(toleranceOf(series))} wide, around the start and each interval after it. Move the start, or widen the tolerance.`,
  });
  return [{ ...once, windows: [] }];
}

import { DAY_MS, formatTime, InputError, parseTime, type TimeInput } from "@aeon/core";
import { resolveWindow } from "@aeon/core/requests";
import type { OcsRequest, RequestGroup } from "../../request/group.ts";
import { prepareBody } from "../check.ts";

/** How to write an earlier group out afresh. */
export interface AgainOptions {
  /** The present. Default: the clock. */
  now?: Date | undefined;
  /**
   * When the first window is to open. Default: now, or, if a window is shorter than a day, at its
   * next same time of day.
   */
  start?: TimeInput | undefined;
  /** Keeps the requests that were completed too. Default false. */
  all?: boolean | undefined;
  /** Hears of what was left out, and of what may have gone stale. */
  onWarning?: ((message: string) => void) | undefined;
}

interface Earlier {
  id: number;
  requests: { state?: string | undefined }[];
}

function unfinished({ id, requests }: Earlier, { all, onWarning }: AgainOptions): object[] {
  const count = (state: string): number => requests.filter((one) => one.state === state).length;
  if (count("PENDING") > 0) {
    onWarning?.(`Group ${id} is still pending. Cancel it first, or it may be observed twice.`);
  }
  const completed = count("COMPLETED");
  if (all || completed === 0) return requests;
  if (completed === requests.length) {
    onWarning?.(`Group ${id} was completed, so this observes all of it once more.`);
    return requests;
  }
  onWarning?.(`Completed requests are left out: ${completed} of ${requests.length}.`);
  return requests.filter(({ state }) => state !== "COMPLETED");
}

/** All windows move alike, so a cadence keeps its spacing. */
function shiftMs(requests: readonly OcsRequest[], start: TimeInput | undefined, now: Date): number {
  const windows = requests.flatMap(({ windows = [] }) =>
    windows.map((one) => resolveWindow(one, now)),
  );
  const firstMs = windows.reduce((least, one) => Math.min(least, +one.start), Infinity);
  if (start !== undefined) return +parseTime(start, now) - firstMs;
  // A short window is a part of the night at some site, and has to stay one.
  const stepMs = windows.some((one) => +one.end - +one.start < DAY_MS) ? DAY_MS : 1000;
  return Math.max(0, Math.ceil((+now - firstMs) / stepMs) * stepMs);
}

/** A group that the portal has returned, as a new one with its windows moved forward. */
export function movedForward(earlier: Earlier, options: AgainOptions): RequestGroup {
  const { now = new Date(), start, onWarning } = options;
  const kept = { ...earlier, requests: unfinished(earlier, options) };
  const group = prepareBody(kept, now) as RequestGroup;
  if (!group.requests.some(({ windows }) => windows?.length)) {
    throw new InputError(`Group ${earlier.id} has no windows to move.`);
  }
  const byMs = shiftMs(group.requests, start, now);
  const moved = (time: Date): string => formatTime(new Date(+time + byMs));
  const requests = group.requests.map(({ suspend_until: _, ...request }) => ({
    ...request,
    windows: request.windows
      ?.map((one) => resolveWindow(one, now))
      .map((one) => ({ start: moved(one.start), end: moved(one.end) })),
  }));
  const targets = requests.flatMap((one) => one.configurations ?? []).map((one) => one.target);
  const moving = new Set(targets.filter((one) => one?.type !== "ICRS").map((one) => one?.name));
  for (const name of moving) onWarning?.(`The elements of ${name} are as old as the group.`);
  return { ...group, operator: requests.length > 1 ? "MANY" : "SINGLE", requests };
}

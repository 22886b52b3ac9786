import { DAY_MS, formatTime, InputError, parseTime } from "@aeon/core";
import { chooseInstrument, type Wishes } from "@aeon/core/requests";
import type { Catalogue, Instrument } from "../../facts/instrument.ts";
import { requestGroup } from "../../request/build/request-group.ts";
import type { OcsWindow, RequestGroup } from "../../request/group.ts";
import type { Observatory } from "../observatory.ts";
import { observe } from "./observe.ts";
import { targetNearMidnight } from "./sample-target.ts";
import { sketchOf } from "./sketch.ts";

/** Ten days outlast the Moon's passing. */
const WINDOW_DAYS = 10;
const MOST_NAME_LENGTH = 50;

interface StarterOptions extends Pick<Observatory, "tailor"> {
  wishes?: Wishes | undefined;
  onWarning?: ((message: string) => void) | undefined;
}

function windowsOf({ window: { start, end } = {}, windows }: Wishes, now: Date): OcsWindow[] {
  if (windows) return [...windows];
  if (start === undefined) return [{ start: "now", end: end ?? `+${WINDOW_DAYS}d` }];
  const usualEnd = new Date(parseTime(start, now).getTime() + WINDOW_DAYS * DAY_MS);
  return [{ start, end: end ?? formatTime(usualEnd) }];
}

const groupName = (name: string, more = ""): string =>
  [...name].slice(0, MOST_NAME_LENGTH - more.length).join("") + more;

/**
 * A request for an instrument, for someone to make their own. With no wishes it passes the check.
 * @param name - The instrument's code, or a part of it that no other has.
 * @param now - Decides the target, if none is wished: one that is up around midnight.
 * @throws InputError if a wish cannot be met.
 */
export function starterRequest(
  catalogue: Catalogue,
  name: string,
  now: Date,
  { wishes = {}, tailor, onWarning: warn = () => {} }: StarterOptions = {},
): RequestGroup {
  const code = chooseInstrument(name, Object.keys(catalogue.instruments));
  const instrument = catalogue.instruments[code] as Instrument;
  const scope = { code, wishes, warn };
  const plain = sketchOf(instrument, scope);
  if (wishes.snr !== undefined && !tailor) {
    throw new InputError(`There is no exposure calculator for ${code}. Give exposure times.`);
  }
  const sketch = tailor?.(plain, scope) ?? plain;
  if (!instrument.elements.filter && sketch.exposures.some(({ filter }) => filter)) {
    throw new InputError(`${code} has no filter to choose.`);
  }
  const windows = windowsOf(wishes, now);
  const target = wishes.target ?? targetNearMidnight(parseTime(windows[0]?.start ?? now, now));
  const constraints = { max_airmass: wishes.maxAirmass ?? 1.6, min_lunar_distance: 30 };
  return requestGroup(catalogue, {
    name: groupName(target.name),
    proposal: wishes.proposal ?? "YOUR-PROPOSAL",
    windows,
    configurations: observe(catalogue, code, { target, constraints, ...sketch }),
  });
}

/** One group of all their requests, which the portal schedules apart. */
export function combineGroups(first: RequestGroup, others: readonly RequestGroup[]): RequestGroup {
  if (others.length === 0) return first;
  return {
    ...first,
    name: groupName(first.name, ` and ${others.length} more`),
    operator: "MANY",
    requests: [first, ...others].flatMap(({ requests }) => requests),
  };
}

import { EVENT_ID, type Event, getScalarValue, SCALAR_STYLE } from "js-yaml";
import { Outline } from "./outline.ts";
import type { Refuse } from "./parsed.ts";

/** What the YAML may come to with its aliases written out: as much as a JSON file. */
const MAX_EXPANDED_SIZE = 2 ** 24;
/** Counted for each value, besides its text. */
const VALUE_SIZE = 8;

/** Where a value begins, or -1 for an empty one. */
function startOf(event: Event): number {
  if (event.type === EVENT_ID.ALIAS) return event.anchorStart - 1;
  if (event.type !== EVENT_ID.SCALAR) return "start" in event ? event.start : -1;
  const { style, valueStart } = event;
  const isQuoted = style === SCALAR_STYLE.SINGLE_QUOTED || style === SCALAR_STYLE.DOUBLE_QUOTED;
  return isQuoted ? valueStart - 1 : valueStart;
}

/** Outlines the one document among a parser's events, and refuses aliases that multiply it. */
export function outlineOf(events: Event[], source: string, refuse: Refuse): Outline {
  const outline = new Outline("YAML", source, refuse);
  const anchorSizes = new Map<string, number>();
  let [next, offset, size] = [1, 0, 0];
  const refuseAliases = (why: string): never =>
    refuse(offset, `The YAML's aliases cannot be expanded: ${why}.`);

  /** Where the next value begins. An empty one counts as beginning with the one before it. */
  function peek(): Event | undefined {
    const event = events[next];
    if (!event || event.type === EVENT_ID.POP) return undefined;
    offset = Math.max(offset, startOf(event));
    return event;
  }

  /** Moves past a value and all that is in it. */
  function pass(): void {
    const event = peek();
    if (!event || !("anchorStart" in event)) return;
    const anchor = source.slice(Math.max(event.anchorStart, 0), Math.max(event.anchorEnd, 0));
    const before = size;
    next++;
    if (event.type === EVENT_ID.ALIAS) {
      size +=
        anchorSizes.get(anchor) ?? refuseAliases(`*${anchor.slice(0, 80)} has no anchor before it`);
      if (size > MAX_EXPANDED_SIZE) refuseAliases("they would come to more than 16 MiB");
      return;
    }
    // An alias inside its own anchor would never end.
    if (anchor) anchorSizes.set(anchor, Infinity);
    size += VALUE_SIZE;
    if (event.type === EVENT_ID.SCALAR) size += event.valueEnd - event.valueStart;
    else passMembers(event.type === EVENT_ID.MAPPING);
    if (anchor) anchorSizes.set(anchor, size - before);
  }

  function passMembers(hasKeys: boolean): void {
    outline.open(offset);
    for (let member = peek(); member; member = peek()) {
      if (!hasKeys) outline.add(offset);
      else if (member.type === EVENT_ID.SCALAR) outline.add(offset, getScalarValue(source, member));
      else outline.add(offset, `?${next}`);
      pass();
      if (hasKeys) pass();
    }
    next++;
    outline.close();
  }

  if (!peek()) refuse(0, "There is nothing here but comments.");
  outline.add(offset);
  pass();
  const second = events.find((event, at) => at > next && startOf(event) >= 0);
  if (second) refuse(startOf(second), "A second YAML document starts here. Give one per file.");
  return outline;
}

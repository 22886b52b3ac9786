import { InputError } from "@aeon/core";
import type { Frame } from "../../reply/archive/frame.ts";

/** Lists the frames of one search, in an order that the archive knows. */
type Lister = (ordering: string) => AsyncIterable<Frame>;

/** A cursor holds a value and counts the ties after it, but no more than this many. */
const MOST_TIES = 1000;
const MOST_SORTED = 100_000;

const fieldOf = (term: string): string => term.replace(/^-/, "");

/** As the archive's database compares: a missing value is the largest. */
function compareValues(one: unknown, other: unknown): number {
  if (one == null || other == null) return Number(one == null) - Number(other == null);
  if (typeof one === "number" && typeof other === "number") return one - other;
  return String(one).localeCompare(String(other), "en");
}

/** Compares frames by the terms of an ordering, such as `-exposure_time` and `id`. */
export function comparing(terms: string[]): (one: Frame, other: Frame) => number {
  const keyOf = (frame: Frame, field: string): unknown =>
    field === "observation_date" ? Date.parse(frame.observation_date ?? "") || null : frame[field];
  return (one, other) => {
    for (const term of terms) {
      const order = compareValues(keyOf(one, fieldOf(term)), keyOf(other, fieldOf(term)));
      if (order !== 0) return term.startsWith("-") ? -order : order;
    }
    return 0;
  };
}

/** Reads the frames that have not been given by their ids, which never tie, and sorts them here. */
async function sortRest(list: Lister, terms: string[], given: Set<number>): Promise<Frame[]> {
  const rest: Frame[] = [];
  for await (const frame of list("id")) {
    if (given.has(frame.id) || rest.push(frame) <= MOST_SORTED) continue;
    throw new InputError(
      `The archive cannot page past the frames that share one ${fieldOf(terms[0] ?? "")}, and Aeon sorts no more than ${MOST_SORTED} by itself. Narrow the search, or leave the ordering out.`,
    );
  }
  return rest.sort(comparing(terms));
}

async function firstOf(frames: AsyncIterable<Frame>): Promise<Frame | undefined> {
  for await (const frame of frames) return frame;
  return undefined;
}

/**
 * Yields every frame in an order, by the archive's cursor for as long as that can be trusted.
 * It goes round in a circle among too many ties, and drops the frames that have no value.
 */
export async function* inOrder(
  list: Lister,
  ordering: string,
  pageSize: number,
): AsyncGenerator<Frame> {
  const terms = ordering.split(",");
  const [first = ""] = terms;
  const field = fieldOf(first);
  if (field === "id" || field === "basename") return yield* list(ordering);

  const given = new Set<number>();
  let [ties, metNull] = [0, false];
  let previous: unknown;
  for await (const frame of list(ordering)) {
    given.add(frame.id);
    yield frame;
    ties = frame[field] === previous ? ties + 1 : 1;
    previous = frame[field];
    metNull ||= previous === null;
    const isLost = metNull && given.size >= pageSize;
    if (ties >= MOST_TIES || isLost) return yield* await sortRest(list, terms, given);
  }
  // Of the fields that sort, only this one may be null. Such frames come first in the other direction.
  if (first !== "exposure_time" || given.size < pageSize) return;
  const longest = await firstOf(list("-exposure_time"));
  if (longest?.exposure_time === null) yield* await sortRest(list, terms, given);
}

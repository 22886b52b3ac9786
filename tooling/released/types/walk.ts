import type ts from "typescript";

/** Whether users give a value of the type to Aeon, or get one from it. */
export type Flow = "give" | "get";

/** What each step of the comparison works with. A loss is a path and a phrase: `.site is gone`. */
export interface Walk {
  checker: ts.TypeChecker;
  compare(old: ts.Type, now: ts.Type, flow: Flow): string[];
}

/** A released thing beside today's. */
export interface Pair<Thing = ts.Type> {
  old: Thing;
  now: Thing;
  flow: Flow;
}

export const reverse = (flow: Flow): Flow => (flow === "give" ? "get" : "give");

/** The type that a value has, and the type that it has to fit. */
export const fromAndTo = ({ old, now, flow }: Pair): [ts.Type, ts.Type] =>
  flow === "give" ? [old, now] : [now, old];

export const under = (step: string, losses: string[]): string[] =>
  losses.map((loss) => step + loss);

/** The losses against the candidate that fits best, if there is any. */
export function fewest<Candidate>(
  candidates: readonly Candidate[],
  lossesOf: (one: Candidate) => string[],
): string[] | undefined {
  let best: string[] | undefined;
  for (const candidate of candidates) {
    const losses = lossesOf(candidate);
    if (!best || losses.length < best.length) best = losses;
    if (best.length === 0) break;
  }
  return best;
}

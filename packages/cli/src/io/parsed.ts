import type { Path } from "@aeon/core";

export const MAX_DEPTH = 64;

/** A parsed text, and where in it the value at a path begins. */
export interface Parsed {
  value: unknown;
  offsetOf(path: Path): number;
}

/** Refuses the text, naming the place. */
export type Refuse = (offset: number, problem: string) => never;

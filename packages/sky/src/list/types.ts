import type { Target } from "@aeon/core";

/** One row of a target list, with its line from 1: a target, or what is wrong with the row. */
export type TargetRow =
  | { line: number; target: Target; problem?: undefined }
  | { line: number; target?: undefined; problem: string };

/** The unit of a right ascension. */
export type RaUnit = "deg" | "hours";

/** How to read a target list. */
export interface TargetListOptions {
  /** For right ascensions whose column names no unit. Default: decimals are degrees. */
  raUnit?: RaUnit | undefined;
  /** Such as `windows-1251`. Default: UTF-8 or UTF-16, else Windows-1252 with a warning. */
  encoding?: string | undefined;
  /** Hears of what was read one way but could be meant another. */
  onWarning?: ((message: string) => void) | undefined;
}

/** Turns text into rows, as it arrives. */
export interface RowReader {
  push(text: string): Iterable<TargetRow>;
  end(): Iterable<TargetRow>;
}

import { describeRange } from "@aeon/core";
import type { ValueRange } from "../facts/instrument-package.ts";

export const describeRanges = (ranges: readonly ValueRange[]): string =>
  ranges.map(({ min, max }) => describeRange(min, max)).join(", or ");

export const isWithin = (value: number, { min = -Infinity, max = Infinity }: ValueRange): boolean =>
  value >= min && value <= max;

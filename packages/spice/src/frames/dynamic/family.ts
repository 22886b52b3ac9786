import type { FrameContext } from "../context.ts";
import type { Keywords } from "../keywords.ts";
import type { FrameDefinition } from "../link.ts";

/** A dynamic frame's definition, with what it may draw on. */
export interface DynamicFrame {
  frame: FrameDefinition;
  /** The id of the frame that `RELATIVE` names. */
  base: number;
  keywords: Keywords;
  context: FrameContext;
}

/** The formula of a dynamic frame. */
export interface Formula {
  /** The id of the frame to which its transforms lead. */
  parent: number;
  /** The ids of the other frames that it needs. */
  uses: number[];
  /** Writes the transform to the parent. The rate need be right only if `withRate`. */
  write(et: number, withRate: boolean, transform: Float64Array): void;
}

/** Reads the keywords of one family of dynamic frames. It must not yet call on other frames. */
export type Family = (dynamic: DynamicFrame) => Formula;

/** Gives a frame's transforms to another. The way between them is looked for at the first call. */
export function transforms(
  context: FrameContext,
  from: number,
  to: number,
): (et: number, withRate: boolean) => Float64Array {
  let rotator: ReturnType<FrameContext["rotator"]> | undefined;
  return (et, withRate) => {
    rotator ??= context.rotator(from, to);
    return rotator.at(Float64Array.of(et), 0, withRate);
  };
}

/** The value and the slope of a polynomial, whose constant term comes first. */
export function polynomial(coefficients: readonly number[], x: number): [number, number] {
  let [value, slope] = [0, 0];
  for (let k = coefficients.length - 1; k >= 0; k--) {
    slope = slope * x + value;
    value = value * x + (coefficients[k] ?? 0);
  }
  return [value, slope];
}

import type { Axis, Panel, Tick } from "@aeon/core/cli";
import { numberTicks, timeTicks } from "./ticks.ts";

type Range = readonly [from: number, to: number];

/** An axis laid out on a length. */
export interface Scale {
  /** From the axis's start, in pixels. */
  at(value: number): number;
  ticks: Tick[];
}

const PADDING = 0.05;

function rangeOf({ series, disc }: Panel, axis: Axis, index: 0 | 1): Range {
  if (axis.range) return axis.range;
  let [low, high] = disc ? [-disc.radius, disc.radius] : [Infinity, -Infinity];
  for (const { points } of series) {
    for (const point of points) {
      if (!point.every(Number.isFinite)) continue;
      low = Math.min(low, point[index]);
      high = Math.max(high, point[index]);
    }
  }
  if (low > high) return [0, 1];
  if (high - low <= Math.abs(high) * 1e-12) {
    const margin = axis.time ? 60_000 : Math.abs(high) * PADDING || 1;
    return [low - margin, high + margin];
  }
  const margin = axis.time ? 0 : (high - low) * PADDING;
  return [low - margin, high + margin];
}

function widened([from, to]: Range, size: number): Range {
  const half = (Math.sign(to - from) * size) / 2;
  return [(from + to) / 2 - half, (from + to) / 2 + half];
}

function scale(axis: Axis, [from, to]: Range, pixels: number, tickPixels: number): Scale {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const most = pixels / tickPixels;
  const ticks =
    axis.ticks ??
    (axis.time ? timeTicks(low, high, most, axis.timeZone) : numberTicks(low, high, most));
  return {
    at: (value) => ((value - from) / (to - from)) * pixels,
    ticks: ticks.filter(({ value }) => value >= low && value <= high),
  };
}

export function scalesOf(panel: Panel, width: number, height: number): { x: Scale; y: Scale } {
  let [x, y] = [rangeOf(panel, panel.x, 0), rangeOf(panel, panel.y, 1)];
  if (panel.equalAxes) {
    const size = Math.max(Math.abs(x[1] - x[0]), Math.abs(y[1] - y[0]));
    [x, y] = [widened(x, size), widened(y, size)];
  }
  return {
    x: scale(panel.x, x, width, panel.x.time ? 48 : 56),
    y: scale(panel.y, y, height, panel.equalAxes ? 56 : 32),
  };
}

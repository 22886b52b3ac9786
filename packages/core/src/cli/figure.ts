/** A picture, as plain data. `@aeon/sky` draws it. */
export interface Figure {
  title: string;
  subtitle?: string | undefined;
  panels: readonly Panel[];
  /** Panels side by side. Default 1. */
  columns?: number;
}

/** One pair of axes. */
export interface Panel {
  title?: string;
  x: Axis;
  y: Axis;
  /** A second scale for `y`, on the right. Its tick values are those of `y`. */
  right?: { label: string; ticks: readonly Tick[] };
  series: readonly Series[];
  /** Painted in order, behind everything. */
  bands?: readonly Band[];
  /** A square panel, in which a unit is as long along x as along y. */
  equalAxes?: boolean;
  /** A body at the origin, with its radius in the unit of the axes. */
  disc?: { label: string; radius: number };
}

/** One direction of a panel. */
export interface Axis {
  /** With its unit. */
  label: string;
  /** The values are Unix milliseconds, shown as UTC. */
  time?: boolean;
  /** From left to right, or bottom to top. Default: what the data needs. */
  range?: readonly [from: number, to: number];
  /** Default: round numbers. */
  ticks?: readonly Tick[];
}

/** A mark on an axis. */
export interface Tick {
  value: number;
  label: string;
}

/** A line. Lines with the same label share a colour and an entry in the legend. */
export interface Series {
  label: string;
  /** A point that is not finite breaks the line. */
  points: readonly (readonly [x: number, y: number])[];
  /** Default `solid`. `dashed` and `dotted` lines are for reference, and are grey. */
  style?: "solid" | "faint" | "bold" | "dashed" | "dotted";
}

/** A shaded stretch of x. */
export interface Band {
  label: string;
  from: number;
  to: number;
  /** From 0, white, to 1, the deepest that lines still show on. */
  shade: number;
}

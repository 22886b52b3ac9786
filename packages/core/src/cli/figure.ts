/** A picture, as plain data. `@aeon/sky` draws it. */
export interface Figure {
  /** The heading above it. */
  title: string;
  /** A smaller line under the title. */
  subtitle?: string | undefined;
  /** The plots, in reading order. */
  panels: readonly Panel[];
  /** Panels side by side. Default 1. */
  columns?: number;
}

/** One pair of axes. */
export interface Panel {
  /** The heading above it. */
  title?: string;
  /** The horizontal axis. */
  x: Axis;
  /** The vertical axis. */
  y: Axis;
  /** A second scale for `y`, on the right. Its tick values are those of `y`. */
  right?: {
    /** The text that names it. */
    label: string;
    /** The marks on the scale. */
    ticks: readonly Tick[];
  };
  /** The lines to draw. */
  series: readonly Series[];
  /** Painted in order, behind everything. */
  bands?: readonly Band[];
  /** A square panel, in which a unit is as long along x as along y. */
  equalAxes?: boolean;
  /** A body at the origin, with its radius in the unit of the axes. */
  disc?: {
    /** The text that names it. */
    label: string;
    /** In the unit of the axes. */
    radius: number;
  };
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
  /** Where it stands, in the unit of its axis. */
  value: number;
  /** The text that names it. */
  label: string;
}

/** A line. Lines with the same label share a colour and an entry in the legend. */
export interface Series {
  /** The text that names it. */
  label: string;
  /** A point that is not finite breaks the line. */
  points: readonly (readonly [x: number, y: number])[];
  /** Default `solid`. `dashed` and `dotted` lines are for reference, and are grey. */
  style?: "solid" | "faint" | "bold" | "dashed" | "dotted";
}

/** A shaded stretch of x. */
export interface Band {
  /** The text that names it. */
  label: string;
  /** Its left edge, in the unit of x. */
  from: number;
  /** Its right edge, in the unit of x. */
  to: number;
  /** From 0, white, to 1, the deepest that lines still show on. */
  shade: number;
}

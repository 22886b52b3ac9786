/** A picture, as plain data. `@aeon/sky` draws it. */
export interface Figure {
  /** The heading. */
  title: string;
  /** A caption under the heading, wrapped to the picture's width. */
  subtitle?: string | undefined;
  /** In reading order. */
  panels: readonly Panel[];
  /** Panels side by side. Default 1. */
  columns?: number;
  /** The picture's width, to which the panels are fitted down to 160 each. Default: what suits paper. */
  widthPx?: number | undefined;
}

/** One pair of axes. */
export interface Panel {
  /** Above the frame. */
  title?: string;
  /** Along the bottom. */
  x: Axis;
  /** Up the left side. */
  y: Axis;
  /** A second scale for `x`, along the top. Its tick values are those of `x`. */
  top?: {
    /** With its unit. */
    label: string;
    /** The marks on the scale. */
    ticks: readonly Tick[];
  };
  /** A second scale for `y`, on the right. Its tick values are those of `y`. */
  right?: {
    /** With its unit. */
    label: string;
    /** The marks on the scale. */
    ticks: readonly Tick[];
  };
  /** Painted in order. */
  series: readonly Series[];
  /** Painted in order, behind everything. */
  bands?: readonly Band[];
  /** A square panel, in which a unit is as long along x as along y. */
  equalAxes?: boolean;
  /**
   * A round chart of the sky as seen from below, with north up and east to the left. `x` is azimuth
   * and `y` is altitude, both in degrees.
   */
  polar?: boolean;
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
  /** The values are Unix milliseconds, shown as times. */
  time?: boolean;
  /** The IANA zone in which times are shown. Default UTC. */
  timeZone?: string | undefined;
  /** From left to right, or bottom to top. Default: what the data needs. */
  range?: readonly [from: number, to: number];
  /** Default: round numbers. */
  ticks?: readonly Tick[];
}

/** A mark on an axis. */
export interface Tick {
  /** Where it stands, in the axis's unit. */
  value: number;
  /** What is written there. */
  label: string;
}

/** A line. Lines with the same label share a colour and an entry in the legend. */
export interface Series {
  /** Its name in the legend. */
  label: string;
  /** A point that is not finite breaks the line. */
  points: readonly (readonly [x: number, y: number])[];
  /** Default `solid`. `dashed` and `dotted` lines are for reference, and are grey. */
  style?: "solid" | "faint" | "bold" | "dashed" | "dotted";
  /** Shades what lies between the line and the bottom of the panel, or the rim of a polar one. */
  filled?: boolean;
  /** Dots on the line, each with a few words. Words that would cover others are left out. */
  marks?: readonly {
    /** In the unit of that axis. */
    x: number;
    /** In the unit of that axis. */
    y: number;
    /** The line's own label is written in bold, with no dot. */
    label: string;
  }[];
}

/** A shaded stretch of x. */
export interface Band {
  /** Its name in the legend. */
  label: string;
  /** Where it starts, in the unit of `x`. */
  from: number;
  /** Where it ends. */
  to: number;
  /** From 0, white, to 1, the deepest that lines still show on. */
  shade: number;
}

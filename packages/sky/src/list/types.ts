import type { Magnitude, Target } from "@aeon/core";

/** A target list: its text, its bytes, or its bytes as they arrive. */
export type TargetSource = string | Uint8Array | AsyncIterable<Uint8Array>;

/**
 * One row of a target list: a target, or what is wrong with the row.
 * With `takesNames`, a row whose only problem is that it has no coordinates also has its `name`.
 * `line` counts from 1. In a file without lines, such as FITS, it counts the table's rows.
 */
export type TargetRow =
  | {
      /** Where the row stands, from 1. */
      line: number;
      /** The target that the row describes. */
      target: Target;
      problem?: undefined;
      name?: undefined;
      magnitudes?: undefined;
    }
  | {
      /** Where the row stands, from 1. */
      line: number;
      target?: undefined;
      /** Why the row gives no target. */
      problem: string;
      name?: string;
      /** With `takesMagnitudes`, those of a row that has only its name. */
      magnitudes?: Magnitude[];
    };

/** The unit of a right ascension. */
export type RaUnit = "deg" | "hours";

/** What a column can hold. `coordinates` is both in one cell; `l` and `b` are galactic. */
export type ColumnRole =
  | "name"
  | "ra"
  | "dec"
  | "coordinates"
  | "l"
  | "b"
  | "frame"
  | "equinox"
  | "epoch"
  | "pmra"
  | "pmdec"
  | "parallax";

/** How to read a target list. */
export interface TargetListOptions {
  /** For right ascensions whose column names no unit. Default: decimals are degrees. */
  raUnit?: RaUnit | undefined;
  /**
   * Which column holds what, by label or by number from 1. `+` joins the parts of an angle, a unit
   * may follow a colon, and an empty text means that no column does.
   * For example, `{ name: "TOI", ra: "2+3+4", pmra: "mu_a:arcsec/yr", epoch: "" }`.
   */
  columns?: { [Role in ColumnRole]?: string | undefined } | undefined;
  /** For a list that declares none: `ICRS` (the default), `B1950`, `J1975` or `galactic`. */
  frame?: string | undefined;
  /** Such as `windows-1251`. Default: UTF-8 or UTF-16, else Windows-1252 with a warning. */
  encoding?: string | undefined;
  /** Whether a row, or the whole list, may have names and no coordinates. Default false. */
  takesNames?: boolean | undefined;
  /** Whether stars get `magnitudes` from columns such as `Vmag` and `mag_r`. Default false. */
  takesMagnitudes?: boolean | undefined;
  /** Hears of what was read one way but could be meant another. */
  onWarning?: ((message: string) => void) | undefined;
  /** Hears how the list is understood, at its first target and whenever that changes. */
  onLayout?: ((layout: TargetListLayout) => void) | undefined;
}

/** How a list was understood. */
export interface TargetListLayout {
  /** For people: `CSV`, `VOTable`, `gzipped FITS`. */
  format: string;
  /** The frame in which the list gives its positions: `ICRS`, `FK4 B1950`. Orbits have none. */
  frame: string | undefined;
  /** The columns that count. A `role` is a {@link ColumnRole}, `magnitude`, or the key of an orbital element. */
  columns: {
    /** What the column was taken for. */
    role: string;
    /** Its heading in the file. */
    label: string;
    /** The unit in which it was read. */
    unit: string | undefined;
  }[];
}

import type { OcsConfiguration } from "./configuration.ts";
import type { OcsRequest } from "./group.ts";

/** The shape of a dither or mosaic. */
export interface PatternFields {
  /** For a line or spiral. */
  num_points?: number;
  /** Between points, in arcseconds. */
  point_spacing?: number;
  /** Between the lines of a grid, in arcseconds. Default: `point_spacing`. */
  line_spacing?: number;
  /** Of a line or grid, in degrees from north. */
  orientation?: number;
  /** How many rows a grid has. */
  num_rows?: number;
  /** How many columns a grid has. */
  num_columns?: number;
  /** Whether the target is at the centre of the pattern, not at its first point. */
  center?: boolean;
}

/** What the portal takes to expand a dither. */
export interface DitherBody extends PatternFields {
  /** The configuration to dither. */
  configuration: OcsConfiguration;
  /** The shape that the pointings make. */
  pattern: "line" | "grid" | "spiral";
  point_spacing: number;
}

/** What the portal takes to expand a mosaic. */
export interface MosaicBody extends PatternFields {
  /** The request to spread over the mosaic. */
  request: OcsRequest;
  /** The shape that the pointings make. */
  pattern: "line" | "grid";
  /** In place of `point_spacing`: how much of the field neighbours share. */
  point_overlap_percent?: number;
  /** Default: `point_overlap_percent`. */
  line_overlap_percent?: number;
}

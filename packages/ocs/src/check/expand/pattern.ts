import * as z from "zod";
import { flag, real, whole } from "../../request/fields.ts";
import { shared } from "../../request/shared.ts";
import type { Findings } from "../findings.ts";

/** The most that one expansion makes, be they offsets, tiles or windows. */
export const MAX_POINTS = 10_000;

/** In arcseconds, up to half a turn. */
export const spacing = (): z.ZodType<number, number> => real(-648_000, 648_000);

/** The fields that dithers and mosaics share. */
export const patternSchema = shared(() =>
  z.strictObject({
    pattern: z.enum(["line", "grid", "spiral"]),
    /** For a line or a spiral. */
    num_points: whole(1).optional(),
    /** For a grid. */
    num_rows: whole(1).optional(),
    /** For a grid. */
    num_columns: whole(1).optional(),
    /** In arcseconds, along the line or between a grid's rows. */
    point_spacing: spacing().optional(),
    /** In arcseconds, between a grid's columns. Default: `point_spacing`. */
    line_spacing: spacing().optional(),
    /** In degrees from north towards west. Default 0. */
    orientation: real().optional(),
    /** Puts the target in the middle of a line or grid, not at its first point. */
    center: flag.optional(),
  }),
);

export type Pattern = z.output<ReturnType<typeof patternSchema>>;

/** In arcseconds. */
export type Offset = [east: number, north: number];

export const DEG = Math.PI / 180;

/** A line is a grid of one column. */
const shapeOf = ({ pattern, num_points, num_rows, num_columns }: Partial<Pattern>): number[] =>
  pattern === "grid" ? [num_rows ?? 0, num_columns ?? 0] : [num_points ?? 0, 1];

/**
 * Checks that a pattern has its counts.
 * @param copies - How many items each point makes.
 */
export function checkPattern(given: Partial<Pattern>, copies: number, findings: Findings): void {
  const { pattern, point_spacing = 0 } = given;
  if (!pattern) return;
  const counts =
    pattern === "grid" ? (["num_rows", "num_columns"] as const) : (["num_points"] as const);
  for (const key of counts.filter((count) => given[count] === undefined)) {
    const message = `${key} is missing; a ${pattern} needs it.`;
    findings.error({ code: "required", path: [key], message });
  }
  const size = shapeOf(given).reduce((product, count) => product * count, copies);
  if (size > MAX_POINTS) {
    const message = `The pattern makes ${size} items; the limit is ${MAX_POINTS}.`;
    findings.error({ code: "range", path: [counts[0]], message });
  }
  if (pattern === "spiral" && point_spacing < 0) {
    const message = `point_spacing is ${point_spacing}; for a spiral it must be at least 0.`;
    findings.error({ code: "range", path: ["point_spacing"], message });
  }
}

/** The points of a pattern, in the order in which they are observed. */
export function offsetsOf(given: Pattern): Offset[] {
  const { point_spacing: rowStep = 0, line_spacing: columnStep = rowStep, center } = given;
  const [rows = 0, columns = 0] = shapeOf(given);
  const [sin = 0, cos = 1] = [Math.sin, Math.cos].map((of) => of((given.orientation ?? 0) * DEG));
  const turn = (across: number, along: number): Offset => [
    across * cos - along * sin,
    across * sin + along * cos,
  ];
  const [left, bottom] = center
    ? [((1 - columns) * columnStep) / 2, ((1 - rows) * rowStep) / 2]
    : [0, 0];
  const corner = turn(left, bottom);
  return Array.from({ length: rows * columns }, (_, index): Offset => {
    if (given.pattern === "line") return turn(0, bottom + index * rowStep);
    if (given.pattern === "spiral") {
      // On Archimedes' spiral r = θ, the arc from the centre is about θ² / 2.
      const angle = Math.sqrt(2 * rowStep * index);
      return [angle * Math.cos(angle), angle * Math.sin(angle)];
    }
    const column = Math.floor(index / rows);
    // Every other column runs backwards, so that no move is long.
    const row = column % 2 === 0 ? index % rows : rows - 1 - (index % rows);
    const [east, north] = turn(column * columnStep, row * rowStep);
    return [east + corner[0], north + corner[1]];
  });
}

import type { Panel } from "@aeon/core/cli";
import { DEG } from "../math/vector.ts";
import type { Pen } from "./legend.ts";
import { drawLines, drawMarks, type Project } from "./lines.ts";
import { element, fitted, MUTED_INK, pixel, text } from "./markup.ts";

/** Room for the points of the compass. */
const RIM = 20;

/** Draws the sky as seen from below, in a square with its top left corner at the origin. */
export function drawPolar(panel: Panel, pen: Pen, size: number): string {
  const centre = size / 2;
  const radiusAt = (altitudeDeg: number): number =>
    (centre - RIM) * (1 - Math.max(altitudeDeg, 0) / 90);
  const around = (azimuthDeg: number, radius: number): [number, number] => [
    centre - radius * Math.sin(azimuthDeg * DEG),
    centre - radius * Math.cos(azimuthDeg * DEG),
  ];
  const project: Project = (azimuthDeg, altitudeDeg) => around(azimuthDeg, radiusAt(altitudeDeg));
  const ring = (altitudeDeg: number, paint: Record<string, string>): string =>
    element("circle", { cx: centre, cy: centre, r: radiusAt(altitudeDeg), ...paint });
  const [spokes, rings] = [panel.x.ticks ?? [], panel.y.ticks ?? []];
  const grid = { fill: "none", stroke: MUTED_INK, "stroke-opacity": "0.2" };
  const centred = { "text-anchor": "middle" };
  return [
    panel.title && text(fitted(panel.title, size), 0, -8, { "font-weight": "bold" }),
    ring(0, { fill: "#eef2f9", stroke: MUTED_INK }),
    ...rings.map(({ value }) => ring(value, grid)),
    element("path", {
      d: spokes
        .map(({ value }) => `M${centre} ${centre}L${project(value, 0).map(pixel).join(" ")}`)
        .join(""),
      ...grid,
    }),
    ...spokes.map(({ value, label }) => {
      const [x, y] = around(value, centre - RIM + 13);
      return text(
        label,
        x,
        y + 4,
        value % 90 === 0
          ? { ...centred, "font-weight": "bold" }
          : { ...centred, fill: MUTED_INK, "font-size": 11 },
      );
    }),
    ...rings.map(({ value, label }) =>
      text(label, centre + 4, centre - radiusAt(value) + 12, { fill: MUTED_INK, "font-size": 10 }),
    ),
    drawLines(panel.series, pen, project, 0),
    drawMarks(panel.series, pen, project, size, size),
    text(panel.x.label, centre, size + 28, { ...centred, fill: MUTED_INK }),
  ].join("");
}

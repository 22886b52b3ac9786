import type { Panel } from "@aeon/core/cli";
import { bandFill, DISC_PAINT, type Pen } from "./legend.ts";
import { drawLines, drawMarks, type Project } from "./lines.ts";
import { element, fitted, MUTED_INK, pixel, text, textWidth } from "./markup.ts";
import { scalesOf } from "./scales.ts";

/** Room around a panel's frame for its title, ticks and labels. */
export const MARGIN = { top: 30, right: 28, bottom: 44, left: 68 };
export const TOP_AXIS_HEIGHT = 16;
export const RIGHT_AXIS_WIDTH = 28;

type Place = (value: number) => number;

/** Draws a panel whose frame has its top left corner at the origin. */
export function drawPanel(panel: Panel, pen: Pen, width: number, height: number): string {
  const { x, y } = scalesOf(panel, width, height);
  const down: Place = (value) => height - y.at(value);
  const { bands = [], disc, right, top, title } = panel;
  const project: Project = (across, up) => [x.at(across), down(up)];

  const grid = [
    ...x.ticks.map(({ value }) => `M${pixel(x.at(value))} 0V${pixel(height)}`),
    ...y.ticks.map(({ value }) => `M0 ${pixel(down(value))}H${pixel(width)}`),
  ];
  const inside = [
    ...bands.map((band) => {
      const [from, to] = [x.at(band.from), x.at(band.to)];
      const box = { x: Math.min(from, to), width: Math.abs(to - from), height };
      return element("rect", { ...box, fill: bandFill(band) });
    }),
    element("path", { d: grid.join(""), stroke: MUTED_INK, "stroke-opacity": "0.16" }),
    disc &&
      element("ellipse", {
        cx: x.at(0),
        cy: down(0),
        rx: Math.abs(x.at(disc.radius) - x.at(0)),
        ry: Math.abs(y.at(disc.radius) - y.at(0)),
        ...DISC_PAINT,
      }),
    drawLines(panel.series, pen, project, Math.min(...(panel.y.range ?? [0]))),
  ];

  const tick = (anchor: string): Record<string, string | number> => ({
    "text-anchor": anchor,
    "font-size": 11,
    fill: MUTED_INK,
  });
  const centred = { "text-anchor": "middle" };
  const widestTick = Math.max(0, ...y.ticks.map(({ label }) => label.length));
  const labelLeft = Math.min(18 + widestTick * 6, MARGIN.left - 12);
  return [
    // An inner viewport clips without an id, which could clash on a page with several figures.
    element("svg", { width, height }, inside.join("")),
    element("rect", { width, height, fill: "none", stroke: MUTED_INK }),
    drawMarks(panel.series, pen, project, width, height),
    title &&
      text(
        fitted(title, top ? width - textWidth(top.label) : width),
        0,
        top ? -8 - TOP_AXIS_HEIGHT : -8,
        { "font-weight": "bold" },
      ),
    top && text(top.label, width, -8 - TOP_AXIS_HEIGHT, tick("end")),
    top &&
      element("path", {
        d: top.ticks.map(({ value }) => `M${pixel(x.at(value))} 0v-4`).join(""),
        stroke: MUTED_INK,
      }),
    ...(top?.ticks ?? []).map(({ value, label }) => text(label, x.at(value), -7, tick("middle"))),
    ...x.ticks.map(({ value, label }) => text(label, x.at(value), height + 16, tick("middle"))),
    ...y.ticks.map(({ value, label }) => text(label, -6, down(value) + 4, tick("end"))),
    text(panel.x.label, width / 2, height + 34, centred),
    text(panel.y.label, -height / 2, -labelLeft, { ...centred, transform: "rotate(-90)" }),
    ...(right?.ticks ?? []).map(({ value, label }) =>
      text(label, width + 6, down(value) + 4, tick("start")),
    ),
    right && text(right.label, height / 2, -width - 34, { ...centred, transform: "rotate(90)" }),
  ].join("");
}

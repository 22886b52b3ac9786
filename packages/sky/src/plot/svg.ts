import type { Figure, Panel } from "@aeon/core/cli";
import { drawLegend, penFor } from "./legend.ts";
import { element, escapeXml, FONT_PX, fitted, MUTED_INK, pixel, text, wrapped } from "./markup.ts";
import { drawPanel, MARGIN, RIGHT_AXIS_WIDTH, TOP_AXIS_HEIGHT } from "./panel.ts";
import { drawPolar } from "./polar.ts";

const TITLE_PX = 17;
const LINE_PX = 16;
const NARROWEST_FRAME_PX = 160;

const isSquare = ({ equalAxes, polar }: Panel): boolean => Boolean(equalAxes || polar);

/** The width of a panel's frame, and its height unless it is square. */
function frameSize({ panels }: Figure, columns: number): { width: number; flatHeight: number } {
  const allSquare = panels.length > 0 && panels.every(isSquare);
  if (columns > 1) return { width: allSquare && columns > 2 ? 280 : 380, flatHeight: 190 };
  return { width: allSquare ? 520 : 760, flatHeight: panels.length > 1 ? 200 : 340 };
}

/**
 * Draws a figure as SVG text that stands alone: no script, style sheet, link or id.
 * @example
 * ```ts
 * import { toSvg } from "@aeon/sky";
 *
 * const series = [{ label: "V", points: [[0, 12.1], [1, 12.6]] as const }];
 * const panel = { x: { label: "Days" }, y: { label: "Magnitude" }, series };
 * console.log(toSvg({ title: "Light curve", panels: [panel] }));
 * ```
 */
export function toSvg(figure: Figure): string {
  const { title, subtitle, panels } = figure;
  const columns = Math.max(1, Math.min(Math.floor(figure.columns ?? 1), panels.length));
  const frame = frameSize(figure, columns);
  const rightMargin = MARGIN.right + (panels.some(({ right }) => right) ? RIGHT_AXIS_WIDTH : 0);
  if (figure.widthPx !== undefined) {
    const fitting = Math.floor(figure.widthPx / columns) - MARGIN.left - rightMargin;
    frame.width = Math.max(fitting, NARROWEST_FRAME_PX);
  }
  const cellWidth = MARGIN.left + frame.width + rightMargin;
  const width = columns * cellWidth;
  const room = width - MARGIN.left - MARGIN.right;
  const pen = penFor(panels);
  const placed = (x: number, y: number, markup: string): string =>
    element("g", { transform: `translate(${pixel(x)} ${pixel(y)})` }, markup);

  const heading = { "font-size": TITLE_PX, "font-weight": "bold" };
  let body = text(fitted(title, room, TITLE_PX), MARGIN.left, 30, heading);
  let top = 34;
  for (const line of subtitle ? wrapped(subtitle, room) : []) {
    top += LINE_PX;
    body += text(line, MARGIN.left, top, { fill: MUTED_INK });
  }
  if (subtitle) top += 4;
  const topMargin = MARGIN.top + (panels.some((panel) => panel.top) ? TOP_AXIS_HEIGHT : 0);
  for (let first = 0; first < panels.length; first += columns) {
    let tallest = 0;
    for (const [column, panel] of panels.slice(first, first + columns).entries()) {
      const height = isSquare(panel) ? frame.width : frame.flatHeight;
      const markup = panel.polar
        ? drawPolar(panel, pen, height)
        : drawPanel(panel, pen, frame.width, height);
      body += placed(column * cellWidth + MARGIN.left, top + topMargin, markup);
      tallest = Math.max(tallest, height);
    }
    top += topMargin + tallest + MARGIN.bottom;
  }
  const legend = drawLegend(panels, pen, room);
  const height = top + legend.height + 18;

  return element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "font-family": "Helvetica, Arial, sans-serif",
      "font-size": FONT_PX,
    },
    element("title", {}, escapeXml(title)) +
      element("rect", { width, height, fill: "#fff" }) +
      body +
      placed(MARGIN.left, top, legend.markup),
  );
}

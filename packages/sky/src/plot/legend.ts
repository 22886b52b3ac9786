import type { Band, Panel, Series } from "@aeon/core/cli";
import { element, fitted, MUTED_INK, text, textWidth } from "./markup.ts";

/** Told apart with most kinds of colour blindness, and dark enough for the deepest shade. */
const COLOURS =
  "#0061a8 #d55e00 #00845f #b5388a #a87900 #5b3fb5 #00909e #b3202c #5c7a12 #7a4a2b".split(" ");
const STROKES = {
  solid: { "stroke-width": 1.6 },
  faint: { "stroke-width": 1, "stroke-opacity": "0.55" },
  bold: { "stroke-width": 3 },
  dashed: { "stroke-width": 1.4, "stroke-dasharray": "7 5" },
  dotted: { "stroke-width": 1.4, "stroke-dasharray": "0.1 4" },
};
const DEEPEST_SHADE = [196, 208, 229];
const KEY_WIDTH = 26;
const ROW_HEIGHT = 20;
const WIDEST_LABEL = 260;

export const DISC_PAINT = { fill: "#cfe0f3", stroke: MUTED_INK };

export const GROUND_PAINT = { fill: "#7b8794", "fill-opacity": "0.3" };

export type Pen = (series: Series) => Record<string, string | number>;

const isReference = ({ style }: Series): boolean => style === "dashed" || style === "dotted";

/** Gives each label one colour, throughout a figure. */
export function penFor(panels: readonly Panel[]): Pen {
  const coloured = panels.flatMap(({ series }) => series).filter((line) => !isReference(line));
  const labels = [...new Set(coloured.map(({ label }) => label))];
  return (series) => ({
    fill: "none",
    stroke: isReference(series)
      ? MUTED_INK
      : (COLOURS[labels.indexOf(series.label) % COLOURS.length] ?? MUTED_INK),
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
    ...STROKES[series.style ?? "solid"],
  });
}

export function bandFill({ shade }: Band): string {
  return `rgb(${DEEPEST_SHADE.map((deepest) => Math.round(255 - (255 - deepest) * shade))})`;
}

/** One entry for each label, in rows that fit a width. Lines and shades start their own rows. */
export function drawLegend(
  panels: readonly Panel[],
  pen: Pen,
  width: number,
): { markup: string; height: number } {
  const lines = new Map<string, string>();
  const references = new Map<string, string>();
  const shades = new Map<string, string>();
  for (const { series, bands = [], disc } of panels) {
    for (const line of series) {
      const swatch = element("rect", { y: -10, width: 20, height: 12, ...GROUND_PAINT });
      (isReference(line) ? references : lines).set(
        line.label,
        line.filled ? swatch : element("path", { d: "M1-4h19", ...pen(line) }),
      );
    }
    if (disc) lines.set(disc.label, element("circle", { cx: 12, cy: -4, r: 6, ...DISC_PAINT }));
    for (const band of bands) {
      const paint = { fill: bandFill(band), stroke: "#9aa5b1", "stroke-width": 0.5 };
      shades.set(band.label, element("rect", { y: -10, width: 20, height: 12, ...paint }));
    }
  }

  let [markup, y] = ["", 0];
  for (const group of [[...lines, ...references], shades]) {
    let x = Infinity;
    for (const [fullLabel, key] of group) {
      const label = fitted(fullLabel, WIDEST_LABEL);
      const entryWidth = KEY_WIDTH + textWidth(label);
      if (x + entryWidth > width) [x, y] = [0, y + ROW_HEIGHT];
      const transform = `translate(${Math.round(x)} ${y})`;
      markup += element("g", { transform }, key + text(label, KEY_WIDTH, 0));
      x += entryWidth + 18;
    }
  }
  return { markup, height: y };
}

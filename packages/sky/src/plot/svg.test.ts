import { expect, it } from "vitest";
import { toSvg } from "../index.ts";

const panel = { x: { label: "x" }, y: { label: "y" }, series: [] };

it.each([
  [{}, 856],
  [{ widthPx: 420 }, 420],
  [{ widthPx: 1200, columns: 2 }, 1200],
  [{ widthPx: 10 }, 256],
])("draws a figure with %j at a width of %i", (size, width) => {
  const svg = toSvg({ title: "Two", panels: [panel, panel], ...size });
  expect(svg).toContain(`viewBox="0 0 ${width} `);
});

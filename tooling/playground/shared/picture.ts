import { type Figure, type Panel, toSvg } from "@aeon/sky";
import { element, part } from "./dom.ts";

/** Below this a picture is drawn larger than its place, and shrinks. */
const LEAST_WIDTH_PX = 420;
const NARROW_PX = 640;

function narrowed({ top, right: _, ...panel }: Panel): Panel {
  const ticks = top?.ticks.filter((_, index) => index % 2 === 0);
  return { ...panel, ...(ticks && { top: { label: "Sidereal time", ticks } }) };
}

/** Draws a figure at the width of its place, so that its text stays legible on a phone. */
export function draw(id: string, figure: Figure | undefined): void {
  const place = part(id);
  if (!figure) {
    place.replaceChildren();
    return;
  }
  const widthPx = Math.max(place.clientWidth, LEAST_WIDTH_PX);
  const narrow = widthPx < NARROW_PX && { columns: 1, panels: figure.panels.map(narrowed) };
  const svg = toSvg({ ...figure, ...narrow, widthPx });
  // toSvg escapes every text of a figure.
  place.innerHTML = svg;
  const link = Object.assign(element("a", "SVG"), {
    href: `data:image/svg+xml,${encodeURIComponent(svg)}`,
    download: `${id}.svg`,
    title: "Save this picture",
  });
  place.append(element("figcaption", link));
}

import type { Series } from "@aeon/core/cli";
import { GROUND_PAINT, type Pen } from "./legend.ts";
import { element, fitted, pixel, text, textWidth } from "./markup.ts";

/** From a panel's values to pixels. */
export type Project = (x: number, y: number) => [across: number, down: number];

type Box = [left: number, top: number, right: number, bottom: number];

const WIDEST_NAME = 130;
/** Where to try a label, in order: halves of its width to the right, and pixels down. */
const NAME_PLACES = [
  [0, -7],
  [1.4, -7],
  [-1.4, -7],
  [0, 17],
  [0, -21],
  [0, 31],
] as const;
const LABEL_PLACES = [
  [0, -6],
  [0, 14],
] as const;

function pathData(points: Series["points"], project: Project): string {
  let data = "";
  let last: string | undefined;
  for (const [x, y] of points) {
    const point = Number.isFinite(x + y) ? project(x, y).map(pixel).join(" ") : undefined;
    // "h0" lets a lone point show as a dot.
    if (point !== undefined && point !== last)
      data += last === undefined ? `M${point}h0` : `L${point}`;
    last = point;
  }
  return data;
}

/** @param floor - The y down to which a filled line is shaded. */
export function drawLines(
  all: readonly Series[],
  pen: Pen,
  project: Project,
  floor: number,
): string {
  return all
    .map((series) => {
      if (!series.filled)
        return element("path", { d: pathData(series.points, project), ...pen(series) });
      const edge = series.points.filter((point) => point.every(Number.isFinite));
      const back = edge.map(([x]) => [x, floor] as const).reverse();
      return element("path", { d: pathData([...edge, ...back], project), ...GROUND_PAINT });
    })
    .join("");
}

const overlap = (a: Box, b: Box): boolean =>
  a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];

/** Puts each label beside its point, where it covers no other. Lines' names get the first choice. */
export function drawMarks(
  all: readonly Series[],
  pen: Pen,
  project: Project,
  width: number,
  height: number,
): string {
  const marks = all
    .flatMap((series) =>
      (series.marks ?? []).map((mark) => ({
        ...mark,
        series,
        isName: mark.label === series.label,
      })),
    )
    .sort((a, b) => Number(b.isName) - Number(a.isName));
  const taken: Box[] = [];
  let [dots, labels] = ["", ""];
  for (const { x, y, label, series, isName } of marks) {
    const [across, down] = project(x, y);
    if (!(across >= -1 && across <= width + 1 && down >= -1 && down <= height + 1)) continue;
    const fill = pen(series).stroke;
    if (!isName)
      dots += element("circle", {
        cx: across,
        cy: down,
        r: 2.6,
        fill: "#fff",
        stroke: fill,
        "stroke-width": 1.3,
      });
    if (label === "") continue;
    const [words, fontPx] = [fitted(label, WIDEST_NAME), isName ? 12 : 10];
    const half = textWidth(words, fontPx) * (isName ? 0.55 : 0.5) + 1;
    const box = (isName ? NAME_PLACES : LABEL_PLACES)
      .map(([sideways, shift]): Box => {
        const middle = Math.max(half + 2, Math.min(width - half - 2, across + sideways * half));
        return [middle - half, down + shift - fontPx, middle + half, down + shift + 1];
      })
      .find(
        (free) => free[1] >= 0 && free[3] <= height && !taken.some((other) => overlap(free, other)),
      );
    if (!box) continue;
    taken.push(box);
    labels += text(words, box[0] + half, box[3] - 1, {
      fill,
      "font-size": fontPx,
      "font-weight": isName ? "bold" : undefined,
      "text-anchor": "middle",
      stroke: "#fff",
      "stroke-width": 3,
      "stroke-opacity": "0.75",
      "stroke-linejoin": "round",
      "paint-order": "stroke",
    });
  }
  return dots + labels;
}

import {
  airmassFigure,
  type Figure,
  type Series,
  shortlist,
  skyChartFigure,
  targetAt,
} from "@aeon/sky";
import { draw } from "../shared/picture.ts";
import { isUnderWay, type Plan, type Row } from "./plan.ts";

const withSeries = (figure: Figure, more: readonly Series[]): Figure => ({
  ...figure,
  panels: figure.panels.map((panel) => ({ ...panel, series: [...panel.series, ...more] })),
});

/** Draws the first rows that are observable, and during the night marks the present. */
export function showPictures(plan: Plan, rows: readonly Row[], now: Date): void {
  const { site, query, timeZone } = plan;
  const list = shortlist();
  for (const { target, windows } of rows) list.add(target, windows.length > 0);
  const targets = list.targets();
  const options = { ...query, sites: [site], timeZone, note: list.note() };
  const airmass = airmassFigure(targets, options);
  const chart = skyChartFigure(targets, options);
  if (!isUnderWay(plan, now)) {
    draw("airmass-plot", airmass);
    draw("sky-chart", chart);
    return;
  }

  const present: Series = {
    label: "Now",
    points: [0, 90].map((altitudeDeg) => [+now, altitudeDeg]),
    marks: [{ x: +now, y: 1, label: "Now" }],
  };
  const places = targets.flatMap((target): Series[] => {
    const { azimuthDeg: x, altitudeDeg: y } = targetAt(target, site, now);
    const marks = [{ x, y, label: "now" }];
    return y > 0 ? [{ label: target.name, style: "bold", points: [[x, y]], marks }] : [];
  });
  draw("airmass-plot", withSeries(airmass, [present]));
  draw("sky-chart", withSeries(chart, places));
}

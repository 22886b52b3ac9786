import { expect, it } from "vitest";
import { place, star, tololo } from "../../test/places.ts";
import {
  airmassFigure,
  planner,
  siderealTimeH,
  skyChartFigure,
  toSvg,
  yearFigure,
} from "../index.ts";
import { timeTicks } from "./ticks.ts";

const date = "2026-03-26";
const m83 = star(204.25, -29.87, "M83");

it("puts each sidereal hour at its time", () => {
  const { ticks } = airmassFigure([m83], { date, sites: [tololo] }).panels[0].top;
  expect(ticks).toHaveLength(13);
  for (const { value, label } of ticks)
    expect(siderealTimeH(tololo, new Date(value))).toBeCloseTo(Number.parseInt(label, 10), 4);
});

it("leaves out the hour that the clocks skip", () => {
  const ticks = timeTicks(
    Date.parse("2026-03-28T23:00Z"),
    Date.parse("2026-03-29T02:00Z"),
    5,
    "Europe/Madrid",
  );
  expect(ticks.map(({ label }) => label)).toEqual(["29 Mar", "01:00", "03:00", "04:00"]);
});

it("draws the observable targets of a long list, and counts the rest", () => {
  const many = Array.from({ length: 30 }, (_, index) =>
    star(180, index < 15 ? 80 : -30, `#${index}`),
  );
  const { subtitle, panels } = airmassFigure(many, { date, sites: [tololo], mostTargets: 10 });
  expect(subtitle).toContain("20 of 30 targets left out (15 not observable, 5 for lack of room).");
  expect(panels[0].series[0].label).toBe("#15");
});

it.each([
  [{ horizonDeg: 15 }, {}, "within the site's limits (above 15°)", "The site's lowest altitude"],
  [{ horizonDeg: 15 }, { maxAirmass: 2 }, "airmass ≤ 2", "Airmass limit 2"],
  [{}, { minAltitudeDeg: 35 }, "altitude ≥ 35°", "Altitude limit 35°"],
])("agrees in caption and legend for %j and %j", (limits, constraints, caption, legend) => {
  const figure = airmassFigure([m83], { date, sites: [{ ...tololo, ...limits }], ...constraints });
  expect(figure.subtitle).toContain(caption);
  expect(figure.subtitle).not.toContain("any airmass");
  expect(figure.panels[0].series.at(-1).label).toBe(legend);
});

it("draws a sky chart with north up and east to the left", () => {
  const series = [
    {
      label: "a",
      points: [
        [0, 0],
        [90, 0],
        [0, 90],
      ],
    },
  ];
  const panel = { polar: true, x: { label: "" }, y: { label: "" }, series };
  expect(toSvg({ title: "", panels: [panel] })).toContain('d="M260 20h0L20 260L260 260"');
});

it("has the planner's hours for each night of a year", () => {
  const [{ points }] = yearFigure([m83], { date, sites: [tololo], maxAirmass: 2 }).panels[0].series;
  expect(points).toHaveLength(365);
  expect(points[100][1]).toBeCloseTo(
    planner(tololo, { date: "2026-07-04", maxAirmass: 2 }).summary(m83).observableH,
    3,
  );
});

it.each([airmassFigure, skyChartFigure, yearFigure])(
  "%o draws polar day and night, and no target",
  (figure) => {
    for (const targets of [[], [m83, star(0, 80, "<b>")]]) {
      const svg = toSvg(
        figure(targets, { date: "2026-06-21", sites: [place(85, 0), place(-90, 0)] }),
      );
      expect(svg).not.toMatch(/NaN|Infinity|undefined|<b>/);
    }
  },
);

it("marks the hour that is repeated in autumn twice", () => {
  const [low, high] = [Date.parse("2027-04-03T14:00Z"), Date.parse("2027-04-03T18:00Z")];
  const labels = timeTicks(low, high, 5, "Australia/Sydney").map(({ label }) => label);
  expect(labels).toEqual(["01:00", "02:00", "02:00", "03:00", "04:00"]);
});

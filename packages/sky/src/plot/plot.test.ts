import { describe, expect, it } from "vitest";
import { place, star, tololo } from "../../test/places.ts";
import { airmassFigure, planner, toSvg } from "../index.ts";

const query = { start: "2026-03-26T18:00", end: "2026-03-27T18:00", maxAirmass: 2 };
const m83 = star(204.25, -29.87, "M83");
const axes = { x: { label: "x" }, y: { label: "y" } };
const finite = ({ points }) => points.filter(([, y]) => Number.isFinite(y));

describe("airmassFigure", () => {
  it("has a panel for each site, with twilight, the Moon and the limit", () => {
    const { panels } = airmassFigure([m83], { ...query, sites: [tololo, place(20, -156)] });
    expect(panels).toHaveLength(2);
    expect(panels[0].bands.map(({ label }) => label)).toEqual([
      "Civil twilight",
      "Nautical twilight",
      "Astronomical twilight",
      "Night",
    ]);
    expect(panels[0].series.map(({ label }) => label)).toEqual([
      "M83",
      "M83",
      expect.stringMatching(/^Moon, 6\d to 7\d% lit$/),
      "Airmass limit 2",
    ]);
  });

  it("is bold from the start of the window, on the limit, to its end", () => {
    const [window] = planner(tololo, query).windows(m83);
    const bold = finite(airmassFigure([m83], { ...query, sites: [tololo] }).panels[0].series[1]);
    expect([bold[0], bold.at(-1)[0]]).toEqual([
      [+window.start, expect.closeTo(30, 3)],
      +window.end,
    ]);
  });

  it("has a point for each night of a long range, bold unless the Moon is near", () => {
    const long = { ...query, end: "2026-04-25T18:00", minMoonDeg: 30, sites: [tololo] };
    const [all, bold] = airmassFigure([m83], long).panels[0].series.map(finite);
    const nights = all.filter(([ms]) => ms > Date.UTC(2026, 2, 27) && ms < Date.UTC(2026, 3, 26));
    expect(nights.map(([, altitude]) => Math.round(altitude))).toEqual(Array(30).fill(90));
    expect(bold.length).toBeOneOf([26, 27]);
  });

  it("is bold over a long range only as high as the telescope points", () => {
    const sites = [{ ...tololo, zenithBlindSpotDeg: 31 }];
    const { series } = airmassFigure([m83], { ...query, end: "2026-04-25T18:00", sites }).panels[0];
    const highest = (line) => Math.round(Math.max(...finite(line).map(([, deg]) => deg)));
    expect(series.slice(0, 2).map(highest)).toEqual([90, 59]);
  });
});

describe("toSvg", () => {
  it("keeps users' text as text", () => {
    const name = '<img onerror="x">&\u0000\ud800';
    const svg = toSvg(
      airmassFigure([star(204, -30, name)], { ...query, sites: [{ ...tololo, name }] }),
    );
    expect(svg).toContain("&#60;img onerror=&#34;x&#34;&#62;&#38;  <");
    expect(svg).not.toContain("<img");
  });

  it("keeps the ends of long names on their curves", () => {
    const stars = [
      star(170, -30, "Gaia DR3 3017364132050194688"),
      star(230, -50, "Gaia DR3 3017364132050199999"),
    ];
    const svg = toSvg(airmassFigure(stars, { ...query, sites: [tololo] }));
    expect(svg.match(/[^>]*…[^<]*/g)).toEqual(["Gaia DR3 …050194688", "Gaia DR3 …050199999"]);
  });

  it("keeps a disc round where the axes are equal", () => {
    const series = [
      {
        label: "orbit",
        points: [
          [-90, 1],
          [10, 2],
        ],
      },
    ];
    const svg = toSvg({
      title: "",
      panels: [{ ...axes, series, equalAxes: true, disc: { label: "Earth", radius: 6 } }],
    });
    expect(svg).toMatch(/<ellipse [^>]*rx="([\d.]+)" ry="\1"/);
  });

  it("breaks a line at a gap", () => {
    const points = [
      [0, 0],
      [1, 1],
      [2, Number.NaN],
      [4, 0],
    ];
    const panel = {
      x: { label: "", range: [0, 4] },
      y: { label: "", range: [0, 1] },
      series: [{ label: "a", points }],
    };
    expect(toSvg({ title: "", panels: [panel] })).toContain('d="M0 340h0L190 0M760 340h0"');
  });

  it.each([
    [[]],
    [[[5, 5]]],
    [
      [
        [0, 0],
        [1e-9, 0],
      ],
    ],
    [[[0, Infinity]]],
    [
      [
        [0, 0],
        [1e12, 1],
      ],
    ],
  ])("draws %j", (points) => {
    for (const time of [false, true]) {
      const panel = { ...axes, x: { label: "x", time }, series: [{ label: "a", points }] };
      expect(toSvg({ title: "", panels: [panel] })).not.toMatch(/NaN|Infinity|undefined/);
    }
  });
});

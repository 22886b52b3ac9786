import { expect, test } from "vitest";
import { judge } from "./judge.ts";
import { OBSERVATORIES } from "./observatories.ts";

const now = new Date("2026-12-20T12:00Z");

async function judged(id: string, change: (body) => unknown) {
  const observatory = await OBSERVATORIES[id].load();
  const { starter, usual, instruments } = observatory;
  const body = JSON.parse(JSON.stringify(starter(usual ?? instruments[0], now)));
  change(body);
  const { valid, issues } = judge(observatory, body, { now });
  const unopened = issues.filter(({ message }) => message.includes("cannot open"));
  return { valid, unopened: unopened.map(({ path }) => path.join(".")) };
}

test.each([
  [
    "salt",
    "blocks.0.finderCharts.0.file",
    ({ blocks }) => blocks[0].finderCharts.unshift({ file: "a.pdf" }),
  ],
  ["eso", "findingCharts.0", (body) => Object.assign(body, { findingCharts: ["a.jpg"] })],
  ["eso", "ephemeris", (body) => Object.assign(body, { ephemeris: "comet.paf" })],
  [
    "eso",
    "templates.0.files.mask",
    ({ templates }) =>
      templates.unshift({ templateName: "FORS2_mxu_acq", files: { mask: "a.fims" } }),
  ],
])("at %s, a file that is named at %s is no error", async (id, path, change) => {
  expect(await judged(id, change)).toEqual({ valid: true, unopened: [path] });
});

test.each([{ findingCharts: [7] }, { ephemeris: "no\nrecords" }])(
  "%j stays an error",
  async (more) => {
    const result = await judged("eso", (body) => Object.assign(body, more));
    expect(result).toEqual({ valid: false, unopened: [] });
  },
);

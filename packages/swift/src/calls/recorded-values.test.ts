import { hasReference, referenceJson } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { standIn } from "../../test/stand-in.ts";
import { groupSnapshots } from "../reply/pointings.ts";

const utc = (text) => new Date(`${text}Z`);
const values = (name) => referenceJson(`swift/values-${name}.json`);
const answering = async (entries) => (await standIn({ json: { entries } })).client;

// These are real results as the official client showed them, put back into the reply's fields.
describe.skipIf(!hasReference)("recorded values", () => {
  test("both clocks, from 2013 to 2022", async () => {
    const rows = values("clock").flatMap((item) => item.rows);
    const client = await answering(rows.map(([met, , , utcf]) => ({ met, utcf })));
    const readings = await client.clock(rows.map(([, spacecraftTime]) => ({ spacecraftTime })));
    expect(readings.map(({ spacecraft }) => spacecraft.spacecraftTime)).toEqual(
      rows.map((row) => row[1]),
    );
    rows.forEach(([, , time], at) => {
      expect(Math.abs(readings[at].utc - utc(time))).toBeLessThanOrEqual(1);
    });
  });

  test("exposures and slews of SS 433, by snapshot and by observation", async () => {
    const [{ rows }, grouped] = values("obsquery");
    const client = await answering(
      rows.map(([begin, end, target_name, obs_id, , slewS]) => {
        const settle = new Date(+utc(begin) + slewS * 1000).toISOString().slice(0, 19);
        return { begin, settle, end, target_name, obs_id };
      }),
    );
    const { entries } = await client.asFlown({ targetIds: [35190] });
    const shown = ({ start, end, targetName, obsId, exposureS, slewS }) =>
      [start.spacecraftTime, end.spacecraftTime, targetName, obsId, exposureS, slewS].map(String);
    expect(entries.map(shown)).toEqual(rows);
    expect(groupSnapshots(entries).map(shown)).toEqual(grouped.rows);
  });

  test("planned exposures", async () => {
    const [{ rows }] = values("planquery");
    const client = await answering(rows.map(([begin, end, , obs_id]) => ({ begin, end, obs_id })));
    const { entries } = await client.plan({ targetIds: [1] });
    expect(entries.map(({ obsId, exposureS }) => [obsId, `${exposureS}`])).toEqual(
      rows.map((row) => row.slice(3)),
    );
  });

  test("GUANO's windows and data", async () => {
    const recorded = values("guano-rest-2025");
    const { client } = await standIn({ json: recorded });
    const { entries, active } = await client.guano({ limit: 10 });
    expect(active).toBe(true);
    expect(entries.map(({ start, end }) => [start, end])).toEqual(
      recorded.entries.map(({ begin, end }) => [utc(begin), utc(end)]),
    );
    expect(entries.map(({ raDeg }) => raDeg)).toEqual([null, null, null, 174.013]);
    expect(entries.map(({ data }) => data.intervals.length)).toEqual([3, 2, 1, 5]);
  });

  test("a mode's first filter", async () => {
    const client = await answering([Object.fromEntries(values("uvot-mode")[1].rows)]);
    expect(await client.uvotMode({ mode: "0x30ed" })).toMatchObject([
      { filter: "uvw1", fieldOfViewArcmin: 17, binning: 2, maxExposureS: 540, weight: 1500 },
    ]);
  });
});

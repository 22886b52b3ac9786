import {
  ConfigurationError,
  InvalidRequestError,
  parseTime,
  RefusedError,
  ServiceError,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { aeon, runSamples, serve } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { usno } from "./index.ts";
import { clock, durationS, measure } from "./reply/values.ts";

// The replies here are made up, in the documented layout.
const geometry = { coordinates: [20, 10] };
const coords = "10,20";
const day = { year: 2030, month: 7, day: 1 };
const dayReply = {
  geometry,
  properties: {
    data: {
      ...day,
      tz: -3.5,
      isdst: true,
      curphase: "New Moon",
      fracillum: "0%",
      closestphase: { ...day, phase: "New Moon", time: "01:00 ST" },
      sundata: [{ phen: "Set", time: "22:00  DT" }],
      moondata: [{ phen: "Object continuously below the Horizon", time: "null" }],
    },
  },
};

async function service(json, options = {}) {
  const { url, calls } = await serve((call) => ({
    json: typeof json === "function" ? json(call) : json,
  }));
  const sent = () => calls.map((call) => Object.fromEntries(call.url.searchParams));
  return { url, calls, sent, client: usno({ apiRoot: url, ...options }) };
}

describe("contract", () => {
  const tests = contractTests({
    create: usno,
    safeCall: (client, options) => client.seasons({ year: 2030 }, options),
  });
  for (const { name, run } of tests) test(name, run);
});

test.each([
  ["moonPhases", { year: 1699 }, "from 1700 to 2100"],
  ["moonPhases", { date: "2030-1-1", nump: 100 }, "from 1 to 99"],
  ["oneDay", { date: "3/5/2024", coords }, "is ambiguous"],
  ["oneDay", { date: "1900-02-29", coords }, "not a day that exists"],
  ["oneDay", { date: "2030-1-1", coords: "-122,47" }, "Latitude comes first"],
  ["oneDay", { date: "2030-1-1", coords: [10, 20] }, "is not a place"],
  ["oneDay", { date: "2030-1-1", coords: "10," }, "is not an angle"],
  ["oneDay", { date: "2030-1-1", coords, tz: 15 }, "from -12 to 14"],
  ["oneDay", { date: "1966-7-1", coords, dst: true }, "from 1967 on"],
  ["oneDay", { date: "x", coords, dst: true }, "is not a time"],
  ["siderealTime", { date: "2050-12-31", coords, reps: 2 }, "past 2050"],
  ["siderealTime", { date: "2030-1-1", coords, reps: 1_000_001 }, "from 1 to 1000000"],
  ["siderealTime", { date: "2030-1-1", coords, time: "24:00" }, "not a time of day"],
  ["solarEclipse", { date: "2030-6-1", coords, height: 11_000 }, "from -90 to 10999"],
  [
    "solarEclipse",
    { date: "2030-6-1", coords: { latitudeDeg: 0, longitudeDeg: 0, heightM: -400 } },
    "from -90 to 10999",
  ],
  ["observances", { religion: "islamic", year: 621 }, "from 622 to 9999"],
  ["observances", { religion: "../x", year: 2030 }, "Choose from"],
  ["daylightSaving", { year: 1966 }, "from 1967"],
  ["julianDate", { date: "0-1-1" }, "no year 0"],
  ["julianDate", { date: "1582-10-10" }, "not a day that exists"],
  ["julianDate", { date: "4-2-29", era: "BC" }, "not a day that exists"],
  ["julianDate", { date: "4713-1-1", era: "BCE" }, "begin at noon"],
  ["julianDate", { date: new Date("1000-01-01Z") }, "Use text"],
  ["calendarDate", { jd: -1 }, "from 0 to 5373484.5"],
  ["celestialNavigation", { date: "2030-1-1", cords: coords }, 'Did you mean "coords"?'],
])("%s refuses %j before sending", async (method, query, words) => {
  const { client, calls } = await service({});
  const error = await client[method](query).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InvalidRequestError);
  expect(error.message).toContain(words);
  expect(calls).toEqual([]);
});

test("sends a site, a Date and the user's id, and adds the hour of daylight time", async () => {
  const { client, sent } = await service(dayReply, { env: { AEON_USNO_ID: "Aeon1" } });
  const site = { code: "x", latitudeDeg: 1e-7, longitudeDeg: 300, heightM: 5 };
  const { events, moon } = await client.oneDay({
    date: new Date("2030-07-01T23:00Z"),
    coords: site,
    tz: -3.5,
    dst: true,
  });
  expect(sent()).toEqual([
    { date: "2030-07-01", coords: "0.0000001,-60", tz: "-3.5", dst: "true", ID: "Aeon1" },
  ]);
  expect(events).toMatchObject([
    { time: new Date("2030-07-02T00:30Z"), local: "2030-07-01T22:00-02:30" },
  ]);
  expect(moon).toMatchObject({
    horizon: "always-below",
    closestPhase: { time: new Date("2030-07-01T04:30Z") },
  });
  await expect(
    (await service({}, { id: "too long 1" })).client.seasons({ year: 2030 }),
  ).rejects.toThrow(ConfigurationError);
});

test.each([200, 400, 500])("an error body under HTTP %i is a refusal", async (status) => {
  const { url, calls } = await serve(() => ({ status, json: { error: "No such thing." } }));
  const call = usno({ apiRoot: url }).seasons({ year: 2030 });
  await expect(call).rejects.toThrow(RefusedError);
  await expect(call).rejects.toThrow("No such thing.");
  expect(calls).toHaveLength(1);
});

test("a time that cannot be read is an error, not a guess", async () => {
  const { client } = await service({
    tz: 0,
    data: [{ ...day, phenom: "Solstice", time: "9:10 p.m." }],
  });
  await expect(client.seasons({ year: 2030 })).rejects.toThrow(ServiceError);
});

describe("sidereal steps", () => {
  const times = { ut1time: "0:00", gmst: "0:00", gast: "0:00", lmst: "0:00", last: "0:00" };
  const steps = (count) => ({
    geometry,
    properties: { data: Array(count).fill({ ...day, ...times }) },
  });
  const query = {
    date: "2030-12-31",
    time: "22:00:00.000001",
    coords,
    reps: 10_001,
    intv_unit: "second",
  };

  test("beyond 9,999 are split, with none doubled or missed", async () => {
    const { client, sent } = await service((call) => steps(+call.url.searchParams.get("reps")));
    expect((await client.siderealTime(query)).steps).toHaveLength(10_001);
    expect(sent()).toMatchObject([
      { date: "2030-12-31", time: "22:00:00.000001", reps: "9999", intv_unit: "seconds" },
      { date: "2031-01-01", time: "00:46:39.000001", reps: "2" },
    ]);
  });

  test("end where USNO cuts them off", async () => {
    const { client, calls } = await service(steps(3));
    expect((await client.siderealTime(query)).truncated).toBe(true);
    expect(calls).toHaveLength(1);
  });
});

test("an eclipse may begin in the month before", async () => {
  const local_data = ["30", "1"].map((given) => ({ phenomenon: "x", day: given, time: "23:59" }));
  const { client } = await service({
    geometry,
    properties: { ...day, event: "", description: "", local_data },
  });
  const { events } = await client.solarEclipse({ date: "2030-7-1", coords });
  expect(events.map(({ time }) => time.toISOString().slice(0, 10))).toEqual([
    "2030-06-30",
    "2030-07-01",
  ]);
});

test("eras and the Julian calendar go both ways", async () => {
  const { client, sent } = await service({
    data: [
      {
        year: 4713,
        month: 1,
        day: 1,
        era: "BC",
        time: "12:00:00.0",
        jd: "0.0",
        dayofweek: "Monday",
      },
    ],
  });
  await client.julianDate({ date: "1-2-29", time: "2:03", era: "BC" });
  expect(await client.calendarDate({ jd: 0 })).toEqual({
    jd: 0,
    date: "4713-01-01",
    era: "BC",
    calendar: "julian",
    time: parseTime({ jd: 0 }),
    dayOfWeek: "Monday",
  });
  expect(sent()).toEqual([{ date: "0001-02-29", time: "02:03:00", era: "BC" }, { jd: "0" }]);
});

test.each([
  [{ date: "5 March 2024 6:30 pm" }, { date: "2024-03-05", time: "18:30:00" }],
  [{ date: "2024-03-05T21:00-05:00" }, { date: "2024-03-06", time: "02:00:00" }],
  [
    { date: "2024-Mar-05", time: "5h13m UT" },
    { date: "2024-03-05", time: "05:13:00" },
  ],
  [{ date: "2024-03-05 00:00:00.000001 UT1" }, { date: "2024-03-05", time: "00:00:00.000001" }],
  [{ date: "2024-03-05 TT" }, { date: "2024-03-04", time: "23:58:50.816" }],
  [{ date: "26-3-21" }, { date: "0026-03-21", time: "00:00:00" }],
  [{ date: "15 March 44 BC" }, { date: "0044-03-15", time: "00:00:00", era: "BC" }],
  [
    { date: "5-2-29", era: "BCE" },
    { date: "0005-02-29", time: "00:00:00", era: "BCE" },
  ],
  [{ date: "JD 0" }, { date: "4713-01-01", time: "12:00:00", era: "BC" }],
  [{ date: "1582-10-14T00:00:00Z" }, { date: "1582-10-04", time: "00:00:00" }],
])("%j is sent in USNO's form and calendar", async (query, sent) => {
  const { client, calls } = await service({});
  await client.julianDate(query).catch(() => {});
  expect(Object.fromEntries(calls[0].url.searchParams)).toMatchObject(sent);
});

test("a local time names its own day", async () => {
  const { client, calls } = await service({});
  await client.oneDay({ date: "2024-03-05T21:00-05:00", coords, tz: -5 }).catch(() => {});
  expect(calls[0].url.searchParams.get("date")).toBe("2024-03-05");
});

test("observances name their calendar, and keep what is unknown", async () => {
  const { client, calls } = await service({
    data: [{ ...day, year: 700, observance: "x", islamicyear: 81, note: "new" }],
  });
  expect(await client.observances({ religion: "islamic", year: 700 })).toEqual([
    { name: "x", date: "0700-07-01", calendar: "julian", religiousYear: 81, note: "new" },
  ]);
  expect(calls[0].url.pathname).toBe("/observances/islamic");
});

test("values are read back as they were written, and other text is never NaN", () => {
  const part = (max) => fc.integer({ min: 0, max });
  fc.assert(
    fc.property(part(23), part(59), part(599), fc.string(), (h, m, tenths, junk) => {
      const total = h * 3600 + m * 60 + tenths / 10;
      const [mm, ss] = [`${m}`.padStart(2, "0"), (tenths / 10).toFixed(1).padStart(4, "0")];
      expect(durationS.parse(`${h}h ${mm}m ${ss}s`)).toBeCloseTo(total, 6);
      expect(clock.parse(`${h}:${mm}:${ss}  DT`)).toEqual({
        seconds: expect.closeTo(total, 6),
        daylight: true,
      });
      expect(measure("m").parse(`-${tenths + 1}m`)).toBe(-tenths - 1);
      for (const schema of [durationS, measure("%")])
        expect(schema.safeParse(junk).data).not.toBeNaN();
    }),
    { seed: 1 },
  );
});

test("the commands print CSV and tables, and take today from the zone", async () => {
  const { url, sent } = await service((call) =>
    call.url.pathname === "/daylightsaving" ? { data: [{ ...day, event: "Start" }] } : dayReply,
  );
  const run = (words) =>
    aeon(`usno ${words} --now 2030-07-02T01:00`.split(" "), { env: { AEON_USNO_API_ROOT: url } });
  expect((await run("dst --csv")).stdout).toBe("event,date\nStart,2030-07-01\n");
  expect((await run("oneday --coords -10,20 --tz -3.5")).stdout).toContain(
    "Moon: Object continuously below",
  );
  expect(sent()).toEqual([{ year: "2030" }, { date: "2030-07-01", coords: "-10,20", tz: "-3.5" }]);
});

test("the samples of the docs run", async () => {
  const { url } = await service({
    ...dayReply,
    phasedata: [{ ...day, phase: "Full Moon", time: "01:00" }],
  });
  expect(await runSamples("docs/facilities/usno.md", { AEON_USNO_API_ROOT: url })).toContain(
    "Sun Set",
  );
});

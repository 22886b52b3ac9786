import { NotFoundError } from "@aeon/core";
import { aeon, hasReference, referenceJson, referenceText, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { usno } from "./index.ts";

const METHODS = {
  celnav: "celestialNavigation",
  "eclipses/solar/date": "solarEclipse",
  "eclipses/solar/year": "solarEclipses",
  juliandate: "julianDate",
  "moon/phases/year": "moonPhases",
  "rstt/oneday": "oneDay",
  seasons: "seasons",
  siderealtime: "siderealTime",
};

/** Asks what the recording's URL asked, and sees that the same is sent. */
async function replay(name, json = referenceJson(`usno/${name}.json`)) {
  const recorded = new URL(referenceJson("usno/requests.json")[`${name}.json`]);
  const { dst: _, ...query } = Object.fromEntries(recorded.searchParams);
  const { url, calls } = await serve(() => ({ json }));
  const result = await usno({ apiRoot: `${url}api` })[METHODS[recorded.pathname.slice(5)]](query);
  const time = query.time && {
    time: query.time.replace(/^\d:/, "0$&").replace(/^..:..$/, "$&:00"),
  };
  expect(calls[0].url.pathname).toBe(recorded.pathname);
  expect(Object.fromEntries(calls[0].url.searchParams)).toMatchObject({ ...query, ...time });
  return result;
}

const utc = (text) => new Date(`${text}Z`);

describe.skipIf(!hasReference)("USNO's real replies", () => {
  test("all of them are read", async () => {
    const names = Object.keys(referenceJson("usno/requests.json")).filter(
      (name) => !/error|excerpt|tsv/.test(name),
    );
    expect(names).toHaveLength(20);
    for (const name of names)
      expect(JSON.stringify(await replay(name.slice(0, -5)))).not.toMatch(/---|%/);
  });

  test("a day's local times become instants, and agree with the list of phases", async () => {
    const day = await replay("oneday-dc-ordinary");
    expect(day.place).toEqual({ latitudeDeg: 38.889444, longitudeDeg: -77.035278 });
    expect(day.events).toContainEqual({
      body: "Sun",
      event: "Rise",
      time: utc("2024-03-05T11:34"),
      local: "2024-03-05T06:34-05:00",
    });
    expect(day.moon).toMatchObject({ illuminatedPercent: 29, horizon: "crosses" });
    const phases = await replay("moon-phases-year-2024");
    for (const name of ["ordinary", "new-moon", "no-moonrise", "third-quarter"]) {
      const { phase, time } = (await replay(`oneday-dc-${name}`)).moon.closestPhase;
      expect(phases).toContainEqual({ phase, time });
    }
    const lastQuarter = await replay("oneday-dc-third-quarter");
    expect(lastQuarter.moon.phase).toBe("Last Quarter");
    expect(lastQuarter.events.at(-1).time).toEqual(utc("2024-05-31T00:58"));
  });

  test("polar day and night are states, beside the events that remain", async () => {
    expect((await replay("oneday-polar-day")).sun).toEqual({
      horizon: "always-above",
      civilTwilight: "always-above",
    });
    const night = await replay("oneday-polar-night");
    expect(night.sun).toEqual({ horizon: "always-below", civilTwilight: "crosses" });
    expect(night.moon.horizon).toBe("always-above");
    expect(night.events).toHaveLength(4);
  });

  test("times that end in ST", async () => {
    const json = referenceJson("usno/oneday-dc-ordinary.json");
    Object.assign(json.properties.data, referenceJson("usno/oneday-st-suffix.excerpt.json"));
    const { events } = await replay("oneday-st-suffix.excerpt", json);
    expect(events.map(({ time }) => time)).toContainEqual(utc("2024-03-05T14:54"));
  });

  test("eclipses", async () => {
    expect(await replay("eclipse-date-2017-total")).toMatchObject({
      kind: "total",
      place: { latitudeDeg: 44.9429, heightM: 60 },
      durationS: 9142.4,
      totalityS: 116.6,
      annularityS: null,
      obscurationPercent: 100,
      deltaTS: 69.4,
      magnitude: 1.009,
    });
    expect((await replay("eclipse-date-2023-annular")).annularityS).toBe(286.9);
    expect((await replay("eclipse-date-2021-sunrise")).events.slice(0, 2)).toMatchObject([
      { event: "Sunrise", time: utc("2021-06-10T09:36"), altitudeDeg: null, azimuthDeg: 56.3 },
      { time: utc("2021-06-10T09:39:57.6"), altitudeDeg: -0.2, positionAngleDeg: null },
    ]);
    expect(await replay("eclipse-year-2026")).toMatchObject([
      { date: "2026-02-17", kind: "annular" },
      { kind: "total" },
    ]);
    await expect(replay("error-eclipse-not-visible")).rejects.toThrow(NotFoundError);
  });

  test("navigation", async () => {
    const { bodies, ...rest } = await replay("celnav-sun-moon-planets");
    expect(rest).toMatchObject({
      moonIlluminatedPercent: 1,
      ariesGreenwichHourAngleDeg: expect.closeTo(242.3306, 4),
    });
    expect(bodies[0]).toMatchObject({ name: "Sun", altitudeDeg: -7.403563, correctionDeg: null });
    expect(bodies.at(-1)).toMatchObject({
      name: "POLARIS",
      starNumber: null,
      refractionDeg: -0.020734,
    });
    expect(await replay("celnav-no-moon")).toMatchObject({
      moonPhase: null,
      time: utc("2024-03-07T03:40"),
    });
  });

  test("sidereal time, Julian date and seasons", async () => {
    const [step] = (await replay("siderealtime-2025")).steps;
    expect((step.greenwichApparentH - step.greenwichMeanH) * 3600).toBeCloseTo(
      step.equationOfEquinoxesS,
      6,
    );
    expect(step.localMeanH).toBeCloseTo(15 + 13 / 60 + 29.5391 / 3600, 10);
    expect(await replay("juliandate")).toMatchObject({
      jd: 2_460_463,
      time: utc("2024-06-01T12:00"),
    });
    expect((await replay("seasons-2026"))[1]).toMatchObject({
      event: "Equinox",
      time: utc("2026-03-20T14:46"),
    });
  });

  test("aeon usno oneday prints instants in UTC", async () => {
    const { url } = await serve(() => ({ body: referenceText("usno/oneday-dc-ordinary.json") }));
    const words = "usno oneday --date 2024-03-05 --coords 38.889444,-77.035278 --tz -5 --json";
    const run = await aeon(words.split(" "), { env: { AEON_USNO_API_ROOT: url } });
    expect(run.json().events[0]).toMatchObject({ body: "Moon", time: "2024-03-05T08:27:00.000Z" });
  });
});

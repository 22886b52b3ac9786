import {
  InvalidRequestError,
  NotFoundError,
  orbitalTarget,
  RefusedError,
  ServiceError,
  sleep,
  toJd,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceJson, referenceText, runSamples, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { parametersOf, report, serveHorizons, tableFor } from "../test/stand-in.ts";
import { AmbiguousNameError, horizons } from "./index.ts";

async function connect(handler = tableFor) {
  const { url, calls } = await serve(handler);
  const client = horizons({ apiRoot: url, contact: "me@example.org" });
  return { client, url, calls, sent: () => parametersOf(calls.at(-1)) };
}
const replay = (name: string) => connect(() => ({ body: referenceText(`horizons/${name}`) }));
const mars = { COMMAND: 499, TLIST: ["2026-03-21"] };
const span = { START_TIME: "2010-01-01 12:00:00", STOP_TIME: "2027-May-5 12:30" };
const times = ["2026-03-21"];

describe("contract", () => {
  for (const { name, run } of contractTests({
    create: (options) => horizons(options),
    safeCall: (client, options) => client.vectors(mars, options),
  }))
    test(name, run);
});

describe.skipIf(!hasReference)("recordings", () => {
  test.each([
    [
      "vectors/ceres-csv-range.txt",
      {
        COMMAND: "Ceres;",
        CENTER: "500@10",
        OUT_UNITS: "AU-D",
        REF_PLANE: "ECLIPTIC",
        VEC_DELTA_T: false,
        STEP_SIZE: "10d",
      },
      { START_TIME: "2022-06-10", STOP_TIME: "2022-07-10" },
    ],
    [
      "observer/comet-2p-csv.txt",
      {
        COMMAND: "DES=2P; CAP<2460568; NOFRAG;",
        QUANTITIES:
          "astrometric apparentRates magnitude sunRange range elongation phaseAngle tailAngles galactic".split(
            " ",
          ),
        SOLAR_ELONG: [0, 180],
        SKIP_DAYLT: false,
      },
      { START_TIME: "2024-08-16", STOP_TIME: "2024-10-15" },
    ],
  ])("asks as the request behind %s did", async (name, query, ends) => {
    const { client, sent } = await replay(name);
    await client[name.split("/")[0]]({ ...query, ...ends });
    const recorded = new URL(referenceJson("horizons/requests.json")[name]).searchParams;
    for (const key of [...Object.keys(query), "EPHEM_TYPE", "CSV_FORMAT"]) {
      expect(sent()[key], key).toBe(recorded.get(key).replace(/['"]/g, ""));
    }
  });

  test("pairs a listed time with its row", async () => {
    const { client } = await replay("observer/moon-from-meudon-csv.json");
    const { rows } = await client.observer({ COMMAND: 301, TLIST: ["2021-10-04 21:23:36"] });
    expect(rows).toMatchObject([{ raDeg: 173.20701 }]);
  });

  test("fetches approaches and object data", async () => {
    const close = await replay("approach/apophis-standard.excerpt.txt");
    expect((await close.client.approaches({ COMMAND: "99942;" })).rows[1].body).toBe("Moon");
    expect(close.sent().EPHEM_TYPE).toBe("APPROACH");
    const { client, sent } = await replay("object/mars.txt");
    expect([(await client.object(499)).name, sent().MAKE_EPHEM]).toEqual(["Mars", "NO"]);
    await expect(client.vectors(mars)).rejects.toThrow(/found Mars, but gave no vectors/);
  });

  test("throws a list of matches under HTTP 200", async () => {
    const { client } = await replay("matches/major-bodies-mars.txt");
    await expect(client.vectors({ ...mars, COMMAND: "Mars" })).rejects.toThrow(AmbiguousNameError);
  });

  test.each([
    ["Juno", "juno-v1.0.json", "-61"],
    ["APOPHIS", "apophis.txt", "DES=20099942;"],
    ["3I", "3i.txt", "DES=1004083;CAP;"],
  ])("states finds %s by lookup", async (target, file, command) => {
    const { client, sent } = await connect((call) =>
      call.url.searchParams.has("sstr")
        ? { body: referenceText(`horizons/lookup/${file}`) }
        : tableFor(call),
    );
    await client.states.get({ target, observer: "SSB", times });
    expect(sent()).toMatchObject({ COMMAND: command, CENTER: "500@0" });
    await expect(client.states.get({ target: "Jun", observer: 0, times })).rejects.toThrow(
      NotFoundError,
    );
  });
});

describe("a query", () => {
  test("is quoted, encoded and signed", async () => {
    const { client, calls } = await connect();
    await client.vectors({ COMMAND: "'DES=1999 AN10;'", ...span, VEC_CORR: "LT+S" });
    const [{ url, headers }] = calls;
    expect(url.search).toContain(
      "COMMAND=%27DES%3D1999%20AN10%3B%27&START_TIME=%272010-01-01%2012%3A00%3A00%27",
    );
    expect(url.search).toContain("STOP_TIME=%272027-May-5%2012%3A30%27");
    expect(url.search).toContain("VEC_CORR=%27LT%2BS%27");
    expect(headers["user-agent"]).toMatch(/^aeon-horizons\/\d+\.\d+\.\d+ \(me@example.org\)$/);
  });

  test("keeps a Julian date's digits, and avoids the Julian calendar", async () => {
    const { client, sent } = await connect();
    await client.vectors({
      COMMAND: 10,
      START_TIME: "1582-10-14",
      STOP_TIME: { jd: 2450538.437848276 },
    });
    expect(sent()).toMatchObject({ START_TIME: "JD 2299159.5", STOP_TIME: "JD 2450538.437848276" });
  });

  test("takes any orbital target and any site", async () => {
    const { client, sent } = await connect();
    const angles = { inclinationDeg: 1, ascendingNodeDeg: 2, argPerihelionDeg: 3 };
    const orbit = {
      epochMjdTt: 61120,
      eccentricity: 0.95,
      perihelionAu: 1.2,
      perihelionMjdTt: 61100,
    };
    const CENTER = { code: "x", latitudeDeg: -30, longitudeDeg: -70, heightM: 2200 };
    await client.observer({
      COMMAND: orbitalTarget({ name: "A", ...angles, ...orbit }),
      H: 20,
      CENTER,
      ...span,
    });
    expect(sent()).toMatchObject({
      COMMAND: ";",
      EPOCH: "2461120.5",
      TP: "2461100.5",
      W: "3",
      H: "20",
    });
    expect(sent()).toMatchObject({ CENTER: "coord@399", SITE_COORD: "-70,-30,2.2" });
  });

  test.each([
    [{ ...mars, COMMAND: "x'\nCENTER='10" }, /holds a quote or a line break/],
    [{ ...mars, QUANTITIES: ["magnitudes", 50] }, /Did you mean "magnitude".*cannot be 50/s],
    [{ ...mars, ...span }, /either TLIST or a span/],
    [{ COMMAND: 1, STEP_SIZE: "1.5h" }, /whole number.*START_TIME is missing/s],
    [{ COMMAND: 1, START_TIME: "+1d", STOP_TIME: "now" }, /must come after/],
    [{ ...mars, SITE_COORD: [1, 2, 3] }, /go together/],
    [{ ...mars, CENTER: 399 }, /"500@10" for a body's centre/],
    [{ ...mars, TLIST: [2451545] }, /Tag it/],
    [{ ...mars, center: "568" }, /Did you mean "CENTER"/],
  ])("%j is refused before sending", async (query, message) => {
    const { client, calls } = await connect();
    await expect(client.observer(query)).rejects.toThrow(message);
    await expect(client.observer(query)).rejects.toThrow(InvalidRequestError);
    expect(calls).toEqual([]);
  });
});

describe("a list of times", () => {
  test("goes in batches through the file API, and comes back in its own order", async () => {
    const { client, calls } = await connect();
    const TLIST = Array.from({ length: 10_200 }, (_, index) => ({
      jd: 2460000 + ((index * 7919) % 10_150) / 8,
    }));
    const done = [];
    const { rows } = await client.vectors(
      { COMMAND: 499, TLIST },
      { onProgress: (step) => done.push(step.done) },
    );
    expect(rows.map(({ xKm }) => xKm)).toEqual(TLIST.map(({ jd }) => jd));
    expect(done).toEqual([10_000, 10_150]);
    expect(calls.map(({ url }) => url.pathname)).toEqual([
      "/horizons_file.api",
      "/horizons_file.api",
    ]);
    expect(calls[0].body).toMatch(/name="input"; filename=.*\r\n\r\n!\$\$SOF\nCOMMAND='499'\n/s);
  });

  test("loses the times that a cut-off excludes, and gains none", async () => {
    const rows = ["2460001.5, , , 1.0,", "2460003.5, , , 3.0,"];
    const { client } = await connect(() => ({ body: report("Date_________JDUT, , , r,", rows) }));
    const at = (...days) =>
      client.observer({ COMMAND: 1, TLIST: days.map((day) => ({ jd: 2460000.5 + day })) });
    expect((await at(3, 2, 1)).rows.map(({ sunRangeAu }) => sunRangeAu)).toEqual([3, 1]);
    await expect(at(1, 2)).rejects.toThrow(ServiceError);
  });
});

test("calls go one at a time, across clients, also when one gives up or fails", async () => {
  let [open, most] = [0, 0];
  const { client, url, calls } = await connect(async (call) => {
    most = Math.max(most, ++open);
    await sleep(20);
    open--;
    return calls.length === 1 ? { status: 400 } : tableFor(call);
  });
  const impatient = new AbortController();
  const outcomes = Promise.allSettled([
    client.vectors(mars),
    client.vectors(mars, { signal: impatient.signal }),
    horizons({ apiRoot: url }).vectors(mars),
    client.elements(mars),
  ]);
  impatient.abort();
  expect((await outcomes).map(({ status }) => status)).toEqual([
    "rejected",
    "rejected",
    "fulfilled",
    "fulfilled",
  ]);
  expect([most, calls.length]).toEqual([1, 3]);
});

test("an SPK file is decoded", async () => {
  const { client } = await connect(() => ({
    json: { spk: `${btoa("DAF/SPK \xff".padEnd(1024, "\0"))}\n`, spk_file_id: "20000433" },
  }));
  const { spkId, bytes } = await client.spk({ COMMAND: "433;", ...span });
  expect([spkId, bytes.length, bytes[8]]).toEqual([20000433, 1024, 255]);
});

describe("states", () => {
  test("are equatorial, at UTC times in the caller's order", async () => {
    const { client, sent } = await connect();
    const dates = [new Date("2026-03-22T00:00:00.001Z"), new Date("2026-03-22T00:00Z")];
    const states = await client.states.get({
      target: "mars",
      observer: "Earth_Barycenter",
      times: dates,
      correction: "CN+S",
    });
    expect(states).toMatchObject(
      dates.map((time) => ({ time, positionKm: [expect.closeTo(toJd(time), 8), 0, 0] })),
    );
    expect(sent()).toMatchObject({
      COMMAND: "499",
      CENTER: "500@3",
      TIME_TYPE: "UT",
      REF_PLANE: "FRAME",
      VEC_CORR: "LT+S",
    });
  });

  test("in B1950 have the pole of J2000 where the IAU 1976 precession puts it", async () => {
    const { client } = await connect();
    const [{ velocityKmS }] = await client.states.get({
      target: 4,
      observer: 0,
      times,
      frame: "B1950",
    });
    const [theta, zeta] = [1002.26108439117, 1152.84248596724].map(
      (arcsec) => (arcsec / 648_000) * Math.PI,
    );
    const pole = [
      Math.sin(theta) * Math.cos(zeta),
      -Math.sin(theta) * Math.sin(zeta),
      Math.cos(theta),
    ];
    expect(velocityKmS).toEqual(pole.map((value) => expect.closeTo(value, 14)));
  });

  test("refuse a frame that only kernels know", async () => {
    const { client } = await connect();
    const states = client.states.get({ target: 301, observer: 399, times, frame: "IAU_EARTH" });
    await expect(states).rejects.toThrow(/"IAU_EARTH". Choose from: J2000, ECLIPJ2000, B1950/);
  });

  test("never take a NAIF id for an asteroid's number", async () => {
    const { client } = await connect();
    await expect(client.states.get({ target: 12345, observer: 0, times })).rejects.toThrow(
      /whose id is 20012345/,
    );
  });
});

describe("targets", () => {
  test.each([
    ["Eros", "Eros;"],
    ["Neptune", "899"],
    ["90000030;", "90000030;"],
  ])("%s is %s", async (name, COMMAND) => {
    const { client, sent } = await connect();
    const target = await client.targets.resolve(name);
    expect(sent()).toMatchObject({ COMMAND, CENTER: "500@10", REF_PLANE: "ECLIPTIC" });
    expect(target).toMatchObject({ form: "asteroid", epochMjdTt: sent().TLIST - 2400000.5 });
  });

  test.each(["Moon", "-170"])("%s is refused", async (name) => {
    await expect((await connect()).client.targets.resolve(name)).rejects.toThrow(RefusedError);
  });
});

test("the page's samples run", async () => {
  const { url } = await serveHorizons();
  const output = await runSamples("docs/facilities/horizons.md", { AEON_HORIZONS_API_ROOT: url });
  expect(output).toContain("time,jdUt,sunMarker,moonMarker,raDeg,decDeg,apparentMag");
});

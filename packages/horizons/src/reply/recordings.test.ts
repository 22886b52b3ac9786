import { readdirSync } from "node:fs";
import { NotFoundError } from "@aeon/core";
import { hasReference, referencePath, referenceText } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { report } from "../../test/stand-in.ts";
import { elementsToTarget, parseHorizons } from "../index.ts";

const text = (name: string) => referenceText(`horizons/${name}`);
const parsed = (name: string) => parseHorizons(text(name));
const near = (value: number, digits = 6) => expect.closeTo(value, digits);
const at = (time: string) => new Date(`${time}Z`);

function failureOf(reply: string) {
  try {
    return parseHorizons(reply);
  } catch (error) {
    return error;
  }
}

/** The number of rows in each file, and values from the first. */
const TABLES = {
  "vectors/ceres-csv-range.txt": [4, { jdTdb: 2459740.5, calendarTdb: "2022-06-10T00:00:00.000" }],
  "vectors/ceres-csv-tlist.txt": [
    1,
    { xAu: -2.37753029847246, lightTimeDays: 0.01473392700164538 },
  ],
  "vectors/hale-bopp-labelled.txt": [
    1,
    { jdTdb: 2450538.437848276, vzAuDay: -0.007291132333297985 },
  ],
  "vectors/labelled-table-3.excerpt.txt": [4, { Z: -5861.602653492581, RR: 1.673381117437352e-18 }],
  "vectors/mars-surface-point-csv.json": [51, { lightTimeS: 364.3670647764319 }],
  "vectors/phobos-from-sun-csv.json": [
    1,
    { vxKmS: -24.81125518471777, rangeKm: 232355608.8648901 },
  ],
  "vectors/roadster-unlabelled-position.txt": [3, { zKm: 3565654.811767541 }],
  "elements/ceres-csv-range.txt": [
    4,
    { periapsisAu: 2.549012173144731, periodDays: 1680.607784520964 },
  ],
  "elements/ceres-labelled.txt": [
    2,
    { argPeriapsisDeg: 132.8964361683606, periapsisJdTdb: 2458240.226649157 },
  ],
  "observer/borrelly-fixed-fracsec.txt": [
    51,
    { raDeg: near(222.554926), decRateArcsecH: -12.4881 },
  ],
  "observer/ceres-csv.json": [
    1,
    { time: at("2000-01-01T00:00"), azimuthDeg: null, inertialDecDeg: 9.09699 },
  ],
  "observer/ceres-csv-quantities-1-43.txt": [
    1,
    {
      offsetXArcsec: -304799.74,
      primaryVisibility: "*",
      constellation: "Vir",
      bisectorLatDeg: 11.3482,
    },
  ],
  "observer/chiron-fixed-hms.txt": [
    2,
    { decDeg: near(5.952472), elongationSide: "/L", phaseAngleDeg: 2.8939 },
  ],
  "observer/comet-2p-csv.txt": [
    61,
    { totalMag: 19.827, nuclearMag: null, sunRangeAu: 3.362689434345 },
  ],
  "observer/earth-from-moon-fixed.txt": [
    2,
    { sunMarker: "*", moonMarker: "x", altitudeDeg: 42.0019 },
  ],
  "observer/mars-fixed-deg-rates.txt": [
    2,
    { apparentRaDeg: 40.75836, moonMarker: null, jdUt: 2459248.5 },
  ],
  "observer/mars-surface-point-csv.json": [
    51,
    { moonMarker: "m", litMarker: "-", raDeg: 44.98758 },
  ],
  "observer/moon-from-meudon-csv.json": [
    1,
    { time: at("2021-10-04T21:23:36"), diameterArcsec: 1901.465 },
  ],
  "observer/roadster-fixed-km.txt": [3, { rangeKm: 189747722.17, galacticLatDeg: -41.900757 }],
  "approach/apophis-standard.excerpt.txt": [
    2,
    { jdTdb: near(2462240.40709), body: "Earth", distanceAu: 0.000254, sigmasToImpact: 31947 },
  ],
  "approach/apophis-extended.excerpt.txt": [
    2,
    { calendarTdb: "2029-04-13T21:46:12.576", bDotRKm: -9756.8003 },
  ],
};

const LOOKUPS = {
  "lookup/10.txt": [
    5,
    { spkId: 20000010, designation: "A849 GA", aliases: ["A900 GA", "2000010", "I49G00A"] },
  ],
  "lookup/3i.txt": [1, { name: "ATLAS (C/2025 N1)", type: "comet (integrated barycenter)" }],
  "lookup/apophis.txt": [1, { spkId: 20099942 }],
  "lookup/juno-v1.0.json": [3, { name: "3 Juno", type: null, spkId: 2000003 }],
  "lookup/no-match.txt": [0],
  "lookup/no-match-v1.0.json": [0],
};

/** What was ambiguous, the number of candidates, and one of them. */
const MATCHES = {
  "matches/major-bodies-mars.txt": [
    "COMMAND",
    10,
    { select: "-3", name: "Mars Orbiter Mission (MOM) (spacec" },
  ],
  "matches/ambiguous-center-earth.txt": ["CENTER", 2, { select: "500@399", name: "Earth" }],
  "matches/ambiguous-stations.txt": ["CENTER", 10, { select: "L24", name: "Gauteng" }],
  "matches/comet-1p-apparitions.txt": ["COMMAND", 30, { select: "90000001;", epochYear: -239 }],
  "matches/comet-name-search-2015.txt": [
    "COMMAND",
    14,
    { designation: "C/1937 P1", name: "Hubble" },
  ],
};

describe.skipIf(!hasReference)("recordings", () => {
  test.each(Object.entries(TABLES))("%s", (name, [count, first]) => {
    const { kind, rows, columns, timeScale } = parsed(name);
    expect(kind).toMatch(name.split("/")[0]);
    expect(timeScale).toBe(kind === "observer" ? "UT" : "TDB");
    expect(rows).toHaveLength(count);
    expect(rows[0]).toMatchObject(first);
    expect(Object.keys(rows.at(-1))).toEqual(columns.map((column) => column.name));
    // The one recording whose header was cut does not say its units.
    const unknown = columns.filter((column) => column.name === column.label);
    expect(unknown).toHaveLength(name.includes("table-3") ? 9 : 0);
    for (const row of rows) {
      const [, day, month, year, clock] = (row.time ?? at(row.calendarTdb))
        .toUTCString()
        .split(" ");
      const printed =
        kind === "approaches"
          ? `${year} ${month} ${day}.`
          : `${year}-${month}-${day} ${clock.slice(0, 5)}`;
      expect(text(name).includes(printed), printed).toBe(true);
    }
  });

  test("units follow the header", () => {
    const { columns, target, center, frame, objectData } = parsed("vectors/ceres-csv-tlist.txt");
    expect(columns.slice(4).map(({ label, unit }) => `${label} ${unit}`)).toEqual(
      "Z au,VX au/d,VY au/d,VZ au/d,LT d,RG au,RR au/d".split(","),
    );
    expect([target, center, frame]).toEqual([
      "1 Ceres (A801 AA)",
      "Sun (10)",
      "Ecliptic of J2000.0",
    ]);
    expect(objectData).toMatch(/^JPL\/HORIZONS.*source=ORB$/s);
  });

  test("vectors/bc-dates.rows.txt", () => {
    const lines = text("vectors/bc-dates.rows.txt").split("\n");
    const { rows } = parseHorizons(
      report("JDTDB, Calendar Date (TDB), X, Y, Z,", lines, { "Output units": "KM-S" }),
    );
    // Julian day 0 is 24 November of the year -4713 in the proleptic Gregorian calendar.
    expect(rows[0]).toMatchObject({
      jdTdb: 1,
      calendarTdb: "-004713-11-25T12:00:00.000",
      yKm: -54727109.39424842,
    });
    expect(rows).toHaveLength(5);
  });

  test.each(Object.entries(LOOKUPS))("%s", (name, [count, last]) => {
    const { matches } = parsed(name);
    expect(matches).toHaveLength(count);
    expect(matches.slice(-1)).toMatchObject(last ? [last] : []);
  });

  test.each(Object.entries(MATCHES))("%s", (name, [parameter, count, candidate]) => {
    const error = failureOf(text(name));
    expect(error).toMatchObject({ name: "AmbiguousNameError", parameter, serverText: text(name) });
    expect(error.candidates).toHaveLength(count);
    expect(error.candidates).toContainEqual(expect.objectContaining(candidate));
    expect(error.message.includes('"DES=1P;CAP;NOFRAG;"')).toBe(name.includes("apparitions"));
  });

  test("matches/no-match.txt", () => {
    const error = failureOf(text("matches/no-match.txt"));
    expect(error).toBeInstanceOf(NotFoundError);
    expect(error.message).toContain("ZZZNOTAREALBODYZZZ; No matches found.");
  });

  test("errors/empty-tlist.txt", () => {
    expect(() => parsed("errors/empty-tlist.txt")).toThrow(/said: BATVAR: no TLIST values found/);
  });

  test("errors/out-of-range.lines.txt", () => {
    const lines = text("errors/out-of-range.lines.txt").trim().split("\n");
    const errors = lines.map((line) => failureOf(`${text("object/mars.txt")}\n${line}\n`));
    expect(errors.map(({ limit }) => limit.edge === "end")).toEqual(
      lines.map((line) => line.includes("after")),
    );
    expect(errors[1].message).toContain(lines[1]);
    expect(errors[1].limit).toEqual({
      body: "DART (spacecraft)",
      edge: "start",
      calendar: "2021-11-24T07:16:43.817",
      timeScale: "UT",
    });
  });

  test("object/mars.txt", () => {
    const mars = parsed("object/mars.txt");
    expect(mars).toMatchObject({
      kind: "object",
      name: "Mars",
      text: expect.stringContaining("3389.92"),
    });
    expect(() => elementsToTarget(mars)).toThrow(/no elements with Mars/);
  });

  test("object/comet-1p-record.txt", () => {
    const halley = parsed("object/comet-1p-record.txt");
    expect(halley.values).toMatchObject({ GM: null, RAD: 5.5, k1: 8, A1: 4.887055233121e-10 });
    expect(elementsToTarget(halley)).toMatchObject({
      name: "1P/Halley",
      form: "comet",
      epochMjdTt: 39875,
      perihelionAu: 0.5748638313743413,
      perihelionMjdTt: near(46469.473616),
    });
  });

  test("ecliptic elements become a target, and equatorial ones do not", () => {
    expect(elementsToTarget(parsed("elements/ceres-csv-range.txt"), 1)).toMatchObject({
      form: "asteroid",
      epochMjdTt: 59750,
      semiMajorAxisAu: 2.766419333387372,
      meanAnomalyDeg: 323.5863760597782,
      ascendingNodeDeg: 80.26756872640345,
      argPerihelionDeg: 73.56246662775156,
    });
    expect(() => elementsToTarget(parsed("elements/ceres-labelled.txt"))).toThrow(
      /Earth Mean Equator/,
    );
  });

  test("none is left out above", () => {
    const files = readdirSync(referencePath("horizons"), { recursive: true }).filter((name) =>
      name.includes("/"),
    );
    const testedAlone = 6;
    expect(files).toHaveLength(
      Object.keys({ ...TABLES, ...LOOKUPS, ...MATCHES }).length + testedAlone,
    );
  });
});

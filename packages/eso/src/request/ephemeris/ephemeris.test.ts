import { InputError, orbitalTarget } from "@aeon/core";
import { coordinatesAt, majorBody } from "@aeon/sky";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { EPHEMERIS, now } from "../../../test/requests.ts";
import { siteOf } from "../../facts/sites.ts";
import { ephemerisFromTable, eso, starterRequest } from "../../index.ts";
import { readPaf, separationArcsec, tidyPaf } from "./paf.ts";

const hourly = (place, step = 1) => ({
  rows: [0, 1, 2, 3, 4].map((index) => ({
    time: new Date(+now + index * step * 3_600_000),
    ...place(index),
  })),
});
const drifting = (hour) => ({ raDeg: (359.9 + hour / 20) % 360, decDeg: 60 });
const cellsOf = (text) =>
  [...text.matchAll(/RECORD +"(.*)"/g)].map(([, cells]) => cells.split(", "));
const widest = (fixes) =>
  Math.max(...fixes.slice(1).map((fix, index) => separationArcsec(fix, fixes[index])));

test("a table is brought to ESO's spacing across 0 h, with rates in arcseconds a second", () => {
  const text = ephemerisFromTable(hourly(drifting), "FORS2");
  expect(widest(readPaf(text))).toBeLessThanOrEqual(30);
  expect(new Set(cellsOf(text).map((cells) => cells[4]))).toEqual(new Set(["0.02500000"]));
});

test.each([
  [hourly(drifting, 24), "step of an hour"],
  [hourly((hour) => ({ raDeg: hour ** 4 / 50, decDeg: 0 })), "too coarse"],
  [hourly(() => ({ apparentRaDeg: 1 })), "astrometric"],
  [{ ...hourly(drifting), header: { "Center geodetic": "0.0,0.0,-6378.137" } }, "centre 309"],
])("table %# is refused", (table, words) => {
  expect(() => ephemerisFromTable(table, "FORS2")).toThrow(words);
});

test("an orbit gives a request with an ephemeris as seen from the site", () => {
  const target = orbitalTarget({
    ...{ name: "433 Eros", epochMjdTt: 60800, semiMajorAxisAu: 1.458, eccentricity: 0.2228 },
    ...{
      inclinationDeg: 10.83,
      ascendingNodeDeg: 304.27,
      argPerihelionDeg: 178.93,
      meanAnomalyDeg: 198.6,
    },
  });
  const request = starterRequest("fors2", { target, now, window: { end: "+1d" } });
  const fixes = readPaf(request.ephemeris);
  expect(widest(fixes)).toBeLessThanOrEqual(30);
  expect(separationArcsec(fixes[0], coordinatesAt(target, now, siteOf("FORS2")))).toBeLessThan(
    0.002,
  );
  expect(eso().requests.check(request, { now }).valid).toBe(true);
});

test("the Moon from Meudon is where Horizons has it, a degree from its geocentric place", () => {
  const meudon = { code: "005", latitudeDeg: 48.8051081, longitudeDeg: 2.231, heightM: 164 };
  const off = (site) =>
    separationArcsec(coordinatesAt(majorBody("Moon"), "2021-10-04T21:23:36", site), {
      raDeg: 173.20701,
      decDeg: 7.34796,
    });
  expect(off(meudon)).toBeLessThan(30);
  expect(off()).toBeGreaterThan(2500);
});

test.skipIf(!hasReference)(
  "every sixth record of IMCCE's file gives back the others, and their rates",
  () => {
    const real = referenceText("eso/ephemeris-21p-2018.paf");
    const night = readPaf(real).slice(0, 25);
    const rows = night
      .filter((_, index) => index % 6 === 0)
      .map((fix) => ({ ...fix, time: new Date(fix.ms) }));
    const text = ephemerisFromTable({ rows }, "FORS2");
    const theirs = new Map(cellsOf(real).map((cells) => [cells[0], cells]));
    for (const fix of readPaf(text)) {
      expect(
        separationArcsec(
          fix,
          night.find(({ ms }) => ms === fix.ms),
        ),
      ).toBeLessThan(0.01);
    }
    for (const cells of cellsOf(text)) {
      for (const column of [1, 4, 5])
        expect(+cells[column]).toBeCloseTo(+theirs.get(cells[0])[column], 4);
    }
  },
);

test.skipIf(!hasReference)(
  "the indented file that ESO refused is sent from the first column",
  () => {
    const text = referenceText("eso/ephemeris-ceres-indented-refused.paf");
    expect(tidyPaf(text).match(/^INS.EPHEM.RECORD/gm)).toHaveLength(readPaf(text).length);
  },
);

test("a damaged file is read, or refused in words", () => {
  const property = fc.property(fc.nat(EPHEMERIS.length), fc.string(), (at, noise) => {
    try {
      const fixes = readPaf(EPHEMERIS.slice(0, at) + noise + EPHEMERIS.slice(at + 1));
      return fixes.every(({ ms, raDeg, decDeg }) => Number.isFinite(ms + raDeg + decDeg));
    } catch (error) {
      return error instanceof InputError;
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a table's times without a zone are UTC, wherever the computer stands", () => {
  vi.stubEnv("TZ", "America/Santiago");
  onTestFinished(() => void vi.unstubAllEnvs());
  const rows = ["03:00", "04:00"].map((time) => ({
    time: `2027-01-01T${time}`,
    raDeg: 1,
    decDeg: 1,
  }));
  expect(ephemerisFromTable({ rows }, "FORS2")).toContain('"2027-01-01T03:00:00');
});

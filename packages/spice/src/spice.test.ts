import { UnsupportedError } from "@aeon/core";
import { readKernel } from "@aeon/spice-mk";
import { expect, test, vi } from "vitest";
import { ephemerisOf, moving, writeSpk } from "../test/spk.ts";
import { CoverageError } from "./index.ts";

const xs = (ephemeris, target, observer, ets) =>
  Array.from(ephemeris.batch({ target, observer }, ets).filter((_, k) => k % 6 === 0));

test("the last file wins, then its last segment, with both ends included", () => {
  const ephemeris = ephemerisOf(
    [moving({ target: -1, x: 1 }), moving({ target: -1, x: 2, start: 0, end: 20 })],
    [moving({ target: -1, x: 3, start: 10, end: 15 })],
  );
  expect(xs(ephemeris, -1, 0, [-1, 0, 9, 10, 12, 15, 16, 20, 21, 12])).toEqual([
    1, 2, 2, 3, 3, 3, 2, 2, 1, 3,
  ]);
});

test("a chain goes only as far as the nearest shared body", () => {
  const ephemeris = ephemerisOf([
    moving({ target: 3, type: 4 }),
    moving({ target: 399, center: 3, x: -1 }),
    moving({ target: 301, center: 3, x: 80 }),
    moving({ target: -1, center: 301, x: 5 }),
  ]);
  expect(xs(ephemeris, -1, "earth", [0])).toEqual([86]);
  expect(xs(ephemeris, "Moon", "Moon", [0])).toEqual([0]);
  expect(() => xs(ephemeris, -1, 0, [0])).toThrow("SPK type 4. Aeon reads types");
});

test("bodies that are each other's centre do not hang a search", () => {
  const ephemeris = ephemerisOf([
    moving({ target: -1, center: -2 }),
    moving({ target: -2, center: -1 }),
  ]);
  expect(() => xs(ephemeris, -1, 0, [0])).toThrow("lead in a circle");
});

test("unknown frames and corrections are refused by name", () => {
  const { state, raw, segments } = ephemerisOf([moving({ target: -1, frame: 10014, x: 7 })]);
  const ask = (more) => () => state({ target: -1, observer: 0, ...more }, { et: 0 });
  expect(ask()).toThrow("IAU_MARS (10014)");
  expect(ask({ frame: "GALACTICAL" })).toThrow('Did you mean "GALACTIC"?');
  expect(ask({ correction: "XLT" })).toThrow(UnsupportedError);
  expect(ask({ abcorr: "LT" })).toThrow('"abcorr" is not a known key');
  expect(raw(segments()[0], 0).positionKm).toEqual([7, 0, 0]);
  expect(() => raw(segments()[0], 1001)).toThrow(CoverageError);
});

test("a time out of coverage gives the coverage", () => {
  const ephemeris = ephemerisOf([
    moving({ target: 4 }),
    moving({ target: 4, start: 1000, end: 3600 }),
  ]);
  expect(() => xs(ephemeris, 4, 0, [0, 3601])).toThrow(
    expect.objectContaining({
      message: expect.stringContaining("2000-01-01T11:43:20 TDB to 2000-01-01T13:00:00 TDB"),
      coverage: [{ startEt: -1000, endEt: 3600 }],
    }),
  );
  expect(() => xs(ephemeris, "Mars", 0, [0])).toThrow("They do have MARS BARYCENTER (4)");
});

test("converged light time finds where a receding body was", () => {
  const [c, x, vx] = [299_792.458, 3e7, 30];
  const { state } = ephemerisOf([moving({ target: -1, x, vx })]);
  const seen = state({ target: -1, observer: 0, correction: "CN" }, { et: 0 });
  expect(seen.lightTimeS).toBeCloseTo(x / (c + vx), 10);
  expect(seen.velocityKmS[0]).toBeCloseTo((vx * c) / (c + vx), 10);
});

test("a batch fills the caller's array across blocks, and checks what it is given", () => {
  const { batch } = ephemerisOf([moving({ target: -1, vx: 1, records: 250 })]);
  const sightline = { target: -1, observer: 0 };
  const ets = Float64Array.from({ length: 700 }, (_, n) => n);
  const output = new Float64Array(4200).fill(9);
  expect(batch(sightline, ets, output)).toBe(output);
  expect([...output]).toEqual([...ets].flatMap((et) => [et, 0, 0, 1, 0, 0]));
  expect(() => batch(sightline, ets, new Float64Array(6))).toThrow("room for 4200");
  expect(() => batch(sightline, [0, Number.NaN])).toThrow("NaN is not an ephemeris time");
  expect(() => batch(sightline, 5)).toThrow("list");
});

test("states come in the caller's order, with progress, and can be stopped", async () => {
  const { states } = ephemerisOf([moving({ target: 301, center: 399, vx: 1 })]);
  const query = { target: "Moon", observer: 399, times: ["2000-01-01T12:01", "2000-01-01T12:00"] };
  const onProgress = vi.fn();
  const [later, earlier] = await states.get(query, { onProgress });
  expect(later.time).toEqual(new Date("2000-01-01T12:01Z"));
  expect(earlier.positionKm[0]).toBeCloseTo(64.183927, 6);
  expect(onProgress).toHaveBeenLastCalledWith(expect.objectContaining({ done: 2, total: 2 }));
  await expect(states.get(query, { signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
});

test("a body has its constants and its state, and follows the pool", () => {
  const text =
    "\\begindata\nNAIF_BODY_NAME = 'My Rock'\nNAIF_BODY_CODE = -7\nBODY-7_GM = 2\nBODY-7_RADII = 3 2 1\n";
  const { body, pool } = ephemerisOf(text);
  const rock = body(" my  rock");
  expect(rock).toMatchObject({
    id: -7,
    name: "My Rock",
    gmKm3S2: 2,
    radiiKm: [3, 2, 1],
    coverage: [],
  });
  pool.load(readKernel("rock.bsp", writeSpk([moving({ target: -7, x: 4 })])));
  expect(rock.state({ et: 0 }).positionKm).toEqual([4, 0, 0]);
  pool.unload("rock.bsp");
  expect(() => rock.state({ et: 0 })).toThrow(CoverageError);
  expect(() => body("Jupitre")).toThrow('Did you mean "JUPITER"?');
});

test("an asteroid's name finds it under either numbering", () => {
  expect(ephemerisOf().body("Ceres").id).toBe(2_000_001);
  const { body } = ephemerisOf([moving({ target: 20_000_001 })]);
  expect(body("Ceres")).toMatchObject({ id: 20_000_001, name: "CERES" });
});

test("names that differ in an underscore may be two bodies, as in CSPICE", () => {
  const { body } = ephemerisOf(
    "\\begindata\nNAIF_BODY_NAME = ('A_B' 'A B' 'MARS_BARYCENTER')\nNAIF_BODY_CODE = (-1 -2 -3)\n",
  );
  const names = ["a_b", "a  b", "MARS_BARYCENTER", "Mars barycenter", "Halley_"];
  expect(names.map((name) => body(name).id)).toEqual([-1, -2, -3, 4, 1_000_036]);
  expect(body(-1).name).toBe("A_B");
});

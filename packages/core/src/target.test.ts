import { expect, test } from "vitest";
import { orbitalTarget, siderealTarget } from "./target.ts";

// 1P/Halley at 1994-02-17, as JPL gives it in both forms.
const halley = {
  name: "1P",
  epochMjdTt: 49400,
  eccentricity: 0.9671429084623044,
  inclinationDeg: 162.2626905791606,
  ascendingNodeDeg: 58.42008097656843,
  argPerihelionDeg: 111.3324851045177,
  semiMajorAxisAu: 17.83414429255373,
  meanAnomalyDeg: 38.38426447643637,
};

test("reads sexagesimal coordinates", () => {
  expect(siderealTarget({ name: "a", ra: "10:01:00", dec: "-00:30:00" })).toMatchObject({
    raDeg: 150.25,
    decDeg: -0.5,
  });
});

test("gives an eccentric orbit the comet form", () => {
  const target = orbitalTarget(halley);
  expect(target.form).toBe("comet");
  expect(target.perihelionAu).toBeCloseTo(0.5859781115169086, 10);
  expect(target.perihelionMjdTt).toBeCloseTo(46466.8953170511, 5);
});

test("keeps the asteroid form up to an eccentricity of 0.9", () => {
  expect(orbitalTarget({ ...halley, eccentricity: 0.9 }).form).toBe("asteroid");
});

test("refuses elements that are no orbit", () => {
  expect(() => orbitalTarget({ ...halley, inclinationDeg: Number.NaN })).toThrow(
    "describe no orbit",
  );
});

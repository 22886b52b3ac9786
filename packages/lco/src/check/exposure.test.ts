import { expect, test } from "vitest";
import { calculateExposure } from "./exposure.ts";

// The first two are from LCO's page, and the rest from the lco-etc package.
test.each([
  ["sinistro", "V", "new", 1, { magnitude: 18, exposureTimeS: 100 }, { snr: 104.7 }],
  ["sinistro", "V", "new", 1.2, { magnitude: 18, exposureTimeS: 100 }, { snr: 103.2 }],
  ["qhy600", "V", "new", 1, { magnitude: 15, exposureTimeS: 60 }, { snr: 145.9 }],
  ["muscat", "g", "half", 2, { magnitude: 20, exposureTimeS: 300 }, { snr: 70.6 }],
  ["qhy600", "gp", "full", 1.5, { magnitude: 16, snr: 50 }, { exposureTimeS: 36 }],
  ["muscat", "ip", "new", 1.2, { magnitude: 21, snr: 20 }, { exposureTimeS: 239 }],
  ["sinistro", "r", "new", 1.3, { exposureTimeS: 300, snr: 5 }, { magnitude: 22.6, filter: "rp" }],
] as const)("%s in %s, %s Moon, airmass %s", (instrument, filter, moon, airmass, given, answer) => {
  expect(calculateExposure({ instrument, filter, moon, airmass, ...given })).toMatchObject(answer);
});

test.each([
  [{ instrument: "floyds" }, "names no instrument"],
  [{ filter: "w" }, 'no filter "w"'],
  [{ filter: "G" }, 'no filter "G"'],
  [{ instrument: "muscat", filter: "R" }, 'no filter "R"'],
  [{ exposureTimeS: 5 }, "Give two of"],
  [{ snr: undefined }, "Give two of"],
  [{ snr: 0 }, "snr is 0"],
  [{ airmass: 0.9 }, "airmass is 0.9"],
  [{ magnitude: Number.NaN }, "magnitude is"],
  [{ moon: "gibbous" }, "The Moon cannot be"],
])("refuses %o", (change, message) => {
  const question = { instrument: "sinistro", filter: "V", magnitude: 18, snr: 10, ...change };
  expect(() => calculateExposure(question)).toThrow(message);
});

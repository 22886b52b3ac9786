import { expect, test } from "vitest";
import { fit } from "./fit.ts";

test.each([
  ["certain", ["433", "2004 MN4", "C/2023 A3", "73P-B", "1P/Halley"]],
  ["possible", ["Apophis", "433 Eros", "47 Tuc", "K04M04N", "2011fe"]],
  ["unlikely", ["Tempel 1", "Schwassmann-Wachmann 3"]],
  ["never", ["M42", "NGC 253", "HD 209458", "SN 2023ixf", "Abell 1689", "WASP-12", "3C 273"]],
])("%s", (expected, names) => {
  expect(names.filter((name) => fit(name) !== expected)).toEqual([]);
});

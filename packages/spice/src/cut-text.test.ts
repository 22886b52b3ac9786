import { readKernel } from "@aeon/spice-mk";
import { expect, test } from "vitest";
import { clockKernel } from "../test/ck.ts";
import { ephemerisOf } from "../test/spk.ts";
import { DamagedKernelError } from "./index.ts";

const CLOCK = clockKernel({ SCLK01_COEFFICIENTS: "0 0 1\n    100 100 1.25" });
const upTo = (end) => CLOCK.slice(0, CLOCK.lastIndexOf(end) + end.length);

test.each(["1.2", "\n  "])("a text kernel cut after %j within a list is refused", (end) => {
  expect(() => ephemerisOf(upTo(end))).toThrow(DamagedKernelError);
  const { pool, toEt } = ephemerisOf();
  pool.load(readKernel("a.tsc", upTo(end)));
  expect(() => toEt("2026-01-01")).toThrow(/a.tsc is cut short .* SCLK01_COEFFICIENTS_9/);
});

test.each([`${upTo("1.25")}\n`, `${upTo("1.25")}\n\\begintext`, upTo(")")])(
  "one that lacks only its last bracket or its last newline is read: %#",
  (text) => {
    expect(ephemerisOf(text).clock(-9).toEt({ ticks: 200 })).toBe(225);
  },
);

import { lco } from "@aeon/lco";
import { parseCatalogue } from "@aeon/ocs";
import { expect, test } from "vitest";
import { compareExpansion, compareGroup } from "./compare.ts";
import { readSample } from "./sample.ts";

const { instruments, account, cases, ...sample } = readSample();
const now = new Date(sample.now);
const judge = { facility: lco({ catalogue: parseCatalogue(instruments, now) }), account, now };

/** Far tighter than the portal's steps, so that a change to the sampling shows. */
const TOLERANCE_S = 10;

test.each(cases.filter(({ kind }) => kind === "group"))("$name", (answered) => {
  const { outcome, gaps } = compareGroup(answered, judge);
  expect(outcome).toMatch(/^same$|on purpose/);
  for (const { durationS, fillsWindow, longestS = 0 } of gaps) {
    expect(Math.abs(durationS)).toBeLessThanOrEqual(fillsWindow ? TOLERANCE_S : 0);
    expect(Math.abs(longestS)).toBeLessThanOrEqual(TOLERANCE_S);
  }
});

test.each(cases.filter(({ kind }) => kind !== "group"))("$name", (answered) => {
  expect(compareExpansion(answered, judge)).toBeUndefined();
});

import { hasReference, referenceJson, referenceText } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { check, now } from "../../test/requests.ts";
import { fromRtml, lt, toRtml } from "../index.ts";

const ABOUT_ACCOUNTS = ["unknown proposal", "proposal of others", "contact is not the header user"];

/** What the server confirms, but could never observe, or would observe otherwise than written. */
const CONFIRMED_IN_VAIN = {
  "IO:O filter Halpha6822": "retired",
  "FrodoSpec both arms": "retired",
  "declination -70": "not-visible",
  "declination +90": "not-visible",
  "equinox 1950": "frame",
  "right ascension in degrees": "units",
  "window past": "window-past",
  "window by day": "not-visible",
  "two windows": "repeated-element",
  "airmass 0.5": "range",
  "sky 21": "sky-brightness",
};

const cases = () =>
  referenceJson("lt/verdicts.json").filter((one) => !ABOUT_ACCOUNTS.includes(one.case));
const sensible = () => cases().filter((one) => one.stored && !CONFIRMED_IN_VAIN[one.case]);
const errorsOf = ({ document }) =>
  check(document).issues.filter(({ severity }) => severity === "error");

describe.skipIf(!hasReference)("the verdicts of the published server", () => {
  test("all that it refuses is refused, each for one reason", () => {
    const refused = cases().filter(({ request }) => request.mode !== "confirm");
    expect(refused.length).toBeGreaterThan(25);
    expect(
      refused
        .filter((one) => new Set(errorsOf(one).map(({ code }) => code)).size !== 1)
        .map((one) => [one.case, errorsOf(one)]),
    ).toEqual([]);
  });

  test("what it confirms is accepted, unless it is confirmed in vain", () => {
    const confirmed = cases().filter(({ request }) => request.mode === "confirm");
    const refusals = confirmed.flatMap((one) => errorsOf(one).map(({ code }) => [one.case, code]));
    expect(Object.fromEntries(refusals)).toEqual(CONFIRMED_IN_VAIN);
  });

  test("durations are the scheduler's nominal ones", () => {
    const ours = sensible().map((one) => [one.case, check(one.document).requests[0].durationS]);
    expect(ours).toEqual(sensible().map((one) => [one.case, one.stored.nominal_s]));
  });

  test("windows and positions are read as the server stored them", () => {
    for (const { document, stored, targets_created } of sensible()) {
      const { windows, targets } = lt().requests.read(document, { now });
      expect(windows).toEqual([{ start: new Date(stored.start), end: new Date(stored.end) }]);
      expect(targets[0].name).toBe(targets_created[0].name);
      expect(targets[0].raDeg).toBeCloseTo(targets_created[0].ra, 6);
      expect(targets[0].decDeg).toBeCloseTo(targets_created[0].dec, 6);
    }
  });

  test("a document that is written again keeps its verdict and length", () => {
    for (const { document, stored } of sensible()) {
      const again = check(toRtml(fromRtml(document), { username: "test_user", now }));
      expect([again.valid, again.requests[0].durationS]).toEqual([true, stored.nominal_s]);
    }
  });

  test("the telescope's own example is valid in its day", () => {
    const example = referenceText("lt/example-sprat-request-2016.xml");
    const { issues, requests } = check(example, { now: new Date("2008-02-01") });
    expect(requests[0].durationS).toBe(580);
    expect(issues.filter(({ severity }) => severity === "error")).toEqual([]);
  });
});

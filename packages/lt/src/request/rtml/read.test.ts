import fc from "fast-check";
import { expect, test } from "vitest";
import { soapAnswer } from "../../../test/node-agent.ts";
import { check, found, IMAGE, M1, rtml } from "../../../test/requests.ts";
import { fromRtml } from "../../index.ts";

const added = (xml) => rtml().replace("</Schedule>", `${xml}</Schedule>`);
const series = (count, interval) =>
  added(
    `<SeriesConstraint><Count>${count}</Count><Interval>${interval}</Interval></SeriesConstraint>`,
  );
const changed = (from, to) => rtml().replace(from, to);
const START = "2027-01-05T18:00:00+00:00";
const twoPlaces = rtml({
  exactNames: true,
  observations: [IMAGE, { ...IMAGE, target: { ...M1, dec: 23 } }],
});

test.each([
  ["ltpy's equinox", changed(">2000<", ">None<"), []],
  [
    "ltpy's debugging file, with the reply",
    `${rtml()}<?xml version="1.0"?>\n<RTML mode="confirm"/>`,
    [],
  ],
  [
    "a logged SOAP call",
    soapAnswer("handle_rtml", rtml()).replaceAll("Response", "").replaceAll("return>", "arg0>"),
    [],
  ],
  ["tom_lt's equinox, which is the epoch", changed(">2000<", ">2016.0<"), ["warning frame"]],
  ["an old equinox", changed(">2000<", ">B1950<"), ["error frame"]],
  ["no namespace", changed(/ xmlns="[^"]*"/, ""), []],
  ["a time with no zone", changed(START, "2027-01-05T18:00:00"), []],
  [
    "a time with no seconds, as SkyPortal once wrote",
    changed(START, "2027-01-05T18:00+00:00"),
    ["error time"],
  ],
  [
    "an offset that is dropped",
    changed(START, "2027-01-05T18:00:00+02:00"),
    ["error zone-dropped"],
  ],
  [
    "an offset after a fraction",
    changed(START, "2027-01-05T18:00:00.5+0200"),
    ["error zone-dropped"],
  ],
  ["a day that does not exist", changed(START, "2026-11-31T18:00:00"), ["error time"]],
  ["an excluded window", changed('"include"', '"exclude"'), ["error choice"]],
  ["another time system", changed('"UT"', '"heliocentric"'), ["error choice"]],
  ["an override", added("<Priority>0</Priority>"), ["error override"]],
  [
    "a Moon constraint",
    added("<MoonConstraint><Distance>15</Distance></MoonConstraint>"),
    ["warning ignored"],
  ],
  ["a misspelt constraint", changed(/AirmassC/g, "AirmasC"), ["error unknown-key"]],
  ["constraints in a wrapper", added("<Limits><SkyConstraint/></Limits>"), ["error unknown-key"]],
  ["an idle element", added("<Nonsense/>"), ["warning ignored"]],
  ["an oblong binning", changed(">2</Y>", ">1</Y>"), ["error binning"]],
  [
    "no count, and no schema to give one",
    changed(/ xsi:schemaLocation="[^"]*"/, "").replace(' count="2"', ""),
    ["error required"],
  ],
  ["an unknown unit", changed('"seconds"', '"snr"'), ["error units"]],
  ["one name in two places", twoPlaces, ["error target-name-reused"]],
  ["a count that is not kept", series(3, "PT2H"), ["warning series-count"]],
  ["a fraction of an hour", series(3, "PT1.5H"), ["error type"]],
  ["a single run with too short an interval", series(1, "PT5S"), ["error range"]],
  [
    "prefixes",
    changed(/<(\/?)(?=[A-Z])/g, "<$1r:").replace("xmlns=", "xmlns:r="),
    ["error prefix"],
  ],
  ["an abort", changed('"request"', '"abort"'), ["error mode"]],
  ["RTML 2.2", '<RTML version="2.2" type="request"/>', ["error xml"]],
  ["a cut document", rtml().slice(0, 900), ["error xml"]],
  ["a huge document", added(" ".repeat(4e6)), ["error xml"]],
])("%s", (_, document, issues) => expect(found(document)).toEqual(issues));

test("units, defaults and negative zero are read as the server reads them", () => {
  const document = changed('"seconds">60', '"ms">1500')
    .replace(">+22<", ">-00<")
    .replace(/<DateTimeEnd.*/, "");
  const { window, observations } = fromRtml(document);
  expect(window).toEqual({ start: "2027-01-05T18:00:00Z", end: "2027-01-06T18:00:00Z" });
  expect(observations[0].exposureTimeS).toBe(1.5);
  expect(observations[0].target.dec).toBeCloseTo(-52.2 / 3600, 9);
});

test("fromRtml loses no constraint in silence", () => {
  expect(() => fromRtml(changed(/AirmassC/g, "AirmasC"))).toThrow(
    "Did you mean AirmassConstraint?",
  );
});

test("the check never throws, and what it accepts can be read", () => {
  const pieces = rtml({ series: { intervalS: 7200 } }).split(/(?<=[>"])(?=[^<\s>])|(?=["<])/);
  const odd = fc.constantFrom(
    "",
    "-1",
    "0",
    "1e999",
    "NaN",
    "99999999999",
    "x",
    "P0D",
    "PT",
    "0000-00-00T00:00:00",
  );
  fc.assert(
    fc.property(fc.nat(pieces.length - 1), odd, (index, value) => {
      const document = pieces.with(index, value).join("");
      const { valid, issues } = check(document);
      if (valid) expect(fromRtml(document).observations).toHaveLength(1);
      else expect(issues.some(({ severity }) => severity === "error")).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});

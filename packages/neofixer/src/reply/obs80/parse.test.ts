import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { OBSERVATION, put } from "../../../test/stand-in.ts";
import { packDesignation, parseObservations } from "../../index.ts";

const recorded = (name: string) => parseObservations(referenceText(`neofixer/obs80-${name}.txt`));
const near = (value: number, digits = 6) => expect.closeTo(value, digits);

describe.skipIf(!hasReference)("recordings", () => {
  test.each([
    ["12893", { optical: 1387, spacecraft: 14 }],
    ["K20Q04A", { optical: 12 }],
    ["eros-satellite-roving", { optical: 1, spacecraft: 1, roving: 1 }],
    ["neocp-wise", { optical: 20, spacecraft: 17 }],
    ["radar-4179", { radar: 38 }],
    ["radar-and-hst", { radar: 5, spacecraft: 1 }],
    ["spacecraft-offsets", { spacecraft: 17 }],
  ])("%s loses no record", (name, expected) => {
    const { observations, problems } = recorded(name);
    const counts = {};
    for (const { kind } of observations) counts[kind] = (counts[kind] ?? 0) + 1;
    expect([counts, problems]).toEqual([expected, []]);
  });

  test("mixed cases agree with the IAU's ADES converter", () => {
    const { observations, problems } = recorded("mixed-cases");
    const xml = referenceText("neofixer/obs80-mixed-cases.ades.xml");
    const expected = [...xml.matchAll(/<(optical|radar|offset|occultation)>(.*?)<\/\1>/gs)].map(
      ([, , body]) =>
        Object.fromEntries([...body.matchAll(/<(\w+)>(.*)</g)].map(([, tag, text]) => [tag, text])),
    );
    expect([observations.length, expected.length]).toEqual([45, 45]);
    expect(problems.map(({ line }) => line)).toEqual([54, 55]);
    for (const [index, ades] of expected.entries()) {
      const ours = observations[index];
      expect(ours.packed).toBe(packDesignation(ades.permID ?? ades.provID ?? ades.trkSub));
      expect(ours.station).toBe(ades.stn ?? ades.rcv);
      expect(Math.abs(+ours.time - Date.parse(ades.obsTime))).toBeLessThanOrEqual(50);
      if (ades.ra) {
        // The converter rounds to the record's own precision.
        const digits = (text: string) => text.split(".")[1].length - 0.01;
        expect(ours.raDeg).toBeCloseTo(+ades.ra, digits(ades.ra));
        expect(ours.decDeg).toBeCloseTo(+ades.dec, digits(ades.dec));
        expect(ours.magnitude).toBe(ades.mag ? +ades.mag : null);
      }
      const place = [ades.pos1, ades.pos2, ades.pos3].map(Number);
      if (ades.sys === "ICRF_KM") expect(ours.observerKm).toEqual(place);
      if (ades.sys === "ICRF_AU") expect(ours.observerAu).toEqual(place);
      if (ades.sys === "WGS84") {
        expect([ours.longitudeDeg, ours.latitudeDeg, ours.heightM]).toEqual(place);
      }
    }
  });

  test("radar agrees with the IAU's ADES converter", () => {
    const expected = referenceText("neofixer/obs80-radar-4179.ades.psv")
      .trim()
      .split("\n")
      .slice(2)
      .map((line) => line.split("|").map((cell) => cell.trim()))
      .map(([, trx, rcv, time, doppler, delay, rmsDoppler, rmsDelay, com, frq]) => [
        [trx, rcv, Date.parse(time), com === "1", +frq],
        delay ? [near(delay * 1e6, 4), +rmsDelay] : [+doppler, +rmsDoppler],
      ]);
    const ours = recorded("radar-4179").observations.flatMap((one) =>
      [
        [one.delayUs, one.delaySigmaUs],
        [one.dopplerHz, one.dopplerSigmaHz],
      ]
        .filter(([value]) => value !== null)
        .map((measured) => [
          [one.transmitter, one.station, +one.time, one.bounce !== "surface", one.frequencyMhz],
          measured,
        ]),
    );
    expect(ours).toEqual(expected);
  });

  test.each([
    [
      "12893",
      2,
      { object: "12893", provisional: "1993 SX7", discovery: true, note: "4", type: "P" },
    ],
    ["K20Q04A", 0, { object: "2020 QA4", raDeg: near(323.491917), magnitude: 22.58, band: "w" }],
    ["neocp-wise", 0, { object: "N009ags", observerKm: [-3484.5127, -5749.6261, -1405.6769] }],
    ["eros-satellite-roving", 2, { longitudeDeg: 237.76096, latitudeDeg: 38.11385, heightM: 0 }],
    [
      "radar-and-hst",
      0,
      { delayUs: 150885360, delaySigmaUs: 15, dopplerHz: -1.3, frequencyMhz: 430 },
    ],
    ["radar-and-hst", 4, { object: "C/1983 H1", delayUs: null, dopplerHz: -221306.4 }],
    ["spacecraft-offsets", 0, { observerAu: [14.399044, -44.6299726, -17.5109273] }],
    ["spacecraft-offsets", 4, { observerKm: [10834.282, 393453.279, 35824.809], magnitude: 15.5 }],
  ])("%s, observation %i", (name, index, expected) => {
    expect(recorded(name).observations[index]).toMatchObject(expected);
  });
});

const first = put(OBSERVATION, 15, "S");
const second = put(
  put(OBSERVATION, 13, "  s"),
  33,
  "1 + 1000.0000 - 2000.0000 +  300.0000".padEnd(40),
);

test("reads a record whose declination is -00", () => {
  expect(parseObservations(OBSERVATION).observations).toMatchObject([
    { object: "2026 FA1", time: new Date("2026-03-20T06:00Z"), raDeg: 180.125, decDeg: -0.5 },
  ]);
});

test.each([
  ["apart", [first, OBSERVATION, second].join("\n")],
  ["joined", `${first}${second}\n${OBSERVATION}`],
  ["under a header", ["\uFEFFCOD C51", "", first, `${second}  `, OBSERVATION].join("\r\n")],
  ["without their indent", [first, second, OBSERVATION].map((line) => line.trim()).join("\r")],
])("pairs lines that are %s", (_, text) => {
  expect(parseObservations(text)).toMatchObject({
    observations: [{ kind: "spacecraft", observerKm: [1000, -2000, 300] }, { kind: "optical" }],
    problems: [],
  });
});

test("a T is a transit circle alone, and a spacecraft with its t", () => {
  const kindOf = (...lines: string[]) => parseObservations(lines.join("\n")).observations[0].kind;
  expect(kindOf(put(first, 15, "T"))).toBe("optical");
  expect(kindOf(put(first, 15, "T"), put(second, 15, "t"))).toBe("spacecraft");
});

test.each([
  [first, /lacks its second line/],
  [second, /follows no line of type "S"/],
  [OBSERVATION.slice(0, 71), /has 71 columns/],
  [put(OBSERVATION, 21, "02 30"), /not a day that exists/],
  [put(OBSERVATION, 33, "25"), /outside 0 to 360/],
  [put(OBSERVATION, 45, "1"), /Columns 45-56/],
  [put(OBSERVATION, 66, "1o"), /not a magnitude/],
  [put(OBSERVATION, 1, "?????"), /not a packed designation/],
])("reports %j and goes on", (text, message) => {
  expect(parseObservations(`${OBSERVATION}\n${text}`)).toMatchObject({
    observations: [{ line: 1 }],
    problems: [{ line: 2, text, message: expect.stringMatching(message) }],
  });
});

test("gives up on a text that is something else", () => {
  expect(parseObservations("x\n".repeat(10_000)).problems).toHaveLength(10_000);
  expect(() => parseObservations("x\n".repeat(10_001))).toThrow(/not 80-column astrometry/);
});

test("a damaged line is always accounted for", () => {
  const damage = fc.tuple(fc.integer({ min: 2, max: 80 }), fc.stringMatching(/^[ -~]{1,3}$/));
  fc.assert(
    fc.property(damage, ([column, text]) => {
      const { observations, problems } = parseObservations(put(OBSERVATION, column, text));
      expect(observations.length + problems.length).toBe(1);
      for (const { raDeg, decDeg, time } of observations)
        expect(raDeg + decDeg + +time).not.toBeNaN();
    }),
  );
});

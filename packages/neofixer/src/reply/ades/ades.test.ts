import { InputError } from "@aeon/core";
import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseObservations } from "../../index.ts";

const recorded = (name: string) => parseObservations(referenceText(`neofixer/obs80-${name}`));

describe.skipIf(!hasReference)(
  "the IAU converter's ADES reads as the 80 columns it was made from",
  () => {
    test("in XML", () => {
      const { observations, problems } = recorded("mixed-cases.ades.xml");
      const originals = recorded("mixed-cases.txt").observations;
      expect([observations.length, problems]).toEqual([45, []]);
      for (const [
        at,
        { line, time, raDeg, decDeg, band, note, type, provisional, ...same },
      ] of originals.entries()) {
        expect(observations[at], `line ${line}`).toMatchObject(same);
        expect(Math.abs(+observations[at].time - +time)).toBeLessThanOrEqual(50);
        if (raDeg === undefined) continue;
        expect(observations[at]).toMatchObject({
          raDeg: expect.closeTo(raDeg, 1.9),
          decDeg: expect.closeTo(decDeg, 1.9),
        });
      }
    });

    test("in PSV", () => {
      const measures = (name: string) =>
        recorded(name).observations.flatMap((one) =>
          [
            [one.delayUs, one.delaySigmaUs],
            [one.dopplerHz, one.dopplerSigmaHz],
          ]
            .filter(([value]) => value !== null)
            .map((measure) =>
              [one.object, +one.time, one.frequencyMhz, one.bounce, ...measure].join(),
            ),
        );
      expect(measures("radar-4179.ades.psv")).toHaveLength(56);
      expect(measures("radar-4179.ades.psv").sort()).toEqual(measures("radar-4179.txt").sort());
    });
  },
);

const FIELDS = {
  provID: "2026 FA1",
  mode: "CCD",
  stn: "W85",
  obsTime: "2026-03-20T06:00:00.25Z",
  ra: "180.125",
  dec: "-0.5",
  rmsRA: "0.15",
  astCat: "Gaia2",
  mag: "19.5",
};
const psv = (fields: object) =>
  `# version=2022\n! name A\n${Object.keys(fields).join(" |")}\n${Object.values(fields).join(" |")}\n`;
const xml = (fields: object) => {
  const elements = Object.entries(fields).map(([name, value]) => `<${name}>${value}</${name}>`);
  const record = `<optical>${elements.join("")}<localUse><ra>1</ra></localUse></optical>`;
  return `\n<?xml version="1.0"?>\n<ades><obsBlock><obsData>\n${record}</obsData></obsBlock></ades>`;
};

describe.each([
  ["PSV", psv],
  ["XML", xml],
])("%s", (_, write) => {
  const read = (changes: object) => parseObservations(write({ ...FIELDS, ...changes }));

  test.each([
    [
      {},
      { line: 4, packed: "K26F01A", type: "C", catalogue: "V", raSigmaArcsec: 0.15, ades: FIELDS },
    ],
    [{ permID: "433" }, { object: "433", provisional: "2026 FA1", raDeg: 180.125, decDeg: -0.5 }],
    [{ permID: "(45) 1" }, { object: "(45) 1" }],
    [
      { provID: "", trkSub: "00433", mag: "nan" },
      { object: "00433", magnitude: null },
    ],
    [{ obsTime: "2016-12-31T23:59:60.5Z" }, { time: new Date("2017-01-01T00:00:00.5Z") }],
    [
      { sys: "WGS84", pos1: "-70", pos2: "-30", pos3: "2200" },
      { kind: "roving", longitudeDeg: 290 },
    ],
    [
      { ra: "", dec: "", raStar: "10", decStar: "60", deltaRA: "1.8", deltaDec: "-3.6" },
      { type: "E", raDeg: expect.closeTo(10.001, 9), decDeg: expect.closeTo(59.999, 9) },
    ],
  ])("reads %j", (changes, expected) => {
    expect(read(changes)).toMatchObject({ observations: [expected], problems: [] });
  });

  test.each([
    [{ ra: "12 00 30" }, /ra is "12 00 30"/],
    [{ dec: "91" }, /from -90 to 90/],
    [{ obsTime: "2026-03-20T06:00:00+02:00" }, /not a UTC time/],
    [{ obsTime: "2026-02-30T06:00:00Z" }, /02-30/],
    [{ provID: "" }, /no permID/],
    [{ RA: "1" }, /"RA" twice/],
    [{ ra: "", obsCenter: "Jupiter" }, /offset from Jupiter/],
    [{ sys: "ICRF_KM", ctr: "10", pos1: "1", pos2: "2", pos3: "3" }, /around "10"/],
  ])("reports %j", (changes, message) => {
    const problems = [{ line: 4, message: expect.stringMatching(message) }];
    expect(read(changes)).toMatchObject({ observations: [], problems });
  });

  test("a damaged text gives an InputError, or finite positions", () => {
    const text = write(FIELDS);
    const damage = fc.tuple(fc.nat(text.length), fc.nat(6), fc.stringMatching(/^[ -~]{0,3}$/));
    fc.assert(
      fc.property(damage, ([at, length, more]) => {
        try {
          const { observations } = parseObservations(
            text.slice(0, at) + more + text.slice(at + length),
          );
          return observations.every(({ raDeg, decDeg, time }) =>
            Number.isFinite(raDeg + decDeg + +time),
          );
        } catch (error) {
          return error instanceof InputError;
        }
      }),
      { numRuns: 500 },
    );
  });
});

test("each block of PSV names its own fields, and a row that is cut short is reported", () => {
  const text =
    psv({ ...FIELDS, remarks: "x" }).replace(" |x", "") + psv({ permID: "1", ...FIELDS });
  expect(
    parseObservations(`${text}1|2026 FA1|CCD|W85|2026-03-20T06:00:00Z|180.1|-0`),
  ).toMatchObject({
    observations: [{ object: "2026 FA1" }, { object: "1" }],
    problems: [{ line: 9, message: "The row has 7 fields, but 10 are named above it." }],
  });
});

test("XML that is cut short, or is not ADES, is refused", () => {
  expect(() => parseObservations(xml(FIELDS).slice(0, -9))).toThrow(
    /Line 4, column \d+: The XML is broken/,
  );
  expect(() => parseObservations("<VOTABLE/>")).toThrow(/not ADES/);
});

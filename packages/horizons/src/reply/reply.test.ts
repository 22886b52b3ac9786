import { AeonError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { report } from "../../test/stand-in.ts";
import { isoText } from "../facts/calendar.ts";
import { elementsToTarget, HorizonsError, parseHorizons } from "../index.ts";
import { CsvScanner } from "./scan.ts";

const KM = { "Output units": "KM-S" };
const LABELS = "JDTDB, Calendar Date (TDB), X, Y,";
const ROW = "2451545.0, A.D. 2000-Jan-01 12:00:00.0000, 1.5E+00, -2.5E+00,";
const VECTORS = report(LABELS, [ROW, ROW], KM);
const FIXED = report(
  " Date__(UT)__HR:MN     R.A._____(ICRF)_____DEC  L_Ap_Hour_Ang   ang-sep/v  T-O-M/MN_Illu%  New_(thing)  Cnst",
  [
    " 2026-Mar-21 00:00 Nm  12 00 30.00 -00 30 00.0  -00 15 00.000  1234.567/t  120.5/100.0000   12 34 56.7   Vir",
    "",
    ">..... Airmass Cut-off Requested .....<",
    " 2026-Mar-21 01:00     12 00 30.00 -00 30 00.0           n.a.      n.a./*   20.5/  9.0000         -1.5   Vir",
  ],
);
const firstRow = (...parts: Parameters<typeof report>) => parseHorizons(report(...parts)).rows[0];

test("cuts joined, sexagesimal and unknown columns of a fixed-width table", () => {
  expect(parseHorizons(FIXED).rows).toMatchObject([
    {
      sunMarker: "N",
      raDeg: 180.125,
      decDeg: -0.5,
      hourAngleH: -0.25,
      primarySeparationArcsec: 1234.567,
      primaryVisibility: "t",
      moonIlluminatedPercent: 100,
      "New_(thing)": "12 34 56.7",
      constellation: "Vir",
    },
    {
      hourAngleH: null,
      primarySeparationArcsec: null,
      moonIlluminatedPercent: 9,
      "New_(thing)": -1.5,
    },
  ]);
});

test.each([
  [
    "Date_(ZONE)_HR:MN",
    "2026-Mar-21 06:30",
    { "Time zone": "UT-03:30" },
    { time: new Date("2026-03-21T10:00Z") },
  ],
  ["Date_________JDTT", "2451545.000000000", {}, { calendarTt: "2000-01-01T12:00:00.000" }],
  ["Date__(UT)__HR:MN", "b2016-Feb-18 12:00", {}, { jdUt: 985128 }],
  ["Date__(UT)__HR:MN", "1582-Oct-04 12:00", {}, { jdUt: 2299160 }],
  ["Date__(UT)__HR:MN", "1582-Oct-14 12:00", { "Calendar mode": "Gregorian" }, { jdUt: 2299160 }],
])("reads %s %s", (label, time, header, expected) => {
  expect(firstRow(`${label}, , , r,`, [`${time}, , , 1.5,`], header)).toMatchObject(expected);
  expect(firstRow(`${label}      r`, [`${time} *m N- 1.5`], header)).toMatchObject({
    ...expected,
    nearSideMarker: "N",
    sunRangeAu: 1.5,
  });
});

test("reads vectors in UT, with their offset from TDB", () => {
  const record = [
    "2451545.0 = A.D. 2000-Jan-01 12:00:00.0000 UTC [del_T=  64.18 s]",
    " X =-1.0E+00 X_s= n.a.",
  ];
  expect(firstRow("JDUT \n  X  X_s", record, KM)).toEqual({
    time: new Date("2000-01-01T12:00Z"),
    jdUt: 2451545,
    tdbMinusUtS: 64.18,
    xKm: -1,
    X_s: null,
  });
});

test("writes a time on another scale as a Date would", () => {
  fc.assert(
    fc.property(fc.integer({ min: -2e14, max: 2e14 }), (ms) => {
      expect(`${isoText(ms)}Z`).toBe(new Date(ms).toISOString());
    }),
  );
});

test("an unknown column keeps digits that are too many for a number as text", () => {
  const digits = "9".repeat(400);
  expect(firstRow("JDTDB, New,", [`1.5, ${digits},`]).New).toBe(digits);
});

test("keeps columns with repeated or awkward labels", () => {
  const row = firstRow("JDTDB, Calendar Date (TDB), __proto__, __proto__,", [ROW], KM);
  expect(Object.entries(row).slice(2)).toEqual([
    ["__proto__", 1.5],
    ["__proto___2", -2.5],
  ]);
});

test("a hyperbola in km becomes a comet, unless it is around Earth", () => {
  const table = (center: string) =>
    parseHorizons(
      report(
        "JDTDB, Calendar Date (TDB), EC, QR, IN, OM, W, Tp, MA, A, PR,",
        [
          "2451545.0, A.D. 2000-Jan-01 12:00:00, 2, 149597870.7, 1, 2, 3, 2451500.5, 9, -1.5E8, 9.999999999999998E+99,",
        ],
        {
          "Center body name": center,
          "Output units": "KM-S, deg, Julian Day Number (Tp)",
          "Reference frame": "Ecliptic of J2000.0",
        },
      ),
    );
  expect(table("Sun (10)").rows[0].periodS).toBeNull();
  expect(elementsToTarget(table("Sun (10)"))).toMatchObject({
    form: "comet",
    perihelionAu: 1,
    perihelionMjdTt: 51500,
  });
  expect(() => elementsToTarget(table("Earth (399)"))).toThrow(/around Earth \(399\)/);
});

test("a table that the cut-offs emptied has no rows", () => {
  const reply = report("Date__(UT)__HR:MN, , , r,", [
    "",
    "No ephemeris meets criteria. Check:",
    "  airmass",
  ]);
  expect(parseHorizons(reply)).toMatchObject({ kind: "observer", rows: [] });
});

test("reads a file however it was saved", () => {
  for (const ending of ["\r\n", "\r", " \n"]) {
    expect(parseHorizons(`\uFEFF${FIXED.replaceAll("\n", ending)}`)).toEqual(parseHorizons(FIXED));
  }
  const fenced = ["```json", JSON.stringify({ result: FIXED }), "```", ""].join("\n");
  expect(parseHorizons(fenced)).toEqual(parseHorizons(FIXED));
});

test.each([
  [VECTORS.replace("-2.5E+00", "-2.5E+0x"), /Line 7: "-2.5E\+0x" is not a number/],
  [VECTORS.replace(" 1.5E+00, -2.5E+00,", " 1.5E+00,"), /Line 7: The row has 3 values/],
  [VECTORS.replace("2451545.0", "24515450"), /not a Julian date/],
  [FIXED.replace("Mar-21", "Mar-32"), /not a date/],
  [VECTORS.split("$$EOE")[0], /cut short/],
  [VECTORS + VECTORS, /more than one table/],
  [VECTORS.replace(LABELS, ""), /names the columns/],
  [ROW, /not a whole reply/],
  ['{"result": "cut', /not whole JSON/],
  ['{"signature": {"version": "2.0"}, "result": ""}', /version "2.0"/],
  ['{"spk": "AAAA", "spk_file_id": "1"}', /not an SPK file/],
  ["x".repeat(8193), /limit of 8192 characters/],
  ["\n".repeat(1_000_000), /at most 1000000 lines/],
  [report(`JDTDB${", X".repeat(256)}`, []), /the limit is 256/],
  [report("JDTDB, X", Array(100_001).fill("1,1")), /at most 100000 rows/],
])("refuses damaged reply %#", (reply, message) => {
  const expected = { name: "InputError", message: expect.stringMatching(message) };
  expect(() => parseHorizons(reply)).toThrow(expect.objectContaining(expected));
});

test.each([
  [{ error: "Something new went wrong." }, "Something new went wrong."],
  [{ result: "Projected output length (~99999) exceeds 90024 line max" }, "larger STEP_SIZE"],
  [{ result: "Horizons On-Line System News" }, "give -98"],
])("a refusal keeps its words: %j", (body, words) => {
  const parse = () => parseHorizons(JSON.stringify(body));
  expect(parse).toThrow(HorizonsError);
  expect(parse).toThrow(words);
});

test("every value survives each layout", () => {
  const value = fc
    .double({ min: -1e12, max: 1e12, noNaN: true })
    .filter((one) => Math.abs(one) > 1e-30);
  fc.assert(
    fc.property(value, value, (xKm, yKm) => {
      const [x, y] = [xKm, yKm].map((one) => one.toExponential(16).toUpperCase());
      const [jd, date] = ROW.split(", ");
      for (const row of [
        firstRow(LABELS, [`${jd}, ${date}, ${x}, ${y},`], KM),
        firstRow("JDTDB\n X\n Y", [`${jd} = ${date} TDB`, ` X =${x}`, ` Y =${y}`], KM),
        firstRow("JDTDB\n X Y", [`${jd} = ${date} TDB`, ` ${x} ${y}`], KM),
      ])
        expect(row).toMatchObject({ xKm, yKm });
    }),
  );
});

function scanCsv(line: string, count: number): (string | number)[] | undefined {
  const scanner = new CsvScanner(count);
  if (!scanner.scan(line)) return undefined;
  return Array.from(scanner.numbers, (value, at) =>
    Number.isNaN(value) ? scanner.text(at) : value,
  );
}

test("the quick scan gives a cell's own text, or exactly what Number makes of it", () => {
  const decimal = fc.stringMatching(/^ ?-?\d{0,3}\.?\d{0,16}(E[+-][0-2]\d)?$/);
  const junk = fc.stringMatching(/^[ \d.E+-]{0,6}$/);
  fc.assert(
    fc.property(fc.array(fc.oneof(decimal, decimal, junk), { minLength: 1 }), (texts) => {
      const cells = scanCsv(`${texts.join()},`, texts.length);
      expect(cells).toEqual(
        texts.map((text, at) => (typeof cells[at] === "number" ? Number(text) : text)),
      );
    }),
    { numRuns: 1000 },
  );
  expect(scanCsv(" -1.25E+01,n.a.,", 2)).toEqual([-12.5, "n.a."]);
  expect([1, 3].map((count) => scanCsv("1,2,", count))).toEqual([undefined, undefined]);
});

test("a damaged reply gives a typed error, or rows without NaN", () => {
  const damage = fc.tuple(
    fc.constantFrom(VECTORS, FIXED),
    fc.nat(600),
    fc.nat(5),
    fc.string({ maxLength: 3 }),
  );
  fc.assert(
    fc.property(damage, ([reply, at, length, text]) => {
      try {
        const { rows } = parseHorizons(reply.slice(0, at) + text + reply.slice(at + length));
        return !rows.flatMap(Object.values).some((cell) => Number.isNaN(cell?.valueOf()));
      } catch (error) {
        return error instanceof AeonError;
      }
    }),
    { numRuns: 1000 },
  );
});

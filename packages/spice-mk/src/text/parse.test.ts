import { hasReference, referenceText } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { data } from "../../test/kernels.ts";
import { checkTextKernel, KernelSyntaxError, listKernels, parseTextKernel } from "../index.ts";
import { writeMetaKernel } from "./write.ts";

const variablesOf = (content) => Object.fromEntries(parseTextKernel(content).variables);
const issuesOf = (content) => checkTextKernel(content).map(({ line, code }) => `${line} ${code}`);

// The expected values are CSPICE N0067's.
test.each([
  ["A = 1 2,,3", { A: [1, 2, 3] }],
  ["A=(1D3 1d3 .5 5. +5\n-PI 1e E3)", { A: [1000, 1000, 0.5, 5, 5, -Math.PI, 1, 1000] }],
  ["A += 1\nA+=2\nA+ = 3", { A: [1, 2], "A+": [3] }],
  ["A = 1\nA = 'now text'", { A: ["now text"] }],
  ["A = ( ' it''s  ', ' ', 'a\tb', '(=)' )", { A: [" it's", "", "a b", "(=)"] }],
  ["A = ( 1\n\\begintext\nB = 5\n  \\begindata \n2 )", { A: [1, 2] }],
  ["A = @1972-JAN-1 @1-JAN-1972 @JAN-1-1972 @1972JAN01", { A: Array(4).fill(-883656000) }],
  ["A = @2000-01-01T12:00:00 @2000-JAN-01/12:00 @JD2451545.0", { A: [0, 0, 0] }],
  ["A = @2000-001T00:00 @02-03-2004 @31-JAN-1987-12:00", { A: [-43200, 129038400, -407635200] }],
])("reads %j", (text, expected) => {
  expect(variablesOf(data(text))).toEqual(expected);
  expect(issuesOf(data(text))).toEqual([]);
});

test.each([
  ["A = ( )", "2 no-value"],
  ["A = 1 # note", "2 bad-value"],
  ["A = 1e400", "2 bad-value"],
  ["A = 0x10", "2 bad-value"],
  ["A = ( (1) )", "2 bad-value"],
  ["A = 1\n2", "3 bad-assignment"],
  ["A = ( 1\n'a' )", "3 mixed-types"],
  ["A = 1\nA += 'a'", "3 mixed-types"],
  ["A = ''", "2 empty-string"],
  ["A = @2000-01", "2 bad-date"],
  ["A = @2000-FOO-01", "2 bad-date"],
  ["A = ( 1\nB = 2", "3 unclosed-list"],
  [`${"N".repeat(33)} = 1`, "2 long-name"],
])("refuses %j", (text, issue) => {
  expect(issuesOf(data(text))).toEqual([issue]);
  expect(() => parseTextKernel(data(text), "a.tk")).toThrow(`a.tk:${Number.parseInt(issue, 10)}: `);
});

// The seconds are CSPICE's. The first date is in DART's frames kernel.
test.each([
  ["13201B.C.-MAY-06-00:00:00.000", -479654827200],
  ["17191A.D.-MAR-15", 479387937600],
  ["15-MAR-44BC/12:30", -64464507000],
  ["1B.C.-JAN-01", -63113947200],
  ["18A.D.-JUN-3", -62532648000],
  ["5BC-FEB-29", -63235080000],
])("reads the era of @%s", (date, seconds) => {
  expect(variablesOf(data(`A = @${date}`))).toEqual({ A: [seconds] });
  expect(issuesOf(data(`A = @${date}`))).toEqual([]);
});

const long = "x".repeat(81);
test.each([
  [data(`A = ${" ".repeat(126)}12345`), "2 long-line", [12345]],
  [data(`A = '${long}'`), "2 long-string", [long]],
  ["\\begindata\nA = 1", "2 no-final-newline", [1]],
  [`\uFEFF${data("A = 1")}`, "1 byte-order-mark", [1]],
  [Buffer.from(`\uFEFF${data("A = 1")}`), "1 byte-order-mark", [1]],
  [Buffer.from(`\uFEFF${data("A = 1")}`, "utf16le"), "1 utf-16", [1]],
  ["\\begindata A = 1\n", "1 shared-marker", [1]],
  ["KPL/MK \\begindata\n\nA = 1\n", "1 shared-marker", [1]],
  [`${data("A = 1")}\\begintext\n#\\begindata\nA = 2\n`, "4 shared-marker", [1]],
  [data("A = 'open,"), "2 unclosed-string", ["open"]],
  [data("A = (1) B = 2"), "2 ignored-text", [1]],
  [data("A = ( 1"), "3 unclosed-list", [1]],
  [data("A =\u00a01"), "2 unusual-blank", [1]],
  [data("A = @2016-02-30"), "2 doubtful-date", [510062400]],
])("reads what was meant and warns: %# %s", (content, issue, values) => {
  expect(variablesOf(content)).toEqual({ A: values });
  expect(issuesOf(content)).toEqual([issue]);
});

test("what CSPICE does not lose gets no warning", () => {
  const text = `\uFEFFKPL/FK\n${"words ".repeat(40)}\n\\begindata starts data.\n${data("A = 1")}\\begintext`;
  expect(issuesOf(text)).toEqual([]);
});

test.each(["\r\n", "\r"])("lines may end in %j", (ending) => {
  const kernel = parseTextKernel(`KPL/FK\n\nAbout\n${data("A = 1")}`.replaceAll("\n", ending));
  expect(kernel).toMatchObject({ comments: "About", assignments: [{ values: [1], line: 5 }] });
});

test("what is no kernel is called what it is", () => {
  expect(() => parseTextKernel("<html><title>404 Not Found</title>")).toThrow(/HTML page.*404/);
  expect(() => parseTextKernel("")).toThrow("empty");
  expect(() => parseTextKernel("DAF/SPK \0")).toThrow("binary");
  expect(() => parseTextKernel(" ".repeat(2 ** 24 + 1))).toThrow("16 MiB");
  expect(() => parseTextKernel("\n".repeat(1_000_001))).toThrow("1000000 lines");
  expect(() => parseTextKernel(data(`A = ${"1 ".repeat(500_000)}`))).toThrow(
    "500000 names and values",
  );
});

test("what is written is read back", () => {
  const strings = fc.array(fc.stringMatching(/^[ -~]{0,59}[!-~]$/), { minLength: 1 });
  const numbers = fc.array(fc.double({ min: 1e-300, max: 1e300, noNaN: true }), { minLength: 1 });
  const variables = fc.dictionary(fc.stringMatching(/^[\w/-]{1,32}$/), fc.oneof(strings, numbers));
  fc.assert(
    fc.property(variables, (given) => {
      expect(variablesOf(writeMetaKernel("", Object.entries(given)))).toEqual(given);
    }),
  );
});

test("any soup of tokens is read or refused with a line number", () => {
  const tokens = [..."A=()', \n+@-.1e", "\\begintext", "\\begindata", "JAN", "2000"];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...tokens), { maxLength: 30 }), (soup) => {
      try {
        const values = Object.values(variablesOf(data(`A = ${soup.join("")}`))).flat();
        expect(values.every((value) => value === `${value}` || Number.isFinite(value))).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(KernelSyntaxError);
        expect(error.message).toMatch(/^kernel:\d+: /);
      }
    }),
  );
});

describe.skipIf(!hasReference)("real kernels, with CSPICE's counts", () => {
  const read = (name) => parseTextKernel(referenceText(`spice/${name}`));

  test.each([
    ["text/naif0012.tls", 5],
    ["text/pck00011.tpc", 528],
    ["text/gm_de440.tpc", 115],
    ["bepicolombo/kernels/fk/bc_mpo_v23.tf", 828],
    ["bepicolombo/kernels/ik/bc_mpo_serena_v05.ti", 334],
    ["bepicolombo/kernels/sclk/bc_mpo_step_20200713.tsc", 10],
  ])("%s has %i variables and no warning", (name, count) => {
    expect(read(name)).toMatchObject({ variables: { size: count }, warnings: [] });
  });

  test.each([
    ["bc_plan.tm", 70],
    ["MEX_OPS.TM", 202],
    ["solo_ANC_soc-flown-mk.tm", 412],
    ["insight_v08.tm", 26],
    ["static_kernels.tm", 15],
    ["flyby-main.tm", 12],
  ])("%s lists %i kernels", (name, count) => {
    expect(listKernels(read(`mk/${name}`)).entries).toHaveLength(count);
  });
});

test("a clock's coefficients get the doubles that CSPICE reads, and others the nearest", () => {
  const words = "( 3.8385987216952E+13 5.9324586565924E+08 -9.9999324669703E-01 )";
  const { variables } = parseTextKernel(
    `\\begindata\nSCLK01_COEFFICIENTS_9 = ${words}\nA = ${words}\n`,
  );
  expect(variables.get("SCLK01_COEFFICIENTS_9")).toEqual([
    38385987216951.99, 593245865.65924, -0.99999324669703,
  ]);
  expect(variables.get("A")).toEqual([38385987216952, 593245865.65924, -0.99999324669703]);
});

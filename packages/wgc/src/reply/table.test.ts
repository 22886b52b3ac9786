import fc from "fast-check";
import { expect, test } from "vitest";
import { column, finderTable } from "../../test/server.ts";
import { readTable } from "./table.ts";
import { readTime } from "./time.ts";

test("only UTC becomes a Date", () => {
  expect(readTime("2030-01-01 00:00:00.000001 TDB", {})).toEqual({
    text: "2030-01-01 00:00:00.000001 TDB",
    system: "TDB",
    iso: "2030-01-01T00:00:00.000001",
  });
  expect(readTime("2451545.0 JD TT", { system: "UTC" }).date).toBeUndefined();
  expect(readTime(2_451_545, { system: "UTC", format: "SECONDS_PAST_J2000" }).date).toBeUndefined();
});

test.each([
  ["2030-01-01 23:59:59.999900 UTC", "2030-01-02T00:00:00.000Z"],
  ["2016-12-31 23:59:60.500000 UTC", "2016-12-31T23:59:59.999Z"],
  ["2030-02-30 00:00:00.000000 UTC", undefined],
])("the Date of %s is %s", (text, date) => {
  expect(readTime(text, {}).date?.toISOString()).toBe(date);
});

test("a clock string is no decimal number", () => {
  const { rows } = readTable(finderTable(["17.040", "18.100", 1]), {
    system: "SPACECRAFT_CLOCK",
    format: "SPACECRAFT_CLOCK_STRING",
  });
  expect(rows[0].START_TIME).toEqual({ text: "17.040", system: "SPACECRAFT_CLOCK" });
});

test("a search that finds nothing has no windows, and one with a bad date has no list", () => {
  expect(readTable(finderTable()).windows).toEqual([]);
  expect(readTable(finderTable(["soon", "later", 1])).windows).toBeUndefined();
});

test("odd cells, repeated ids and cells without a column are all kept", () => {
  const columns = [column("X"), column("X"), column("__proto__")];
  expect(readTable({ columns, rows: [["1.5", "1e999", 2, 3], [""]] }).rows).toEqual([
    { X: 1.5, X_2: "1e999", __proto___3: 2, COLUMN_4: 3 },
    { X: null, X_2: null, __proto___3: null, COLUMN_4: null },
  ]);
});

test("no table makes the reader fail or drop a cell", () => {
  const described = fc.oneof(fc.jsonValue(), fc.constantFrom(column("DATE"), column("X")));
  fc.assert(
    fc.property(fc.array(described), fc.array(fc.array(fc.jsonValue())), (columns, rows) => {
      const table = readTable({ columns, rows });
      const filled = (cells) => cells.filter((cell) => cell !== null && cell !== "").length;
      expect(table.rows.map((row) => filled(Object.values(row)))).toEqual(rows.map(filled));
    }),
    { seed: 1 },
  );
});

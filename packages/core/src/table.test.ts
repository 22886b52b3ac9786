import { expect, test } from "vitest";
import { csvLine, formatTable, toCsv } from "./table.ts";

const table = {
  columns: [{ name: "name" }, { name: "dec", unit: "deg" }],
  rows: [
    { name: 'a, "b"', dec: -0.5 },
    { name: "c", dec: null },
  ],
};

test("writes CSV and aligned text", () => {
  expect(toCsv(table)).toBe('name,dec\n"a, ""b""",-0.5\nc,\n');
  expect(formatTable(table)).toBe('name    dec (deg)\na, "b"       -0.5\nc');
});

test("keeps formulas as text, and signed figures as they are", () => {
  expect(csvLine(["=cmd|'/c calc'!A1", "@SUM(A1)", "-2+cmd", " +A1"])).toBe(
    "'=cmd|'/c calc'!A1,'@SUM(A1),'-2+cmd,' +A1",
  );
  expect(csvLine([-1e-7, "-12.5", "-00:30:00", "+05 30 00", [-1, -2e-9]])).toBe(
    "-1e-7,-12.5,-00:30:00,+05 30 00,-1 -2e-9",
  );
});

test("lets no control character into CSV but tabs and line endings", () => {
  expect(csvLine(["\x1b[2Ja\x9b1m\x07", "a\rb", "a\r\nb\tc", "\x1b=A1"])).toBe(
    ` [2Ja 1m ,a b,"a\r\nb\tc",' =A1`,
  );
});

import { expect, test } from "vitest";
import { readTyped } from "./typed.ts";

async function read(...lines: string[]) {
  const { targets, remarks } = await readTyped(lines.join("\n"), {});
  return {
    targets: targets.map(({ name, raDeg }) => [name, raDeg && Math.round(raDeg)]),
    errors: remarks.filter(({ severity }) => severity === "error").map(({ message }) => message),
  };
}

test("each line may have a form of its own", async () => {
  const { targets, errors } = await read(
    "M42 05:35:17 -05:23:28",
    "M1",
    "moon",
    "NGC 104 00 24 05 -72 04 53",
    "bad 25:00:00 +10:00:00",
    "M 45, 56.75, 24.1167",
    "100.1 22.0",
  );
  expect(targets).toEqual([
    ["M42", 84],
    ["NGC 104", 6],
    ["M 45", 57],
    ["line 7", 100],
    ["Moon", undefined],
  ]);
  expect(errors).toEqual([
    expect.stringMatching(/^Typed, line 2: No position was found in "M1"/),
    expect.stringMatching(/^Typed, line 5: /),
  ]);
});

test("a header governs every line, also beside one that does not fit it", async () => {
  const { targets, errors } = await read("name,ra_hours,dec", "A,5.6,10", "B 05:35:17 -05:23:28");
  expect(targets).toEqual([["A", 84]]);
  expect(errors).toHaveLength(1);
});

test("a name among positions is said not to be looked up", async () => {
  const { errors } = await read("M42 05:35:17 -05:23:28", "Vega");
  expect(errors).toEqual([expect.stringMatching(/line 2: "Vega" .* looks up no names/)]);
});

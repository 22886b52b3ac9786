import { expect, test } from "vitest";
import * as z from "zod";
import { inspect } from "./parse.ts";

test("a flood is refused on its first values, and a huge valid list is read whole", () => {
  let seen = 0;
  const schema = z.object({ list: z.array(z.array(z.number().refine((n) => ++seen && n > 0))) });
  const filled = (n) => ({ list: Array.from({ length: 200 }, () => Array(500).fill(n)) });
  expect(inspect(schema, filled(0)).issues).toMatchObject([{ code: "too-many-issues" }]);
  expect(seen).toBeLessThan(40_000);
  expect(inspect(schema, filled(1)).value.list.flat()).toHaveLength(100_000);
});

test("a value that holds itself gets a verdict", () => {
  const loop = {};
  Object.assign(loop, { a: loop, b: [loop, loop] });
  expect(inspect(z.object({ a: z.number() }), loop).ok).toBe(false);
});

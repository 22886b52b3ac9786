import { expect, it } from "vitest";
import { readTargetBatches, readTargets } from "./read.ts";

async function all<Item>(items: AsyncIterable<Item>, found: Item[] = []): Promise<Item[]> {
  for await (const item of items) found.push(item);
  return found;
}

const stars = (count: number): string =>
  Array.from({ length: count }, (_, at) => `star ${at},${at % 360}.25,-0.5\n`).join("");

it("gives the rows of readTargets, and ends a batch at each problem", async () => {
  const list = `name,ra,dec\n${stars(300)}M31,tbd,tbd\n${stars(5000)}M33,400.25,1.25\n`;
  const batches = await all(readTargetBatches(list));
  expect(batches.flat()).toEqual(await all(readTargets(list)));
  expect(batches.length).toBeLessThan(100);
  const problemLines = batches.flatMap((rows) => rows.slice(-1).filter(({ problem }) => problem));
  expect(problemLines.map(({ line }) => line)).toEqual([302, 5303]);
});

it("gives the rows before a fault that ends the list", async () => {
  const batches: unknown[][] = [];
  const list = `name,ra,dec\n${stars(300)}${"x".repeat(70_000)}\n`;
  await expect(all(readTargetBatches(list), batches)).rejects.toThrow("Line 302 is longer");
  expect(batches.flat()).toHaveLength(300);
});

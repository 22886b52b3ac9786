import { afterEach, expect, test, vi } from "vitest";
import * as z from "zod";
import { inspector } from "./inspector.ts";

afterEach(() => vi.unstubAllGlobals());

/** Runs a new inspector so many times where code cannot be generated, and counts its attempts. */
function attemptsIn(uses: number): number {
  const generate = vi.fn(function refuse() {
    throw new EvalError("The content security policy forbids it.");
  });
  const schema = z.array(z.number().min(1));
  const inspect = inspector(() => schema);
  vi.stubGlobal("Function", generate);
  const verdicts = Array.from({ length: uses }, (_, use) => inspect([use % 2]).ok);
  vi.unstubAllGlobals();
  expect(verdicts).toEqual(verdicts.map((_, use) => use % 2 === 1));
  return generate.mock.calls.length;
}

test("a few checks compile nothing", () => expect(attemptsIn(10)).toBe(0));

test("many checks try to compile once, and go on if that is forbidden", () => {
  expect(attemptsIn(200)).toBe(1);
});

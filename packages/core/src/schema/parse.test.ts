import { expect, test } from "vitest";
import * as z from "zod";
import { formatIssue } from "../issue.ts";
import { numeric, timeField } from "./fields.ts";
import { inspect, parseReply } from "./parse.ts";

const schema = z.strictObject({
  name: z.string().min(1),
  start: timeField(),
  steps: z.array(
    z.discriminatedUnion("kind", [
      z.strictObject({ kind: z.literal("wait"), seconds: numeric(z.number().min(1).max(9)) }),
      z.strictObject({ kind: z.literal("stop") }),
    ]),
  ),
});

test("explains every problem, and keeps what could be read", () => {
  const steps = [
    { kind: "wait", seconds: "2" },
    { kind: "wait", seconds: 10, secnods: 1 },
    { kind: "stpo" },
  ];
  const { value, issues } = inspect(schema, { name: 5, steps });
  expect(issues.map(formatIssue)).toEqual([
    "name: name must be text, not 5.",
    "start: start is missing.",
    "steps[1].seconds: seconds is 10; it must be from 1 to 9.",
    'steps[1].secnods: Unknown key "secnods". Did you mean "seconds"?',
    'steps[2].kind: kind cannot be "stpo". Did you mean "stop"? Choose from: wait, stop.',
  ]);
  expect(value).toEqual({ steps: [{ kind: "wait", seconds: 2 }, { kind: "wait" }, undefined] });
});

test("offers false and 0 as choices", () => {
  expect(inspect(z.literal([false, 0, ""]), 1).issues[0].suggestion).toBe("Choose from: false, 0.");
});

test.each([10_001, 300_000])("sums up a flood of %i problems", (count) => {
  const { issues } = inspect(z.array(z.array(z.string())), [Array(count).fill(0)]);
  expect(issues).toMatchObject([{ code: "too-many-issues" }]);
});

test("names the field in which a reply differs", () => {
  expect(() => parseReply(z.object({ id: z.number() }), { id: "x" }, "demo")).toThrow(
    'The reply of demo is not what Aeon expects. id: id must be a number, not "x".',
  );
});

import { expect, test } from "vitest";
import { keysOf, lostOfRun } from "./keys.ts";

const run = (json, code = 0) => ({ id: "t", command: "c", code, keys: keysOf(json) });
const error = { error: { name: "InputError", message: "" } };

test.each([
  [run({ a: { b: 1 }, c: 1 }), run({ c: 1 }), ["$.a is gone"]],
  [run([{ a: 1 }, { b: null }]), run([{ a: 1 }]), ["$[].b is gone"]],
  [run({ a: 1 }), run({ a: "1" }), ["$.a was number, and is now string"]],
  [run([]), run({ rows: [] }), ["$ was list, and is now object"]],
  [run({ a: 1 }), run(error, 2), ["now fails in t"]],
  [run({ a: 1 }), run({ b: 1 }, 3), ["now fails in t"]],
  [run({ valid: true }), run({ valid: false }, 1), []],
  [run({ a: 1 }), undefined, ["was not reached in t"]],
  [run(error, 2), run({ error: { name: "" } }, 2), ["$.error.message is gone"]],
  [run(error, 2), run(error, 3), ["exits 3, not 2, in t"]],
  [run({ a: 1, b: null }), run({ a: 2, b: "", c: 3 }), []],
  [run({ valid: false, issues: [{ code: "" }] }, 1), run({ valid: true, issues: [] }), []],
  [run({ valid: false, issues: [] }, 1), run({ id: 1 }), []],
  [run(error, 2), run({ a: 1 }), []],
])("comparison %# of two runs", (then, now, losses) => {
  expect(lostOfRun(then, now)).toEqual(losses);
});

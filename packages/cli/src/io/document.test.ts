import { InputError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseDocument } from "./document.ts";

test.each([
  [
    "a.json",
    '// note\r\n{\r\n  "a": [1, /* two */ 2,\r\n    { "b": 3, },],\r\n}',
    { line: 4, column: 7 },
  ],
  ["stdin", '{\n\u00a0\u00a0"a": [1, 2,\n{"b": 3}]}', { line: 3, column: 2 }],
  ["stdin", '```json\n{"$schema": "x", "a": [1, 2,\n{"b": 3}]}\n```\n', { line: 3, column: 2 }],
  ["a.yaml", "a:\n\u00a0- 1\n -\u00a02\n - b:\u00a03", { line: 4, column: 4 }],
  ["a.yaml", "# note\na:\n  - 1\n  - 2\n  - b: 3\n", { line: 5, column: 5 }],
])("reads %s, and finds a value's place", async (name, text, place) => {
  const { value, locate } = await parseDocument(name, text);
  expect(value).toEqual({ a: [1, 2, { b: 3 }] });
  expect(locate(["a", 2, "b"])).toEqual(place);
  expect(locate(["a", 2, "absent", 0]).line).toBe(place.line);
});

test.each([
  ["a.json", " \n", "a.json is empty."],
  ["a.json", '{\n "a": [1, {"b', "a.json:2:12: The JSON stops before its end."],
  ["a.json", '{"a": [1]', "stops before its end"],
  ["a.json", '{"a": 1\n "b": 2}', "a.json:2:2: This is not valid JSON: comma expected"],
  ["a.json", "{'a': 1}", "straight double quotes"],
  ["a.json", '{"a": 1, "a": 2}', 'The key "a" is given twice.'],
  ["a.json", "[".repeat(100_000), "more than 64 levels"],
  ["a.json", `[${"{},".repeat(400_000)}]`, "400000 objects and lists"],
  ["a.yaml", "a: 1\n b: 2", "This is not valid YAML"],
  ["a.json", "<!DOCTYPE html><html>", "a web page"],
  ["a.yaml", "[".repeat(1000), "more than 64 levels"],
  ["a.yaml", "a: 1\na: 2", 'a.yaml:2:1: The key "a" is given twice.'],
  ["a.yaml", "a: 1\n---\na: 2", "second YAML document"],
  ["a.yaml", "&a [*a]", "aliases"],
])("refuses %s %#", (name, text, words) =>
  expect(parseDocument(name, text)).rejects.toThrow(words),
);

test("reads back any value, and refuses any cut of it", () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue({ maxDepth: 3 }), fc.nat(), async (inner, cut) => {
      const text = JSON.stringify({ inner }, null, 1);
      for (const [name, source] of [
        ["a.json", text],
        ["a.yaml", stringify(JSON.parse(text))],
      ]) {
        expect(JSON.stringify((await parseDocument(name, source)).value, null, 1)).toBe(text);
      }
      await expect(parseDocument("a.json", text.slice(0, cut % text.length))).rejects.toThrow(
        InputError,
      );
    }),
  ));

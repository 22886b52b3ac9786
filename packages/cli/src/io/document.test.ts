import { InputError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import { parseDocument } from "./document.ts";

/** Makes YAML long enough for the other parser. */
const PADDING = `\n#${" ".repeat(2 ** 16)}`;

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
  ["a.yaml", `a:\n  - 1\n  - !!int "2"\n  - "b": 3${PADDING}`, { line: 4, column: 5 }],
  [
    "a.yaml",
    `a: !!python/tuple [\r\n 1, 2,\r\n  {<<: {},b: 3 }\r\n]${PADDING}`,
    { line: 3, column: 11 },
  ],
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
  ["a.json", `{${Array.from({ length: 101_000 }, (_, key) => `"${key}":1`)}}`, "different keys"],
  ["a.json", `[${'{"1000":1},'.repeat(2001)}]`, "numbers for keys"],
  ["a.json", '["a\\q"]', "invalid escape"],
])("refuses %s %#", async (name, text, words) => {
  await expect(parseDocument(name, text)).rejects.toThrow(words);
  if (name === "a.yaml") await expect(parseDocument(name, text + PADDING)).rejects.toThrow(words);
});

test("keeps __proto__ as a key like any other", async () => {
  const { value } = await parseDocument("a.json", '{"__proto__": {"a": 1}}');
  expect([Object.keys(value), value.a]).toEqual([["__proto__"], undefined]);
});

test("refuses long YAML that is a flood, or that its aliases would make one", async () => {
  await expect(parseDocument("a.yaml", "-\n".repeat(500_001))).rejects.toThrow("keys and items");
  const levels = Array.from({ length: 40 }, (_, at) => `- &a${at + 1} [*a${at}, *a${at}]\n`);
  const text = `- &a0 x\n${levels.join("")}${PADDING}`;
  await expect(parseDocument("a.yaml", text)).rejects.toThrow("more than 16 MiB");
});

test("reads as JSON.parse does whatever that reads, and refuses the rest with a place", () => {
  const piece = fc.constantFrom(...'[ ] { } , : " \\ "a" 1 0 - . e true nul \t'.split(" "));
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
    const text = `[${pieces.join("")}]`;
    const ours = await parseDocument("a.json", text).catch((error) => error);
    const theirs = await Promise.resolve(
      text.replace(/(?<=[^[{,\s]\s*),(?=\s*[\]}][\]},\s]*$)/g, ""),
    )
      .then(JSON.parse)
      .catch(() => undefined);
    if (theirs) expect(ours.value).toEqual(theirs);
    else expect(ours.message).toMatch(/^a\.json:1:\d+: /);
  });
  return fc.assert(property, { seed: 1, numRuns: 500 });
});

test("reads back any value, and refuses any cut of it", () =>
  fc.assert(
    fc.asyncProperty(fc.jsonValue({ maxDepth: 3 }), fc.nat(), async (inner, cut) => {
      const text = JSON.stringify({ inner }, null, 1);
      for (const [name, source] of [
        ["a.json", text],
        ["a.yaml", stringify(JSON.parse(text))],
        ["a.yaml", stringify(JSON.parse(text)) + PADDING.slice(1)],
      ]) {
        expect(JSON.stringify((await parseDocument(name, source)).value, null, 1)).toBe(text);
      }
      await expect(parseDocument("a.json", text.slice(0, cut % text.length))).rejects.toThrow(
        InputError,
      );
    }),
  ));

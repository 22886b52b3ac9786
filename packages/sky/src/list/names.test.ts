import { InputError } from "@aeon/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readTargets } from "./read.ts";

async function namesIn(text, options = { takesNames: true }) {
  const found = [];
  for await (const { name, target, problem } of readTargets(text, options)) {
    found.push(name ?? target?.kind ?? problem);
  }
  return found;
}

test.each([
  "M 42\nNGC 253\n",
  "# tonight\r\nM 42  # the nebula\r\n\r\n- NGC 253",
  "Target name\nM 42\nNGC 253\n",
  'Mag,Object,Notes\n4.0,M 42,"big, bright"\n7.1,NGC 253,\n',
  "Target   Vmag\nM 42     4.0\nNGC 253  7.1\n",
  "name mag\nM 42 4.0\nNGC 253 7.1\n",
  "sep=,\nOur list\n\nname,mag\nM 42,4.0\nNGC 253,7.1\n",
  "M 42,cluster\nNGC 253,galaxy\n",
  "1,M 42\n2,NGC 253\n",
  "name,ra,dec\nM 42,,\nNGC 253\n",
  "Messier;NGC\nM 42;\n;253\n",
  '[{"name": "M 42"}, {"name": "NGC 253"}]',
  "- name: M 42\n- name: NGC 253\n",
  ";star, mass, radius\nM 42, 1.5, 2.5\nNGC 253, 1.1, 0.9\n",
  '<ol>\n<li><a href="m42">M 42</a></li>\n<li>NGC 253\n</ol>',
  '{"source": "our notes", "byNumber": {"1": {"id": "M 42"}, "2": {"id": "NGC 253"}}}',
  '{"version": 2, "objects": [{"name": "M 42"}, {"name": "NGC 253"}]}',
  "# ngc, mag, messier\n, 4.0, M 42\n253, 7.1,\n",
])("reads the names of %j", async (text) => {
  expect(await namesIn(text)).toEqual(["M 42", "NGC 253"]);
});

test("a name that holds coordinates, or a word of a header, is still a name", async () => {
  const names = ["Barnard's Star", "2MASS J04151954-0935066", "PSR B0950+08", "BD+20 307"];
  expect(await namesIn(names.join("\n"))).toEqual(names);
});

test("a row's own coordinates stand, and so does a fault in them", async () => {
  const rows = await namesIn("name,ra,dec\nA,100,20\nB,,\nC,100,99\n");
  expect(rows).toEqual(["sidereal", "B", expect.stringContaining("99")]);
});

test("a row's number is not taken for a minor planet's", async () => {
  expect(await namesIn("id,mag\n1,3\n")).toEqual([expect.stringContaining("only a number")]);
  expect(await namesIn("433\n99942\n")).toEqual(["433", "99942"]);
});

test("names are taken only on request", async () => {
  await expect(namesIn("name\nM42\n", {})).rejects.toThrow(InputError);
});

test("any text gives rows or an InputError", async () => {
  const piece = fc.constantFrom("name", "M 42", ",", "\n", "  ", "#", '"', "\t", "7", "NGC");
  const property = fc.asyncProperty(fc.array(piece), async (pieces) => {
    const outcome = await namesIn(pieces.join("")).catch((error) => error);
    return Array.isArray(outcome) || outcome instanceof InputError;
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

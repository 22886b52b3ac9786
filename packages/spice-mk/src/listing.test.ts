import { expect, test } from "vitest";
import { data } from "../test/kernels.ts";
import { checkTextKernel, findRemotes, listKernels, parseTextKernel } from "./index.ts";

const list = (symbols, values, kernels, overrides) =>
  listKernels(
    parseTextKernel(
      data(`PATH_SYMBOLS = ${symbols}`, `PATH_VALUES = ${values}`, `KERNELS_TO_LOAD = ${kernels}`),
    ),
    overrides,
  ).entries.map(({ path }) => path);

test("pieces are joined before symbols are replaced", () => {
  expect(list("'K'", "'/lo+' 'ng'", "'$+' 'K/a' 'b+'")).toEqual(["/long/a", "b"]);
});

test("the longest symbol wins, then the first, and values are not scanned again", () => {
  expect(list("'A' 'AB' 'A'", "'d' '$A' 'z'", "'$AB/x' '$AC/$A' '$X'")).toEqual([
    "$A/x",
    "dC/d",
    "$X",
  ]);
});

test("backslashes part folders", () => {
  expect(list("'K'", "'..\\data'", "'$K\\spk\\a.bsp'")).toEqual(["../data/spk/a.bsp"]);
});

test("overrides match in any case, also a symbol that is used but never set", () => {
  expect(list("'ROOT'", "'a'", "'$ROOT/$MORE/x'", { root: "b", MORE: "c" })).toEqual(["b/c/x"]);
  expect(() => list("'ROOT'", "'a'", "'$ROOT/x'", { ROOF: "b" })).toThrow('Did you mean "ROOT"?');
});

test("a list that makes no sense, or is past a limit, is refused", () => {
  expect(() => list("'A' 'B'", "'a'", "'x'")).toThrow("2 PATH_SYMBOLS but 1 PATH_VALUES");
  expect(() => list("'A'", "'a'", "1")).toThrow("quoted strings");
  expect(() => list("'A'", "'a'", "'x' ".repeat(5001))).toThrow("more than 5000");
  expect(() => list("'A'", `'${"a".repeat(600)}'`, "'$A$A'")).toThrow("over 1024");
  expect(() => listKernels(parseTextKernel(data("A = 1")))).toThrow("not a metakernel");
});

test("a check finds a symbol with no value", () => {
  const issues = checkTextKernel(data("PATH_SYMBOLS = 'A'", "KERNELS_TO_LOAD = 'x'"));
  expect(issues).toMatchObject([{ severity: "error", code: "bad-list", line: 3 }]);
});

test("remotes come from comments and strings, once each and without punctuation", () => {
  const text = `See (https://a.test/k/), https://a.test/k/ or ftp://b.test/k.\n${data("U = 'http://c.test'")}`;
  expect(findRemotes(parseTextKernel(text))).toEqual([
    "https://a.test/k/",
    "ftp://b.test/k",
    "http://c.test",
  ]);
});

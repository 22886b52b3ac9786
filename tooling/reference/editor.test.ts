import { join } from "node:path";
import ts from "typescript";
import { beforeAll, expect, test } from "vitest";
import { keepFieldComments } from "./field-comments.ts";
import { root } from "./packages.ts";
import { readConfig } from "./public-types.ts";

const MISTAKES = [
  ["exposure_time: 30", "Property 'extra_params' is missing"],
  ["exposure_time: 30, extra_params: { ...times, exposure_time_z: undefined }", "'undefined'"],
  ["exposure_time: 30, filter: 'rp', extra_params: times", "'filter' does not exist"],
  ["exposure_time: 30, mode: 'FAST', extra_params: times", '"MUSCAT_FAST" | "MUSCAT_SLOW"'],
  ["exposure_time: 30, extra_params: three", "Property 'exposure_time_z' is missing"],
];

const script = join(root, "examples/muscat.ts");
const source = `import { observe } from "@aeon/lco";
const target = { type: "ICRS", name: "M42", ra: 83.8, dec: -5.4 } as const;
const three = { exposure_time_g: 1, exposure_time_r: 1, exposure_time_i: 1 };
const times = { ...three, exposure_time_z: 1 };
${MISTAKES.map(([fields]) => `observe("2M0-SCICAM-MUSCAT", { target, exposures: [{ ${fields} }] });`).join("\n")}`;

let program: ts.Program;
beforeAll(() => {
  const { options } = readConfig("tooling/config/tsconfig.declarations.json");
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === script ? source : ts.sys.readFile(path));
  program = ts.createProgram(
    [script, join(root, "packages/wgc/src/request/series.ts")],
    { ...options, noCheck: false },
    host,
  );
});

test("a wrong MuSCAT exposure gives a short error that names the mistake", () => {
  const messages = program
    .getSemanticDiagnostics(program.getSourceFile(script))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
  expect(messages).toEqual(MISTAKES.map(([, words]) => expect.stringContaining(words)));
  expect(messages.filter((message) => message.length > 220)).toEqual([]);
});

test.each([
  ["ocs/src/request/group.ts", "a schema of another file", "How many exposures to take."],
  ["wgc/src/request/series.ts", "the parts of a union", "The vector's right ascension"],
  ["lco/src/facts/instruments.generated.ts", "a parameter", "in mm. At least -8. At most 8."],
  ["ocs/src/calls/records.ts", "a filter's summary", "/** Holds this request. */"],
])("the declarations of %s have the comments of %s", (path, _, comment) => {
  let text = "";
  const file = program.getSourceFile(join(root, "packages", path));
  const afterDeclarations = [keepFieldComments(program.getTypeChecker())];
  const write = (_name, written) => {
    text = written;
  };
  program.emit(file, write, undefined, true, { afterDeclarations });
  expect(text).toContain(comment);
});

import { join } from "node:path";
import { root } from "@aeon/harness";
import { catalogue, lco } from "@aeon/lco";
import { aeon, scratchFolder } from "@aeon/test-kit";
import Ajv from "ajv";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { getLanguageService, TextDocument } from "vscode-json-languageservice";
import { starterRequest } from "../../packages/ocs/src/check/build/starter.ts";
import { requestJsonSchema } from "../../packages/ocs/src/request/json-schema.ts";

const now = new Date("2026-12-20");
const schema = requestJsonSchema(catalogue);
const fitsSchema = new Ajv({ strict: false }).compile(schema);
const starter = (name) => JSON.parse(JSON.stringify(starterRequest(catalogue, name, now)));

test.each(Object.keys(catalogue.instruments))(
  "the starting request for %s is valid all year",
  (code) => {
    expect(fitsSchema(starter(code)) || fitsSchema.errors).toBe(true);
    for (let day = 0; day < 366; day += 4.3) {
      const today = new Date(now.getTime() + day * 86_400_000);
      expect(
        lco().requests.check(starterRequest(catalogue, code, today), { now: today }).issues,
      ).toEqual([]);
    }
  },
);

test.each([
  ["qhy600", '"filter":"rp"', '"filter":"R"'],
  ["qhy600", '"central30x30"', '"central_2k_2x2"'],
  ["sinistro", '"bin_x":1', '"bin_x":2'],
  ["sinistro", '"max_airmass":1.6', '"max_airmass":-3'],
  ["sinistro", '"max_airmass"', '"airmass"'],
  ["sinistro", '"ICRS"', '"SATELLITE"'],
  ["muscat", '"exposure_time_z"', '"other"'],
  ["floyds", '"WCS"', '"BRIGHTEST"'],
])("the schema refuses %s with %s changed to %s", (name, from, to) => {
  expect(fitsSchema(JSON.parse(JSON.stringify(starter(name)).replace(from, to)))).toBe(false);
});

describe("choosing an instrument completes its filters", () => {
  const filters = [...catalogue.instruments["0M4-SCICAM-QHY600"].elements.filter].sort();

  test("in VS Code's JSON service", async () => {
    const text = JSON.stringify(starter("qhy600")).replace('"filter":"rp"', '"filter":""');
    const service = getLanguageService({});
    service.configure({ schemas: [{ uri: "aeon", fileMatch: ["*"], schema }] });
    const document = TextDocument.create("a.json", "json", 0, text);
    const cursor = document.positionAt(text.indexOf('"filter":""') + '"filter":"'.length);
    const { items } = await service.doComplete(
      document,
      cursor,
      service.parseJSONDocument(document),
    );
    expect(items.map(({ label }) => JSON.parse(label)).sort()).toEqual(filters);
  });

  test("in TypeScript's language service", () => {
    const file = join(root, "examples/typing.ts");
    const text =
      'import { observe } from "@aeon/lco";\nobserve("0M4-SCICAM-QHY600", { exposures: [{ filter: "" }] });';
    const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
    const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => options,
      getDefaultLibFileName: ts.getDefaultLibFilePath,
      getScriptFileNames: () => [file],
      getScriptVersion: () => "0",
      getScriptSnapshot: (name) =>
        ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? "")),
    });
    const { entries } = service.getCompletionsAtPosition(file, text.indexOf('""') + 1, {});
    expect(entries.map(({ name }) => name).sort()).toEqual(filters);
  });
});

test.each(["request.json", "request.yaml"])(
  "aeon init writes a %s that aeon check accepts, and never over it",
  async (file) => {
    const options = { cwd: scratchFolder() };
    const init = ["init", "floyds", "--out", file, "--schema", "schema.json"];
    expect((await aeon(init, options)).code).toBe(0);
    expect((await aeon(["check", file, "--json"], options)).json()).toMatchObject({
      valid: true,
      issues: [],
    });
    expect((await aeon(init, options)).stderr).toContain("exists already");
  },
);

test("aeon schema prints the schema, and aeon init asks which instrument is meant", async () => {
  expect((await aeon(["schema"])).json()).toEqual(schema);
  expect((await aeon(["init", "blanco"])).stderr).toContain(
    "Choose from: BLANCO_DECAM, BLANCO_NEWFIRM.",
  );
});

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { aeon, repositoryRoot, scratchFile, serve } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { ocs } from "../ocs.ts";

// Codes as awkward as SAAO's.
const reply = {
  "1m0a_Mookodi-img": {
    class: "1m0",
    default_configuration_type: "EXPOSE",
    configuration_types: { EXPOSE: { code: "EXPOSE", name: "Prose" } },
    optical_elements: { filters: [{ code: "z'" }, { code: '"*/' }], Gains: [{ code: "gain1.0" }] },
    modes: { acquisition: { modes: [{ code: "AcN:OFF&Acq:ON", overhead: 5 }] } },
    validation_schema: {
      extra_params: {
        type: "dict",
        schema: { tag: { type: "string", regex: "a+", description: "Prose" } },
      },
    },
  },
};

test("a file, stdin and a URL give the same code, which holds no prose", async () => {
  const { url } = await serve(() => ({ json: reply }));
  const runs = await Promise.all([
    aeon(["ocs", "generate", scratchFile("reply.json", reply)]),
    aeon(["ocs", "generate", "-"], { stdin: JSON.stringify(reply) }),
    aeon(["ocs", "generate", `${url}api/instruments/`]),
  ]);
  const [first, ...others] = runs.map(({ stdout }) => stdout.replace(/\d{4}-\d\d-\d\d/, ""));
  expect(others).toEqual([first, first]);
  expect(first).toMatch(/^\/\/ Generated/);
  expect(first).not.toContain("Prose");
});

test("the generated module builds requests that its own catalogue accepts", async () => {
  const folder = join(repositoryRoot, "examples/.samples");
  mkdirSync(folder, { recursive: true });
  const file = join(folder, "other-observatory.generated.ts");
  writeFileSync(file, (await aeon(["ocs", "generate", scratchFile("reply.json", reply)])).stdout);
  const { catalogue, observe, requestGroup } = await import(file);

  const configurations = observe("1M0A_MOOKODI-IMG", {
    target: { type: "ICRS", name: "a", ra: 1, dec: -30 },
    exposures: [{ filter: "z'", Gain: "gain1.0", exposure_time: 10 }],
    extra_params: { tag: "b" },
  });
  const body = requestGroup({
    name: "a",
    proposal: "b",
    windows: [{ end: "+1d" }],
    configurations,
  });
  const verdict = ocs({ id: "saao", name: "SAAO", catalogue }).requests.check(body);
  expect(verdict).toMatchObject({
    valid: true,
    issues: [],
    requests: [{ durationS: 15, estimate: true }],
  });
  expect(verdict.unchecked).toContainEqual({
    code: "instrument-rule",
    message: expect.stringContaining("regex on tag"),
  });
});

test("another file is refused by name", async () => {
  const { code, stderr } = await aeon([
    "ocs",
    "generate",
    scratchFile("other.json", { name: "x" }),
  ]);
  expect([code, stderr]).toEqual([
    2,
    expect.stringContaining("other.json: This is not a portal's instruments/ reply."),
  ]);
});

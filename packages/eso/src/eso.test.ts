import { InvalidRequestError, OutcomeUnknownError, siderealTarget } from "@aeon/core";
import { fileJournal } from "@aeon/core/node";
import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { hasReference, referenceJson, runSamples, scratchFolder } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { standIns } from "../test/examples.ts";
import { Phase2, RUN } from "../test/phase2.ts";
import { FULL, now, OPTIONS, PLAIN } from "../test/requests.ts";
import { SCIENCE } from "../test/signatures.ts";
import { INSTRUMENT_NAMES } from "./facts/sites.ts";
import { eso, esoRequest, starterRequest } from "./index.ts";

describe("the contracts", () => {
  const create = (options, token) => eso({ ...options, token });
  const tests = [
    ...contractTests({
      create,
      safeCall: (client, options) => client.runs(options),
      unsafeCall: (client, options) =>
        client.raw({ ...options, path: "containers/1/items", json: {}, safe: false }),
    }),
    ...requestsContractTests({
      create: (options, token) => create(options, token).requests,
      starters: [
        { ...FULL, folder: undefined },
        ...INSTRUMENT_NAMES.map((name) => starterRequest(name)),
      ],
      now,
      isSubmission: (call) => call.startsWith("POST"),
      answer: (call) => (call.includes("obsRuns") ? [RUN] : undefined),
    }),
  ];
  for (const { name, run } of tests) test(name, run);
});

/** @param losesReply - Chooses the calls that arrive, but whose replies are lost. */
function scene(losesReply = () => false) {
  const server = new Phase2();
  const fetch = async (url, init) => {
    const reply = await server.fetch(url, init);
    if (losesReply(String(url))) throw new TypeError("fetch failed");
    return reply;
  };
  const client = eso({ ...OPTIONS, fetch });
  const submit = (body) => client.requests.submit(body, { now });
  const left = () => [...server.under("obsBlocks"), ...server.under("containers").slice(1)];
  return { server, client, ...client.requests, submit, left };
}

test("a star goes in hours and in arcseconds a year, and unknown keys of the OB stay", async () => {
  const target = siderealTarget({
    name: "Star",
    ra: 10.5,
    dec: -0.5,
    pmRaMasYr: -14.75,
    pmDecMasYr: 250,
  });
  const { state, detail } = await scene().submit(
    esoRequest({ ...PLAIN, target, absoluteTimeConstraints: [] }),
  );
  expect(state).toBe("D");
  expect(detail).toMatchObject({
    name: PLAIN.name,
    unheardOf: "kept",
    target: {
      ra: "00:42:00.000",
      dec: "-00:30:00.000",
      properMotionRa: -0.01475,
      properMotionDec: 0.25,
    },
  });
});

test.each([
  [
    { templates: [{ templateName: SCIENCE, parameters: { "SEQ.NEXP": 2 } }] },
    'Did you mean "SEQ.NEXPO"?',
  ],
  [{ constraints: { atm: "50%" } }, 'Unknown key "atm"'],
  [{ templates: [{ templateName: "FORS2_none" }] }, "No template FORS2_none"],
  [{ instrument: "UVES" }, "is for FORS2"],
  [{ run: "116.28N5.002" }, 'Did you mean "116.28N5.001"?'],
])("%j is refused without a package too, and nothing is left", async (change, words) => {
  const { submit, left } = scene();
  await expect(submit({ ...FULL, ...change })).rejects.toThrow(words);
  expect(left()).toEqual([]);
});

test("ESO's refusal under a status of success undoes everything", async () => {
  const { server, submit, left } = scene();
  server.objections = ["Too long."];
  await expect(submit(FULL)).rejects.toThrow(InvalidRequestError);
  expect(left()).toEqual([]);
});

test("allowUnknown sends an unknown key, and loses none of the rest", async () => {
  const { client } = scene();
  const body = { ...PLAIN, novelty: 1, constraints: { airmass: 2, strehl: 40 } };
  const { detail } = await client.requests.submit(body, { now, allowUnknown: true });
  expect(detail).toMatchObject({ novelty: 1, constraints: { airmass: 2, strehl: 40 } });
});

test("validation gives ESO's verdict and time, and leaves nothing", async () => {
  const { server, validate, left } = scene();
  expect(await validate(FULL, { now })).toMatchObject({
    valid: true,
    requests: [{ durationS: 780 }],
  });
  server.objections = ["Too long."];
  expect(await validate(FULL, { now })).toMatchObject({
    valid: false,
    issues: [{ message: "Too long." }],
  });
  expect(left()).toEqual([]);
});

test("validation leaves nothing, at whichever call it is stopped", async () => {
  const whole = scene();
  await whole.validate(FULL, { now });
  for (const stopAt of whole.server.calls.keys()) {
    const controller = new AbortController();
    const { server, validate, left } = scene(() => {
      if (server.calls.length > stopAt) controller.abort("Stop");
    });
    await validate(FULL, { now, signal: controller.signal }).catch((error) =>
      expect(error).toBe("Stop"),
    );
    expect(left()).toEqual([]);
  }
});

test("an expired token is renewed in the middle of things", async () => {
  const { server, client } = scene();
  await client.runs();
  server.token = "token-2";
  expect(await client.runs()).toEqual([RUN]);
});

test("cancel deletes a defined OB, and says when only ESO can", async () => {
  const { server, submit, cancel, left } = scene();
  expect(await cancel((await submit(PLAIN)).id)).toMatchObject({ state: "DELETED", done: true });
  expect(left()).toEqual([]);
  const { id, detail } = await submit(PLAIN);
  server.put(`obsBlocks/${id}`, { ...detail, obStatus: "+" });
  await expect(cancel(id)).rejects.toThrow("only ESO can cancel it");
});

const TRIGGER = { phone: "+00 000", notify: ["a@example.org"], executeWithin: "OneNight" };

test("a copy is filled in, and its folder is triggered once", async () => {
  const { server, client, submit } = scene();
  const original = await submit(PLAIN);
  const templates = [{ templateName: SCIENCE, parameters: { "SEQ.NEXPO": 4 } }];
  const { id, detail } = await submit({
    ...PLAIN,
    folder: "SN",
    duplicateOf: original.id,
    templates,
  });
  const values = server
    .under(`obsBlocks/${id}/templates`)
    .map(({ parameters }) => parameters.map(({ value }) => value));
  expect(values).toEqual([
    ["0.", ""],
    [300, 4, [0], "V"],
  ]);

  const journal = fileJournal(scratchFolder());
  const trigger = (comments) =>
    client.trigger(detail.parentContainerId, { ...TRIGGER, comments }, { journal });
  expect([(await trigger("a")).earlier, (await trigger("b")).earlier]).toEqual([undefined, true]);
  expect(server.calls.filter(({ path }) => path.endsWith("triggerToO"))).toHaveLength(1);
});

test("a notification whose reply was lost is not sent again, unless the user says so", async () => {
  const { server, client } = scene((url) => url.endsWith("/submit"));
  const journal = fileJournal(scratchFolder());
  const sent = [];
  for (const resend of [false, false, true]) {
    await expect(client.notify(RUN.progId, { journal, resend })).rejects.toThrow(
      OutcomeUnknownError,
    );
    sent.push(server.calls.filter(({ path }) => path.endsWith("/submit")).length);
  }
  expect(sent).toEqual([1, 1, 2]);
});

test("an OB that came into a folder after its trigger is not called triggered", async () => {
  const { server, client, submit } = scene();
  const journal = fileJournal(scratchFolder());
  const { detail } = await submit({ ...PLAIN, folder: "SN" });
  const trigger = (key) => client.trigger(detail.parentContainerId, TRIGGER, { journal, key });
  const sent = () => server.calls.filter(({ path }) => path.endsWith("triggerToO")).length;
  await trigger();
  const { id } = await submit({ ...PLAIN, folder: "SN" });
  await expect(trigger()).rejects.toThrow(new RegExp(`^Folder .* not triggered: OB ${id}\\.`));
  expect(sent()).toBe(1);
  await trigger("second night");
  expect(sent()).toBe(2);
});

test("a copy that is given a fixed target does not follow its original's ephemeris", async () => {
  const { server, submit } = scene();
  const original = await submit(FULL);
  const copy = await submit({ ...PLAIN, duplicateOf: original.id });
  const ephemerides = [original, copy].map(({ id }) => server.get(`obsBlocks/${id}/ephemeris`));
  expect(ephemerides).toEqual([FULL.ephemeris, ""]);
});

test("spaced text goes as a list, and sidereal midnight as ESO spells it", async () => {
  const { server, submit } = scene();
  const { id } = await submit({
    ...PLAIN,
    templates: [{ templateName: SCIENCE, parameters: { "SEQ.OFFSETS": "0 -5.5" } }],
    siderealTimeConstraints: [
      { from: "22:00", to: "00:00" },
      { from: "24:00", to: "06:00" },
    ],
  });
  expect(server.under(`obsBlocks/${id}/templates`)[0].parameters[2].value).toEqual([0, -5.5]);
  expect(server.get(`obsBlocks/${id}/timeConstraints/sidereal`)).toEqual([
    { from: "00:00", to: "06:00" },
    { from: "22:00", to: "24:00" },
  ]);
});

test("a window outside the run's dates is pointed out", async () => {
  const { server, submit, validate } = scene();
  const dates = { validFrom: "2025-10-01T16:00:00Z", validTo: "2026-05-01T16:00:00Z" };
  server.put("obsRuns", [{ ...RUN, ...dates }]);
  expect(await validate(PLAIN, { now })).toMatchObject({
    valid: true,
    issues: [{ code: "run-dates" }],
  });
  expect((await submit(PLAIN)).note).toContain("outside the run");
});

test("an empty folder is not triggered", async () => {
  const journal = fileJournal(scratchFolder());
  await expect(scene().client.trigger(1, TRIGGER, { journal })).rejects.toThrow("is empty");
});

test.skipIf(!hasReference)("the real FORS2 OB and the real runs are read whole", async () => {
  const { server, client, status } = scene();
  const [block, runs] = [referenceJson("eso/ob-fors2.json"), referenceJson("eso/runs.json")];
  server.put(`obsBlocks/${block.obId}`, block);
  server.put("obsRuns", runs);
  expect((await status(block.obId)).detail).toEqual(block);
  expect(await client.runs()).toEqual(runs);
});

test("the samples of the manual run", async () => {
  expect(await runSamples("docs/facilities/eso.md", await standIns())).toMatch(
    /^true\nD\nTRIGGERED/,
  );
});

import {
  ConfigurationError,
  InputError,
  InvalidRequestError,
  NotFoundError,
  OutcomeUnknownError,
  RefusedError,
} from "@aeon/core";
import { fileJournal } from "@aeon/core/node";
import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { runSamples, scratchFolder, serve } from "@aeon/test-kit";
import { afterEach, describe, expect, test, vi } from "vitest";
import { standIns } from "../test/examples.ts";
import { Gpp, refusal } from "../test/gpp.ts";
import { clone, now, spectrum } from "../test/requests.ts";
import { gemini, starterRequest } from "./index.ts";
import { SETUPS } from "./request/starter.ts";

describe("the contracts", () => {
  const create = (options, token) => gemini({ ...options, token });
  const tests = [
    ...contractTests({
      create,
      safeCall: (client, options) => client.requests.status("o-1", options),
      unsafeCall: (client, options) => client.raw("mutation { a }", {}, options),
    }),
    ...requestsContractTests({
      create: (options, token) => create(options, token).requests,
      starters: [spectrum(), clone(), ...SETUPS.map((name) => starterRequest(name))],
      now,
      isSubmission: (call) => call.includes("createTarget"),
      answer: () => ({ data: { program: { id: "p-100" } } }),
    }),
  ];
  for (const { name, run } of tests) test(name, run);
});

afterEach(() => vi.useRealTimers());

/** `faults` holds what becomes of an operation, by its name. Giving nothing breaks the connection. */
async function scene(client = {}) {
  const [gpp, faults] = [new Gpp(), {}];
  const { url, calls } = await serve(({ body }, response) => {
    const fault = faults[JSON.parse(body).operationName] ?? ((carryOut) => carryOut());
    const json = fault(() => gpp.answer(body));
    return json ? { json } : void response.destroy();
  });
  const settings = { apiRoot: url, token: "key", env: {}, retries: 0, recoveryMs: 0, settleMs: 0 };
  const { requests } = gemini({ ...settings, ...client });
  const options = { now, journal: fileJournal(scratchFolder()), onWarning() {} };
  const count = (name) => gpp.calls.filter(({ operationName }) => operationName === name).length;
  const heal = () => Object.keys(faults).map((name) => delete faults[name]);
  const left = () => [...gpp.observations, ...gpp.targets];
  return { gpp, faults, calls, url, options, count, heal, left, ...requests };
}

const cut = () => undefined;
const cutAfter = (carryOut) => void carryOut();

test("a submission waits for the calculation, with progress, and can be followed and cancelled", async () => {
  const { gpp, calls, submit, status, cancel, watch } = await scene();
  gpp.busyLooks = 1;
  const labels = [];
  const { id, state } = await submit(clone({ subtitle: "Night 1" }), {
    now,
    onProgress: ({ label }) => labels.push(label),
  });
  expect(state).toBe("READY");
  expect(labels).toContain(`Waiting for GPP to calculate ${id}`);
  expect(gpp.targets).toEqual([{ id: "t-101", label: "SN2026abc" }]);
  expect(gpp.observations).toMatchObject([
    { asterism: ["t-101"], label: expect.stringMatching(/^Night 1 \[aeon-\w{12}\]$/) },
  ]);
  expect(calls[0]).toMatchObject({
    url: { pathname: "/odb" },
    headers: { authorization: "Bearer key" },
  });
  expect((await status(id)).note).toContain("may be out of date");
  expect((await watch(id).next()).value).toMatchObject({
    state: "READY",
    parts: [{ state: "REQUESTED" }],
  });
  expect(await cancel(id)).toMatchObject({ state: "INACTIVE", done: true });
});

test("an observation that GPP faults is deleted, with its target", async () => {
  const { gpp, submit, options, left } = await scene();
  gpp.fault = "The target is too faint.";
  await expect(submit(spectrum(), options)).rejects.toThrow("The target is too faint.");
  expect(left()).toEqual([]);
});

test("a refused input is named by its place in the request", async () => {
  const { faults, submit, options, left } = await scene();
  faults.CloneObservation = () => refusal("Argument 'input.SET.constraintSet' is invalid: No.");
  const { issues } = await submit(clone(), options).catch((error) => error);
  expect(issues).toMatchObject([{ path: ["observation", "constraintSet"], message: "No." }]);
  expect(left()).toEqual([]);
});

test.each([
  [
    "beside its data",
    (carryOut) => ({ ...carryOut(), errors: [{ message: "Not yet calculated." }] }),
  ],
  [
    "in place of its data",
    (carryOut) => carryOut() && { data: null, errors: [{ message: "Oh." }] },
  ],
])("a mutation that took effect counts, with errors %s", async (_, fault) => {
  const { gpp, faults, submit } = await scene();
  Object.assign(faults, { CreateTarget: fault, CloneObservation: fault, SetState: fault });
  expect((await submit(clone(), { now })).state).toBe("READY");
  expect([gpp.targets.length, gpp.observations.length]).toEqual([1, 1]);
});

test("an empty list beside an error does not prove that a lost step had no effect", async () => {
  const { faults, submit, options, count } = await scene();
  faults.CreateTarget = cutAfter;
  faults.FindTarget = () => ({ data: { found: { matches: [] } }, errors: [{ message: "Oh." }] });
  for (const _ of [1, 2])
    await expect(submit(clone(), options)).rejects.toThrow(/marked \[aeon-\w+\]/);
  expect(count("CreateTarget")).toBe(1);
});

test("a colleague's target of the same name is neither used nor deleted", async () => {
  const { gpp, faults, submit, options, heal } = await scene();
  faults.CreateTarget = () => void gpp.addTarget("SN2026abc");
  await expect(submit(clone(), options)).rejects.toThrow(OutcomeUnknownError);
  heal();
  gpp.fault = "No.";
  await expect(submit(clone(), options)).rejects.toThrow(InvalidRequestError);
  expect(gpp.targets).toEqual([{ id: "t-101", label: "SN2026abc" }]);
});

describe("a run that goes on from an earlier one", () => {
  async function stoppedAt(name, fault) {
    const all = await scene();
    all.faults[name] = (carryOut) => {
      all.faults.Standing = cut;
      return fault(carryOut);
    };
    await expect(all.submit(clone(), all.options)).rejects.toThrow(OutcomeUnknownError);
    all.heal();
    return all;
  }
  const passHours = (hours) =>
    vi.useFakeTimers({ now: Date.now() + hours * 3_600_000, toFake: ["Date"] });

  test("does not trigger again after a decline", async () => {
    const { gpp, submit, options, count } = await stoppedAt("SetState", cutAfter);
    gpp.decline();
    expect(await submit(clone(), options)).toMatchObject({
      state: "DECLINED",
      done: true,
      note: expect.stringContaining("Clouds."),
    });
    expect(count("SetState")).toBe(1);
  });

  test("does not undo a cancellation", async () => {
    const { submit, cancel, options } = await stoppedAt("Standing", cut);
    await cancel("o-101");
    expect((await submit(clone(), options)).state).toBe("INACTIVE");
  });

  test.each(["Standing", "SetState"])(
    "does not set READY much later, after a cut at %s",
    async (name) => {
      const { submit, options, count, left } = await stoppedAt(name, cut);
      passHours(1);
      await expect(submit(clone(), options)).rejects.toThrow(/begun 1 h.* ago/);
      expect([count("SetState"), left()]).toEqual([0, []]);
      expect((await submit(clone(), options)).state).toBe("READY");
    },
  );

  test("reports, however late, what did become READY", async () => {
    const { submit, options, count } = await stoppedAt("SetState", cutAfter);
    passHours(100);
    expect((await submit(clone(), options)).state).toBe("READY");
    expect(count("SetState")).toBe(1);
  });

  test("does not delete a refused draft that a person has since made READY", async () => {
    const { gpp, faults, submit, options, heal } = await scene();
    gpp.fault = "No.";
    faults.DeleteObservation = cut;
    await expect(submit(clone(), options)).rejects.toThrow("delete o-101 and t-101");
    heal();
    gpp.observations[0].state = "READY";
    await expect(submit(clone(), options)).rejects.toThrow("o-101 is now READY");
    expect(gpp.observations).toHaveLength(1);
  });
});

test("a calculation that outlasts the wait is gone on with, or without a journal undone", async () => {
  const { gpp, submit, options, left } = await scene({ calculationMs: 0 });
  gpp.busyLooks = 1;
  await expect(submit(clone(), { now })).rejects.toThrow("has not calculated");
  expect(left()).toEqual([]);
  await expect(submit(clone(), options)).rejects.toThrow("half made");
  expect(await submit(clone(), options)).toMatchObject({ id: "o-102", state: "READY" });
});

describe("validation", () => {
  test("gives GPP's verdict and duration, and leaves nothing", async () => {
    const { gpp, validate, validationNotice, count, left } = await scene();
    expect(validationNotice).toContain("then deleted");
    expect(await validate(spectrum(), { now })).toMatchObject({
      valid: true,
      requests: [{ durationS: 1234.5 }],
    });
    gpp.fault = "Too faint.";
    expect((await validate(clone(), { now })).issues).toMatchObject([
      { severity: "error", code: "itc-error" },
    ]);
    expect((await validate({})).issues).toMatchObject([{ code: "not-sent" }]);
    expect([count("SetState"), left()]).toEqual([0, []]);
  });

  const operations = ["Locate", "CreateTarget", "CloneObservation", "Standing", "Duration"];

  test.each(operations)("leaves nothing after an abort during %s", async (name) => {
    const { faults, validate, left } = await scene();
    const controller = new AbortController();
    faults[name] = (carryOut) => controller.abort("Stop") ?? carryOut();
    await expect(validate(clone(), { now, signal: controller.signal })).rejects.toBe("Stop");
    expect(left()).toEqual([]);
  });

  test.each(operations)(
    "leaves nothing after a cut at %s, though the first look fails too",
    async (name) => {
      const { faults, validate, heal, left } = await scene();
      Object.assign(faults, {
        [name]: cutAfter,
        FindTarget: () => void heal(),
        FindObservation: () => void heal(),
      });
      await validate(clone(), { now }).catch(() => {});
      expect(left()).toEqual([]);
    },
  );
});

test("nothing is made for a template of another programme, or one that is not there", async () => {
  const { submit, count } = await scene();
  await expect(submit({ ...clone(), program: "p-200" }, { now })).rejects.toThrow(
    "is not in p-200",
  );
  await expect(submit({ ...clone(), template: "o-9" }, { now })).rejects.toThrow(NotFoundError);
  expect(count("CreateTarget")).toBe(0);
});

test("an ongoing observation cannot be cancelled", async () => {
  const { gpp, submit, cancel } = await scene();
  const { id } = await submit(clone(), { now });
  gpp.observations[0].state = "ONGOING";
  await expect(cancel(id)).rejects.toThrow(RefusedError);
});

test("a mode or a choice that is newer than ours can be sent", async () => {
  const { gpp, submit } = await scene();
  const observingMode = { ghostIfu: { stepCount: 1 } };
  await submit(spectrum({ observingMode }), { now, allowUnknown: true });
  await submit(spectrum({ priority: "TOP" }), { now, check: false });
  const sent = gpp.calls.filter(({ operationName }) => operationName === "CreateObservation");
  expect(sent.map(({ variables }) => variables.SET)).toMatchObject([
    { observingMode },
    { priority: "TOP" },
  ]);
});

test("the root may end in /odb, and nothing is sent without a key or for a wrong id", async () => {
  const { url, calls, status } = await scene();
  await gemini({ apiRoot: `${url}odb`, env: {} }).schemaChanges();
  await expect(gemini({ apiRoot: url, env: {} }).requests.status("o-1")).rejects.toThrow(
    ConfigurationError,
  );
  await expect(status("GN-2027A-Q-102-4")).rejects.toThrow(InputError);
  expect(calls.map((call) => call.url.href)).toEqual([`${url}odb`]);
});

test("the samples of the manual run", async () => {
  const log = await runSamples("docs/facilities/gemini.md", await standIns());
  expect(log).toBe("true\nREADY INACTIVE\nGS-2027A-Q-102-40");
});

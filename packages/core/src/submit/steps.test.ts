import { scratchFolder } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { OutcomeUnknownError, RefusedError, ServiceError } from "../errors.ts";
import { fileJournal } from "../node/file-journal.ts";
import { inSteps, rehearse } from "./steps.ts";
import { submitOnce } from "./submit-once.ts";

/** A facility at which a block is made, filled in and then given a part. */
function scene() {
  const [blocks, faults] = [new Map(), {}];
  const journal = fileJournal(scratchFolder());
  let made = 0;
  /** Does something, unless a fault has been set for just before or after it. Each strikes once. */
  function at(name, act) {
    const strike = (moment) => {
      const fault = faults[moment];
      delete faults[moment];
      if (fault) throw fault;
    };
    strike(`before ${name}`);
    const result = act();
    strike(`after ${name}`);
    return result;
  }
  const plan = {
    service: "hill",
    recoveryMs: 0,
    settleMs: 0,
    start: () => ({}),
    steps: () => [
      {
        name: "create",
        run: async () => at("create", () => blocks.set(++made, []) && { id: made }),
        find: async () => at("find", () => (blocks.size > 0 ? { id: made } : undefined)),
      },
      { name: "fill", run: async () => at("fill", () => undefined) },
      {
        name: "add",
        isContained: true,
        run: async ({ id }) => at("add", () => void blocks.get(id).push("part")),
        find: async ({ id }) => (blocks.get(id).length > 0 ? {} : undefined),
      },
    ],
    undo: async ({ id }) => at("undo", () => void blocks.delete(id)),
  };
  const result = ({ id }) => ({ id, state: "READY", done: false, detail: {} });
  const submit = (options = { journal }) =>
    submitOnce(
      {
        service: "hill",
        root: () => "r",
        body: {},
        ...inSteps(plan, result),
        recall: async (receipt) => result(receipt),
        howToLook: "Ask the porter.",
      },
      { onWarning() {}, ...options },
    );
  return { blocks, faults, plan, submit };
}

const moments = ["create", "fill", "add"].flatMap((name) => [`before ${name}`, `after ${name}`]);
const lost = new OutcomeUnknownError("Lost.");

test.each(moments.flatMap((moment) => [lost, new Error("Crash.")].map((fault) => [moment, fault])))(
  "a failure %s (%s) ends in one whole block",
  async (moment, fault) => {
    const { blocks, faults, submit } = scene();
    faults[moment] = fault;
    const { id } = await submit().catch(() => submit());
    expect([...blocks]).toEqual([[id, ["part"]]]);
  },
);

test("a step that cannot be looked up is not repeated", async () => {
  const { blocks, faults, submit } = scene();
  Object.assign(faults, { "after create": lost, "before find": new ServiceError("Down.") });
  await expect(submit()).rejects.toThrow(/Down\.[\s\S]*goes on from the step/);
  expect(await submit()).toMatchObject({ id: 1 });
  expect(blocks.size).toBe(1);
});

test("a refusal undoes everything", async () => {
  const { blocks, faults, submit } = scene();
  faults["before add"] = new RefusedError("No.");
  await expect(submit()).rejects.toThrow(RefusedError);
  expect(blocks.size).toBe(0);
});

test("an undoing that fails is said so, and the next run does it first", async () => {
  const { blocks, faults, submit } = scene();
  faults["before add"] = new RefusedError("No.");
  faults["before undo"] = new ServiceError("Down.");
  await expect(submit()).rejects.toThrow("could not be removed");
  await submit();
  expect([...blocks]).toEqual([[2, ["part"]]]);
});

test("without a journal nobody can go on, so any failure undoes everything", async () => {
  const { blocks, faults, submit } = scene();
  faults["before fill"] = new ServiceError("Down.");
  await expect(submit({})).rejects.toThrow(ServiceError);
  expect(blocks.size).toBe(0);
});

test("a step that is lost inside what is then undone leaves no doubt", async () => {
  const { blocks, faults, plan, submit } = scene();
  for (const attempt of [() => submit({}), () => rehearse(plan)]) {
    faults["before add"] = lost;
    await expect(attempt()).rejects.toThrow(ServiceError);
    expect(blocks.size).toBe(0);
  }
});

test("a rehearsal leaves nothing behind, also after an abort", async () => {
  const { blocks, plan } = scene();
  expect(await rehearse(plan)).toEqual({ id: 1 });
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort("Stop") };
  await expect(rehearse(plan, options)).rejects.toBe("Stop");
  expect(blocks.size).toBe(0);
});

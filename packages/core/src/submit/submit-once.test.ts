import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFile, scratchFolder } from "@aeon/test-kit";
import fc from "fast-check";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import {
  InputError,
  NotFoundError,
  OutcomeUnknownError,
  RefusedError,
  ServiceError,
} from "../errors.ts";
import { fileJournal, stateDirectory } from "../node/file-journal.ts";
import { submitOnce } from "./submit-once.ts";

const lose = () => {
  throw new OutcomeUnknownError("Lost.");
};

/** A facility whose jobs are numbered from 1, and a journal beside it. */
function scene(directory = scratchFolder()) {
  const [jobs, warnings] = [[], []];
  const journal = fileJournal(directory);
  const make = (body) => {
    jobs.push({ id: jobs.length + 1, state: "PENDING", done: false, detail: body });
    return jobs.at(-1);
  };
  const submit = ({
    body = { a: 1, b: 2 },
    send = make,
    root = "r",
    recovery,
    sender,
    ...options
  } = {}) =>
    submitOnce(
      {
        service: "hill",
        root: () => root,
        body,
        prepare: () => ({ trace: jobs.length, send: async () => send(body) }),
        recall: async ({ id }) => jobs[id - 1],
        recovery: recovery !== null && {
          find: async (above, { taken }) => jobs.slice(above).find(({ id }) => !taken.includes(id)),
          recoveryMs: 0,
          settleMs: 0,
          ...recovery,
        },
        howToLook: "Ask the porter.",
        ...sender,
      },
      { journal, onWarning: (message) => warnings.push(message), ...options },
    );
  const blind = { find: () => Promise.reject(new Error("The list is down.")) };
  /** Leaves an open entry behind. */
  const failUnseen = (send, options) =>
    expect(submit({ send, recovery: blind, ...options })).rejects.toThrow(OutcomeUnknownError);
  const pages = () => readdirSync(journal.place).map((name) => join(journal.place, name));
  return { jobs, warnings, journal, make, submit, blind, failUnseen, pages };
}

describe("an open entry", () => {
  test("gives the submission that arrived, without asking or sending", async () => {
    const { jobs, make, submit, failUnseen } = scene();
    await failUnseen((body) => make(body) && lose());
    const again = await submit({ body: { b: 2, a: 1 }, confirm: expect.unreachable });
    expect(again).toMatchObject({ id: 1, earlier: true });
    expect(jobs).toHaveLength(1);
  });

  test("stays open until the outcome has been reported", async () => {
    const { submit, blind } = scene();
    await expect(submit({ report: () => Promise.reject(new Error("Crash")) })).rejects.toThrow();
    expect(await submit({ recovery: blind })).toMatchObject({ id: 1, earlier: true });
    expect(await submit()).toMatchObject({ id: 2 });
  });

  test("waits for a submission that the facility is still working on", async () => {
    const { jobs, make, submit, failUnseen, warnings } = scene();
    await failUnseen(lose);
    const find = async () => jobs[0] ?? void make("late");
    expect(await submit({ recovery: { find, settleMs: 60_000 } })).toMatchObject({
      detail: "late",
    });
    expect(warnings).toEqual([expect.stringContaining("Looking for it for up to")]);
  });

  test("is sent again once the facility has shown none for long enough", async () => {
    const { jobs, submit, failUnseen } = scene();
    await failUnseen(lose);
    expect(await submit({ recovery: { settleMs: 300 } })).not.toHaveProperty("earlier");
    expect(jobs).toHaveLength(1);
  });

  test.each([
    ["its list is down", ({ blind }) => blind, "The list is down."],
    ["it has no list", () => null, "hill cannot be asked"],
  ])("is sent again only on request where %s", async (_, recoveryOf, words) => {
    const one = scene();
    await one.failUnseen(lose);
    const recovery = recoveryOf(one);
    const error = await one.submit({ recovery }).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OutcomeUnknownError);
    for (const part of [words, "Ask the porter.", "--resend"])
      expect(error.message).toContain(part);
    expect(one.jobs).toEqual([]);
    expect(await one.submit({ recovery, resend: true })).toMatchObject({ id: 1 });
  });

  test("outlives a refusal of the second try", async () => {
    const { make, submit, failUnseen } = scene();
    await failUnseen((body) => make(body) && lose());
    const send = () => Promise.reject(new RefusedError("Not your proposal."));
    await expect(submit({ send, recovery: { find: async () => {} } })).rejects.toThrow("Not your");
    expect(await submit()).toMatchObject({ id: 1, earlier: true });
  });

  test("does not concern another root or request", async () => {
    const { make, submit, failUnseen } = scene();
    await failUnseen((body) => make(body) && lose());
    expect(await submit({ root: "other" })).toMatchObject({ id: 2 });
    expect(await submit({ body: { a: 2 } })).toMatchObject({ id: 3 });
  });
});

test("a second submission is sent, with a warning while the first is pending", async () => {
  const { jobs, submit, warnings } = scene();
  await submit();
  expect(await submit()).toMatchObject({ id: 2 });
  expect(warnings).toEqual([expect.stringContaining("before as 1, which is PENDING")]);
  for (const job of jobs) job.done = true;
  await submit();
  expect(warnings).toHaveLength(1);
});

test("calls that overlap make one submission", async () => {
  const { jobs, submit } = scene();
  const { promise, arrive } = barrier(3);
  const confirm = () => arrive() ?? promise;
  const results = await Promise.all([1, 2, 3].map(() => submit({ confirm })));
  expect(results.map(({ id }) => id)).toEqual([1, 1, 1]);
  expect(jobs).toHaveLength(1);
});

test.each([undefined, "k"])(
  "a run that is overtaken before its send, with the key %s, sends nothing",
  async (key) => {
    const { jobs, journal, submit } = scene();
    const unlocked = { ...journal, exclusively: (_, work) => work() };
    async function prepare() {
      await submit({ key });
      return { send: expect.unreachable };
    }
    expect(await submit({ key, journal: unlocked, sender: { prepare } })).toMatchObject({
      id: 1,
      earlier: true,
    });
    expect(jobs).toHaveLength(1);
  },
);

test("a run says so when it waits long for another", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const { journal, submit, warnings } = scene();
  const exclusively = (_, work) => vi.advanceTimersByTime(5000) && work();
  await submit({ journal: { ...journal, exclusively } });
  expect(warnings).toEqual([expect.stringContaining("Waiting for another run")]);
});

describe("a submission that the facility does not show any more", () => {
  const failing = (error) => ({ recall: () => Promise.reject(error) });
  const gone = failing(new NotFoundError("No such job."));

  test("is named, and sent again on request if it was never reported", async () => {
    const { submit } = scene();
    await expect(submit({ report: () => Promise.reject(new Error("Crash")) })).rejects.toThrow();
    await expect(submit({ sender: gone })).rejects.toThrow(/before as 1.*No such job.*--resend/s);
    const down = failing(new ServiceError("Down.", { retryable: true }));
    await expect(submit({ sender: down, resend: true })).rejects.toMatchObject({ retryable: true });
    expect(await submit({ sender: gone, resend: true })).toMatchObject({ id: 2 });
  });

  test("keeps its key", async () => {
    const { submit } = scene();
    await submit({ key: "k" });
    await expect(submit({ key: "k", sender: gone, resend: true })).rejects.toThrow("a new key");
  });
});

function barrier(count) {
  let open = () => {};
  const promise = new Promise((resolve) => {
    open = resolve;
  });
  return { promise, arrive: () => void (--count === 0 && open()) };
}

describe("a key", () => {
  test("gives the same submission, and another key gives another", async () => {
    const { submit } = scene();
    await submit({ key: "alert 1" });
    expect(await submit({ key: "alert 1", resend: true })).toMatchObject({ id: 1, earlier: true });
    expect(await submit({ key: "alert 2" })).toMatchObject({ id: 2 });
  });

  test("is refused with another body, also when both come at once", async () => {
    const { jobs, submit } = scene();
    const outcomes = await Promise.allSettled([1, 2].map((body) => submit({ key: "k", body })));
    const errors = outcomes.flatMap(({ reason }) => reason ?? []);
    expect(errors).toEqual([expect.any(InputError)]);
    expect(errors[0].message).toContain("for another request, which is submission 1");
    expect(jobs).toHaveLength(1);
  });

  test("is free again after a refusal", async () => {
    const { submit } = scene();
    const send = () => Promise.reject(new RefusedError("No."));
    await expect(submit({ key: "k", send })).rejects.toThrow("No.");
    expect(await submit({ key: "k", body: "mended" })).toMatchObject({ id: 1 });
  });

  test("does not take another key's equal submission for its own", async () => {
    const { submit, failUnseen } = scene();
    await failUnseen(lose, { key: "a" });
    await submit({ key: "b" });
    expect(await submit({ key: "a" })).toMatchObject({ id: 2 });
  });

  test.each([
    [undefined, "k"],
    ["k", undefined],
  ])("of %s, then of %s, still finds the open entry", async (first, second) => {
    const { jobs, make, submit, failUnseen } = scene();
    await failUnseen((body) => make(body) && lose(), { key: first });
    await submit({ key: second });
    await submit({ key: "k" });
    expect(jobs).toHaveLength(1);
  });

  test("must not be blank, as an unset shell variable is", async () => {
    await expect(scene().submit({ key: " " })).rejects.toThrow(InputError);
  });
});

describe("the journal", () => {
  test("holds neither the key, the root nor the body", async () => {
    const { submit, pages } = scene();
    await submit({ key: "s3cret", root: "https://x/?s3cret", body: { password: "s3cret" } });
    expect(pages().map((page) => page + readFileSync(page))).not.toContainEqual(
      expect.stringContaining("s3cret"),
    );
  });

  test("opens a page of version 1", async () => {
    const { journal, make, submit } = scene();
    make("first");
    const entries = [{ uuid: "u", sentAt: "2026-12-20T05:00:00.000Z", trace: 0 }];
    mkdirSync(journal.place);
    // The first half of: printf '["r",{"a":1,"b":2}]' | sha256sum
    const page = join(journal.place, "request-a6f131ae10ce59053418afa01817e854.json");
    writeFileSync(page, JSON.stringify({ version: 1, service: "hill", entries }));
    expect(await submit()).toMatchObject({ id: 1, earlier: true });
  });

  test("that cannot be written is reported once, and the request is sent", async () => {
    const { submit, warnings } = scene(scratchFile("in-the-way", ""));
    expect(await submit({ key: "k" })).toMatchObject({ id: 1 });
    expect(warnings).toEqual([expect.stringContaining("cannot be kept")]);
  });

  test("that is damaged in any way is reported and set aside, and the request is sent", async () => {
    const page = fc.record({
      version: fc.constantFrom(1, 2),
      entries: fc.array(fc.jsonValue(), { minLength: 1 }),
    });
    const damage = fc.oneof(fc.string({ minLength: 1 }), fc.json(), page.map(JSON.stringify));
    const property = fc.asyncProperty(damage, async (text) => {
      const { submit, pages, warnings } = scene();
      await submit();
      writeFileSync(pages()[0], text);
      expect(await submit()).toMatchObject({ id: 2 });
      expect(warnings).toEqual([expect.stringContaining("is damaged")]);
      expect(pages().map((one) => readFileSync(one, "utf8"))).toContain(text);
    });
    await fc.assert(property, { numRuns: 30 });
  });

  test("lives apart from the cache", () => {
    expect(stateDirectory({ AEON_STATE_DIR: "/s", XDG_STATE_HOME: "/x" })).toBe("/s");
    expect(stateDirectory({ XDG_STATE_HOME: "/x" })).toBe("/x/aeon");
    expect(stateDirectory({})).toMatch(/\.local\/state\/aeon$/);
  });
});

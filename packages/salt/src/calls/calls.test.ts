import {
  InvalidRequestError,
  OutcomeUnknownError,
  RefusedError,
  UnsupportedError,
} from "@aeon/core";
import { fileJournal } from "@aeon/core/node";
import { scratchFolder } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { now, request, SETUPS } from "../../test/requests.ts";
import { ACCOUNT, PROPOSAL, StandIn } from "../../test/stand-in.ts";
import { blocksXml, salt } from "../index.ts";

function setUp(options = {}) {
  const server = new StandIn();
  const line = { losesUploads: undefined };
  async function fetch(input, init) {
    const isLost = line.losesUploads && init.body instanceof FormData;
    const reply =
      isLost && line.losesUploads === "before" ? undefined : await server.fetch(input, init);
    if (isLost) throw new TypeError("terminated");
    return reply;
  }
  const quick = { retries: 0, recoveryMs: 0, waitMs: 0 };
  const { requests } = salt({
    ...ACCOUNT,
    apiRoot: "http://127.0.0.1:1/",
    env: {},
    fetch,
    ...quick,
    ...options,
  });
  const journal = fileJournal(scratchFolder());
  const submit = (body = request(), more = {}) =>
    requests.submit(body, { now, journal, onWarning() {}, ...more });
  return { server, line, requests, submit };
}

describe("submit", () => {
  test("sends a zip with its attachments, tells the log, and gives the block's id", async () => {
    const { server, submit } = setUp();
    server.add("M83", "an older namesake");
    const labels = [];
    const submission = await submit(request({ instrument: SETUPS.mos }), {
      onProgress: ({ label }) => labels.push(label),
    });
    expect(submission).toMatchObject({ id: 2, state: "Active", done: false });
    expect(labels).toEqual(["Calling the submission script.", "Done."]);
    const [{ fields, files }] = server.jobs.values();
    expect(fields).toEqual({ proposal_code: PROPOSAL });
    expect(Object.keys(files)).toEqual([expect.stringMatching(/^Included\/.*rsmt$/), "Blocks.xml"]);
  });

  test("sends a Blocks.xml as it is, and several blocks share one id", async () => {
    const { server, submit, requests } = setUp({ proposal: PROPOSAL });
    const { xml } = blocksXml(
      { blocks: [...request().blocks, ...request({ name: "Again" }).blocks] },
      { now },
    );
    expect((await submit({ xml })).id).toBe("1,2");
    expect([...server.jobs.values()][0].xml).toBe(xml);
    expect((await requests.cancel("1,2")).parts.map(({ state }) => state)).toEqual([
      "On hold",
      "On hold",
    ]);
  });

  test("logs in again when the token has run out, and sends once", async () => {
    const { server, submit } = setUp();
    await submit(request(), { confirm() {} });
    server.token = "second-token";
    await submit();
    expect(server.calls.filter((call) => call === "POST /token")).toHaveLength(2);
    expect(new Set(server.blocks.map(({ code }) => code)).size).toBe(2);
  });

  test("finds its block by its code after a lost reply", async () => {
    const { line, submit } = setUp();
    line.losesUploads = "after";
    expect((await submit()).id).toBe(1);
  });

  test("never takes absence for proof, and resends only when told, under the same code", async () => {
    const { server, line, submit } = setUp();
    [line.losesUploads, server.tool] = ["after", { slow: true }];
    await expect(submit()).rejects.toThrow(OutcomeUnknownError);
    [line.losesUploads, server.tool] = [undefined, {}];
    await expect(submit()).rejects.toThrow(/may still be at work/);
    expect(server.jobs.size).toBe(1);
    await submit(request(), { resend: true });
    server.finish();
    expect(server.blocks[1].code).toBe(server.blocks[0].code);
  });

  test("does not take an older block with the user's code for its own", async () => {
    const { server, line, submit } = setUp();
    server.add("M83", "mine");
    line.losesUploads = "before";
    await expect(submit(request({ code: "mine" }))).rejects.toThrow(OutcomeUnknownError);
  });

  test("gives up on a slow tool, and a later run goes by its log", async () => {
    const { server, submit } = setUp();
    server.tool = { slow: true, ends: "refuses" };
    await expect(submit()).rejects.toThrow(/received the submission .* still "In progress"/);
    server.finish();
    server.tool = {};
    expect(await submit()).toMatchObject({ id: 1 });
  });

  test.each([
    [{ ends: "refuses" }, InvalidRequestError],
    [{ ends: "dies" }, /made no block/],
    [{ ends: "unclear" }, OutcomeUnknownError],
  ])("fails if the tool %j", async (tool, failure) => {
    const { server, submit } = setUp();
    server.tool = tool;
    await expect(submit()).rejects.toThrow(failure);
  });

  test.each(["dies", "unclear"])(
    "succeeds if the block is there though the tool %s",
    async (ends) => {
      const { server, submit } = setUp();
      server.tool = { ends, stores: true };
      expect((await submit()).id).toBe(1);
    },
  );
});

describe("validate", () => {
  test("gives SALT's verdict, and makes no block", async () => {
    const { server, requests } = setUp();
    expect((await requests.validate(request(), { now })).valid).toBe(true);
    server.tool = { ends: "refuses" };
    expect((await requests.validate(request(), { now })).issues).toMatchObject([
      { message: "The pool does not exist." },
    ]);
    expect(server.blocks).toEqual([]);
  });

  test("sends no block to a server that would submit it, also one that has validated before", async () => {
    const { server, requests } = setUp();
    await requests.validate(request(), { now });
    server.knowsValidation = () => false;
    await expect(requests.validate(request(), { now })).rejects.toThrow(UnsupportedError);
    expect([server.jobs.size, server.blocks]).toEqual([1, []]);
  });

  test("says so if the server changed between the trial and the upload", async () => {
    const { server, requests } = setUp();
    const answers = [true, false];
    server.knowsValidation = () => answers.shift();
    await expect(requests.validate(request(), { now })).rejects.toThrow(/may be a real submission/);
  });
});

describe("hold and release", () => {
  test("cancel holds a block and says so, and release undoes that", async () => {
    const { server, requests } = setUp();
    server
      .add("M83", "a")
      .block_visits.push({ night: "2027-03-02", status: "Rejected", rejection_reason: "Cloud" });
    const { state, done, note } = await requests.cancel(1, { reason: "Faded" });
    expect([state, done, server.blocks[0].status.reason]).toEqual(["On hold", false, "Faded"]);
    expect(note).toMatch(/2027-03-02: Rejected \(Cloud\).\nBlock 1 is on hold, not deleted/);
    expect((await requests.release(1)).state).toBe("Active");
  });

  test.each(["Completed", "Expired", "Deleted", "Superseded"])(
    "neither touches a block that is %s",
    async (state) => {
      const { server, requests } = setUp();
      server.add("M83", "a", state);
      await expect(requests.cancel(1)).rejects.toThrow(RefusedError);
      await expect(requests.release(1)).rejects.toThrow(RefusedError);
      expect(server.calls.join()).not.toContain("PUT");
    },
  );

  test("the visits of an earlier semester do not complete a block", async () => {
    const { server, requests } = setUp();
    const block = Object.assign(server.add("M83", "a", "On hold"), { semester: "2026-2" });
    block.block_visits.push({ night: "2026-10-31", status: "Accepted" });
    expect((await requests.release(1)).state).toBe("Active");
    await requests.cancel(1);
    block.block_visits.push({ night: "2026-11-01", status: "Accepted" });
    await expect(requests.release(1)).rejects.toThrow(/has had all its visits/);
  });

  test("a held block that has had its visits stays held", async () => {
    const { server, requests } = setUp();
    server
      .add("M83", "a", "On hold")
      .block_visits.push({ night: "2027-03-02", status: "Accepted" });
    await expect(requests.release(1)).rejects.toThrow(/has had all its visits/);
  });
});

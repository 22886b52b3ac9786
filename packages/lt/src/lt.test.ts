import {
  ConfigurationError,
  InputError,
  InvalidRequestError,
  OutcomeUnknownError,
} from "@aeon/core";
import { fileJournal } from "@aeon/core/node";
import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { runSamples, scratchFolder, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { standIns } from "../test/examples.ts";
import { ACCOUNT, NodeAgent } from "../test/node-agent.ts";
import { now, request, rtml } from "../test/requests.ts";
import { INSTRUMENT_NAMES } from "./facts/instruments.ts";
import { lt, starterRequest } from "./index.ts";

describe("the contracts", () => {
  const create = (options, password) => lt({ ...options, username: "test_user", password });
  const tests = [
    ...contractTests({
      create,
      safeCall: (client, options) => client.requests.status("TESTPROP:rtml://a-1", options),
      unsafeCall: (client, options) => client.requests.submit(request(), { ...options, now }),
    }),
    ...requestsContractTests({
      create: (options, password) => create(options, password).requests,
      starters: [
        request({ series: { intervalS: 7200 } }),
        ...INSTRUMENT_NAMES.map((name) => starterRequest(name)),
      ],
      now,
      isSubmission: (call) => call.includes('mode="request"'),
    }),
  ];
  for (const { name, run } of tests) test(name, run);
});

/** @param rewrite - Changes each answer; nothing breaks the connection. */
async function scene(rewrite = (answer) => answer, options = {}) {
  const agent = new NodeAgent();
  const { url, calls } = await serve(({ body }, response) => {
    const answer = rewrite(agent.answer(body));
    return answer ? { body: answer } : void response.destroy();
  });
  return { agent, url, calls, ...lt({ ...ACCOUNT, apiRoot: url, env: {}, ...options }).requests };
}

test("a lost submission is named, never aborted, and found once it has run", async () => {
  const { agent, submit } = await scene((answer) =>
    answer.includes("confirm") ? undefined : answer,
  );
  const options = { now, journal: fileJournal(scratchFolder()) };
  for (let run = 0; run < 2; run++) {
    const error = await submit(request(), options).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OutcomeUnknownError);
    expect(error.message).toContain(`aeon cancel --facility lt TESTPROP:${agent.groups[0]}`);
  }
  agent.observed.add(agent.groups[0]);
  expect(await submit(request(), options)).toMatchObject({ state: "COMPLETED", earlier: true });
  expect(agent.received.map(({ mode }) => mode)).toEqual(["request", "update", "update"]);
});

test("a confirmation of another uid, or a failure of the database, proves nothing", async () => {
  const other = await scene((answer) => answer.replace("rtml://", "rtml://x"));
  await expect(other.submit(request(), { now })).rejects.toThrow(OutcomeUnknownError);
  const { agent, submit } = await scene();
  agent.failure = "java.rmi.RemoteException: java.sql.SQLException: Lock wait timeout";
  await expect(submit(request(), { now })).rejects.toThrow(OutcomeUnknownError);
});

test("a document is sent with a new uid, and unchecked with its own, but never as an override", async () => {
  const { agent, submit } = await scene();
  await submit(rtml(), { now });
  expect((await submit(rtml(), { check: false })).id).toBe("TESTPROP:rtml://a-1");
  const override = rtml().replace("</Schedule>", "<Priority>0</Priority></Schedule>");
  await expect(submit(override, { check: false })).rejects.toThrow(InvalidRequestError);
  expect(agent.groups).toEqual([expect.stringMatching(/aeon-/), "rtml://a-1"]);
});

test("validate only inquires, and does not send what it cannot write", async () => {
  const { agent, validate } = await scene();
  expect((await validate(rtml(), { now })).valid).toBe(true);
  expect((await validate({}, { now })).valid).toBe(false);
  expect(agent.received.map(({ mode }) => mode)).toEqual(["inquiry"]);
});

test("a bare uid needs a proposal", async () => {
  await expect((await scene()).status("aeon_1797741730")).rejects.toThrow(InputError);
  const { status } = await scene(undefined, { proposal: "TESTPROP" });
  expect((await status("rtml://a-1")).id).toBe("TESTPROP:rtml://a-1");
});

test("watch follows a group until it is completed", async () => {
  const { agent, watch } = await scene();
  const states = [];
  for await (const { state } of watch("TESTPROP:1", { intervalMs: 1 })) {
    states.push(state);
    agent.observed.add("1");
  }
  expect(states).toEqual(["NOT_OBSERVED", "COMPLETED"]);
});

test("the root may hold the path, and nothing is sent without an account", async () => {
  const { url, calls } = await scene();
  await lt({ ...ACCOUNT, apiRoot: `${url}node_agent2/node_agent?wsdl` }).ping();
  await expect(lt({ apiRoot: url, env: {} }).ping()).rejects.toThrow(ConfigurationError);
  expect(calls.map((call) => call.url.href)).toEqual([`${url}node_agent2/node_agent`]);
});

test("the samples of the manual run", async () => {
  const log = await runSamples("docs/facilities/lt.md", await standIns());
  expect(log).toBe("true 416\nCONFIRMED NOT_OBSERVED ABORTED");
});

import { createHmac } from "node:crypto";
import {
  AuthenticationError,
  OutcomeUnknownError,
  TimeoutError,
  UnsupportedError,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceJson } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import {
  ACCOUNT,
  envelope,
  inTurn,
  jobStatus,
  payloadOf,
  request,
  standIn,
} from "../../../test/stand-in.ts";
import { swift } from "../../swift.ts";

const V1 = { protocol: "1.2", ...ACCOUNT };
const queued = jobStatus({ status: "Queued", jobnumber: 41 });
const crab = envelope("Swift_Resolve", { ra: "83.63", dec: "22.01" });
const names = (calls) => calls.map((call) => payloadOf(call).api_name);

describe("contract", () => {
  const tests = contractTests({
    create: (options, sharedSecret) => swift({ ...options, ...V1, sharedSecret }),
    safeCall: (client, options) => client.targets.resolve("Crab", options),
    unsafeCall: (client, options) => client.requests.submit(request(), options),
  });
  for (const { name, run } of tests) test(name, run);
});

test.each([
  [V1, ACCOUNT.sharedSecret],
  [{ protocol: "1.2" }, "anonymous"],
])("signs with HS256, also a raw call", async (options, key) => {
  const { client, calls } = await standIn({ json: crab }, options);
  await client.targets.resolve("Crab");
  await client.raw({ path: "submit_json.php", json: payloadOf(calls[0]), safe: true });
  const [header, payload, signature] = calls[0].body.slice("jwt=".length).split(".");
  expect(createHmac("sha256", key).update(`${header}.${payload}`).digest("base64url")).toBe(
    signature,
  );
  expect(calls[1].body).toBe(calls[0].body);
});

test("a queued query is asked again with the same token, until the time is up", async () => {
  const { client, calls } = await standIn(inTurn(queued, queued, { json: crab }), V1);
  expect(await client.targets.resolve("Crab")).toMatchObject({ raDeg: 83.63, decDeg: 22.01 });
  expect(calls.map(({ body }) => body)).toEqual(Array(3).fill(calls[0].body));
  const stuck = await standIn(queued, { ...V1, queueTimeoutMs: 20 });
  await expect(stuck.client.targets.resolve("Crab")).rejects.toThrow(TimeoutError);
});

test("a secret that the service echoes shows in no refusal, verdict or warning", async () => {
  const said = [`Bad key ${ACCOUNT.sharedSecret}`];
  const { client } = await standIn(jobStatus({ status: "Rejected", errors: said }), V1);
  await expect(client.requests.submit(request())).rejects.toThrow("Bad key ***");
  await expect(client.targets.resolve("Crab")).rejects.toThrow("Bad key ***");
  expect(JSON.stringify(await client.requests.validate(request()))).toContain("Bad key ***");

  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const accepted = jobStatus({ status: "Accepted", jobnumber: 41, warnings: said });
  await (await standIn(accepted, { ...V1, onWarning })).client.requests.status(41);
  expect(warnings).toEqual(["Bad key ***"]);
});

test("a query that ends in a bare status has its result fetched", async () => {
  const done = { status: "Accepted", jobnumber: 41 };
  const answers = inTurn(jobStatus(done), jobStatus({ ...done, result: crab }));
  const { client, calls } = await standIn(answers, V1);
  expect((await client.targets.resolve("Crab")).raDeg).toBe(83.63);
  expect(payloadOf(calls[1]).api_data).toMatchObject({ jobnumber: 41, fetchresult: true });
});

describe("a submission is filed once", () => {
  test("and followed by its job number", async () => {
    const accepted = jobStatus({ status: "Accepted", too_id: 7 });
    const { client, calls } = await standIn(
      inTurn(queued, jobStatus({ status: "Processing" }), accepted),
      V1,
    );
    expect(await client.requests.submit(request())).toMatchObject({
      id: 41,
      state: "Accepted",
      done: true,
      detail: { too_id: 7 },
    });
    expect(names(calls)).toEqual(["Swift_TOO_Request", "Swift_TOO_Status", "Swift_TOO_Status"]);
    expect(payloadOf(calls[2]).api_data).toEqual({ username: "observer", jobnumber: 41 });
  });

  test("also if it stays in the queue", async () => {
    const { client, calls } = await standIn(queued, { ...V1, queueTimeoutMs: 20 });
    const submission = await client.requests.submit(request());
    expect(submission).toMatchObject({ id: 41, state: "Queued", done: false });
    expect(names(calls).lastIndexOf("Swift_TOO_Request")).toBe(0);
    await expect(client.requests.validate(request())).rejects.toThrow(/no verdict/);
  });

  test.each([
    ["the service then fails", [queued, { status: 500 }], /job 41/],
    ["it gets no number", [jobStatus({ status: "Queued" })], /number of the queued job/],
  ])("also if %s", async (_, answers, words) => {
    const { client, calls } = await standIn(inTurn(...answers), V1);
    const error = await client.requests.submit(request()).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(OutcomeUnknownError);
    expect(error.message).toMatch(words);
    expect(names(calls).lastIndexOf("Swift_TOO_Request")).toBe(0);
  });
});

test("what was only validated is not called accepted, and a TOO id is no job number", async () => {
  const { client, calls } = await standIn(jobStatus({ status: "Accepted", too_id: 7 }), V1);
  expect((await client.requests.submit(request({ validate_only: true }))).state).toBe("Validated");
  const { id } = await client.requests.submit(request());
  await client.requests.status(id).catch(() => {});
  expect([id, payloadOf(calls[2]).api_data.too_id]).toEqual(["too-7", 7]);
});

test("names a wrong secret, another version, deep nesting and a filter that it lacks", async () => {
  const deep = `{"api_name":"a","api_version":"1.2","api_data":{"a":${"[".repeat(1e5)}${"]".repeat(1e5)}}}`;
  const answers = inTurn({ body: "\n" }, { json: { ...crab, api_version: "1.3" } }, { body: deep });
  const { client } = await standIn(answers, V1);
  await expect(client.targets.resolve("Crab")).rejects.toThrow(AuthenticationError);
  await expect(client.targets.resolve("Crab")).rejects.toThrow(/version "1.3"/);
  await expect(client.targets.resolve("Crab")).rejects.toThrow(/nested more than 32/);
  await expect(client.guano({ offset: 5 })).rejects.toThrow(UnsupportedError);
});

describe.skipIf(!hasReference)("recordings", () => {
  test("a request goes out as recorded, and its rejection is read", async () => {
    const recorded = referenceJson("swift/v1.2-too-request-rejected.json");
    const { body, contentType } = recorded.response;
    const { client, calls } = await standIn({ body, headers: { "content-type": contentType } }, V1);
    const { jwtPayload } = recorded.request;
    const data = { ...jwtPayload.api_data, username: "observer" };
    await expect(client.requests.submit(data, { check: false })).rejects.toThrow(/anonymous user/);
    expect(payloadOf(calls[0])).toEqual({ ...jwtPayload, api_data: data });
    const errors = client.requests
      .check(data)
      .issues.filter(({ severity }) => severity === "error");
    expect(errors.map(({ code }) => code)).toEqual(["uvot-justification"]);
  });

  test("nested windows", async () => {
    const data = referenceJson("swift/v1.2-visquery-api-data.json");
    const { client } = await standIn({ json: envelope("Swift_VisQuery", data) }, V1);
    expect(await client.visibility({ target: data, start: data.begin })).toEqual([
      { start: new Date("2021-11-17T18:35Z"), end: new Date("2021-11-21T15:07Z") },
    ]);
  });

  test("a job with its result", async () => {
    const data = referenceJson("swift/v1.1-status-fetchresult-api-data.json");
    const { client } = await standIn(jobStatus(data), V1);
    expect(await client.job(4895, { fetchResult: true })).toMatchObject({
      state: "Accepted",
      completed: new Date("2021-04-05T18:00:47Z"),
      result: { apiName: "Swift_VisQuery", data: { windows: [{ end: "2021-04-06 18:00:00" }] } },
    });
  });
});

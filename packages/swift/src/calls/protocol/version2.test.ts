import {
  AuthenticationError,
  ConfigurationError,
  NotFoundError,
  OutcomeUnknownError,
  UnsupportedError,
} from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { describe, expect, test } from "vitest";
import { ACCOUNT, inTurn, request, standIn } from "../../../test/stand-in.ts";
import { swift } from "../../swift.ts";

const crab = { json: { ra: 83.63, dec: 22.01, status: { status: "Accepted" } } };
const trace = (calls) => calls.map(({ url, headers }) => [url.pathname, headers.cookie]);
const safeCall = (client, options) => client.targets.resolve("Crab", options);

describe("contract, at the login", () => {
  const create = (options, sharedSecret) => swift({ ...options, ...ACCOUNT, sharedSecret });
  for (const { name, run } of contractTests({ create, safeCall })) test(name, run);
});

describe("contract, after the login", () => {
  const pastLogin = (secret) => async (url, init) =>
    url.endsWith("/login")
      ? new Response("{}", { headers: { "set-cookie": `session=${secret}` } })
      : fetch(url, init);
  const tests = contractTests({
    create: (options, secret) => swift({ ...options, ...ACCOUNT, fetch: pastLogin(secret) }),
    safeCall,
    unsafeCall: (client, options) => client.requests.submit(request(), options),
  });
  for (const { name, run } of tests) test(name, run);
});

test("each client has its own session, and calls at once share one login", async () => {
  const { client, url, calls } = await standIn(crab, ACCOUNT);
  await Promise.all([safeCall(client), safeCall(client)]);
  await safeCall(swift({ apiRoot: url, env: {} }));
  await safeCall(swift({ apiRoot: url, ...ACCOUNT }));
  await client.logout();
  await client.logout();
  expect(trace(calls)).toEqual([
    ["/login", undefined],
    ["/resolve", "session=cookie-1"],
    ["/resolve", "session=cookie-1"],
    ["/resolve", undefined],
    ["/login", undefined],
    ["/resolve", "session=cookie-2"],
    ["/logout", "session=cookie-1"],
  ]);
});

test("an expired session is renewed for a query, and a submission is not sent again", async () => {
  const denied = { status: 401, json: { detail: "Expired" } };
  const { client, calls } = await standIn(inTurn(crab, denied, crab, denied), ACCOUNT);
  await safeCall(client);
  await safeCall(client);
  await expect(client.requests.submit(request())).rejects.toThrow(AuthenticationError);
  expect(trace(calls).slice(2)).toEqual([
    ["/resolve", "session=cookie-1"],
    ["/login", undefined],
    ["/resolve", "session=cookie-2"],
    ["/login", undefined],
    ["/swift/too", "session=cookie-3"],
  ]);
});

test("what needs an account is not tried without one", async () => {
  const { client, url, calls } = await standIn(crab);
  for (const call of [
    () => client.requests.submit(request()),
    () => client.requests.validate(request()),
    () => client.guano({ subthreshold: true }),
    () => client.pastRequests({ tooId: 1, withDetail: true }),
    () => safeCall(swift({ apiRoot: url, env: { AEON_SWIFT_USERNAME: "observer" } })),
    () => swift({ apiRoot: url, ...ACCOUNT }).requests.submit(request({ username: "other" })),
  ]) {
    await expect(call()).rejects.toThrow(ConfigurationError);
  }
  expect(calls).toEqual([]);
});

test.each([
  [{ status: { status: "Accepted", too_id: 7, warnings: ["Bright."] } }],
  [{ status: "Accepted", too_id: "7", warnings: ["Bright."] }],
])("a submission's status is read from %j", async (json) => {
  const warnings = [];
  const onWarning = (message) => warnings.push(message);
  const { client } = await standIn({ json }, { ...ACCOUNT, onWarning });
  expect(await client.requests.submit(request())).toMatchObject({ id: 7, state: "Accepted" });
  expect(warnings).toEqual(["Bright."]);
});

test.each([
  [422, { detail: [{ loc: ["body", "ra"], msg: "No." }] }, ["ra"]],
  [422, { detail: "No." }, []],
  [400, { status: "Rejected", errors: ["No."] }, []],
  [200, { status: { status: "Rejected", errors: ["No."] } }, []],
])("HTTP %i with %j is a refusal", async (status, json, path) => {
  const { client, calls } = await standIn({ status, json }, ACCOUNT);
  const issues = [{ severity: "error", code: "service", path, message: "No." }];
  await expect(client.requests.submit(request())).rejects.toMatchObject({ issues });
  const verdict = await client.requests.validate(request({ validate_only: false }));
  expect(verdict).toMatchObject({ valid: false, issues });
  expect(new URLSearchParams(calls.at(-1).body).getAll("validate_only")).toEqual(["true"]);
});

test("a reply without a status leaves a submission's outcome unknown", async () => {
  const { client } = await standIn({ json: {} }, ACCOUNT);
  await expect(client.requests.submit(request())).rejects.toThrow(OutcomeUnknownError);
});

test("fills in what version 2 wants of one visit, and converts hours", async () => {
  const { client, calls } = await standIn({ json: { status: "Validated" } }, ACCOUNT);
  const sent = () => Object.fromEntries(new URLSearchParams(calls.at(-1).body));
  await client.requests.submit(request({ validate_only: true }));
  expect(sent()).toMatchObject({ exp_time_per_visit: "2000", monitoring_freq: "1 day" });
  await client.requests.submit(request({ num_of_visits: 3, monitoring_freq: "1.1 Hours" }));
  expect(sent()).toMatchObject({ exposure: "1998", monitoring_freq: "66 minutes" });
  await client.requests.submit({ source_name: "X", novel: 1 }, { check: false });
  expect(sent()).toEqual({ target_name: "X", novel: "1", username: "observer" });
});

test("a status is the decision on a listed request; there is no cancelling, and no queue", async () => {
  const { client } = await standIn({ json: { entries: [{ too_id: 7, decision: "Approved" }] } });
  expect(await client.requests.status("7")).toMatchObject({ id: 7, state: "Approved", done: true });
  await expect(client.requests.status(8)).rejects.toThrow(NotFoundError);
  await expect(client.requests.cancel(7)).rejects.toThrow(UnsupportedError);
  await expect(client.job(7)).rejects.toThrow(UnsupportedError);
});

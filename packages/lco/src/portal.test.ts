import { AuthenticationError, ConfigurationError, InvalidRequestError } from "@aeon/core";
import { contractTests } from "@aeon/core/testing";
import { hasReference, referenceJson, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { group, NOW } from "../test/groups.ts";
import { lco } from "./lco.ts";

const now = NOW;
const pending = { status: 201, json: { id: 7, state: "PENDING" } };

/** Answers the look at the list that comes before a submission, so that a server sees the rest. */
const withEmptyList = async (url, init) =>
  /requestgroups\/\?/.test(url) ? Response.json({ results: [] }) : fetch(url, init);

async function portal(answer, token = "abc") {
  const { url, calls } = await serve(typeof answer === "function" ? answer : () => answer);
  const client = lco({ apiRoot: `${url}api`, token, fetch: withEmptyList });
  return { client, requests: client.requests, calls };
}

describe("contract", () => {
  const tests = contractTests({
    create: (options, token) => lco({ ...options, token, fetch: withEmptyList, recoveryMs: 0 }),
    safeCall: (client, options) => client.requests.status(1, options),
    unsafeCall: (client, options) => client.requests.submit(group(), { ...options, now }),
  });
  for (const { name, run } of tests) test(name, run);
});

test("logs in, and then uses the token", async () => {
  const { client, calls } = await portal(({ body }) =>
    body.includes("right")
      ? { json: { token: "fresh" } }
      : body
        ? { status: 400, json: {} }
        : pending,
  );
  await expect(client.login({ username: "me", password: "wrong" })).rejects.toThrow(
    AuthenticationError,
  );
  expect(await client.login({ username: "me", password: "right" })).toBe("fresh");
  await client.requests.status(7);
  expect(calls.map(({ headers }) => headers.authorization)).toEqual([
    undefined,
    undefined,
    "Token fresh",
  ]);
});

test("sends nothing without a token, or with a mistake", async () => {
  const { requests, calls } = await portal(pending, "");
  await expect(requests.submit(group(), { now })).rejects.toThrow(ConfigurationError);
  await expect(requests.submit(group({ ipp_value: 9 }), { now })).rejects.toThrow(
    InvalidRequestError,
  );
  expect(calls).toEqual([]);
});

test("a bad token is not taken for a bad request", async () => {
  const { requests } = await portal({ status: 403, json: { detail: "Invalid token." } });
  await expect(requests.validate(group())).rejects.toThrow(/denied access.*AEON_LCO_TOKEN/);
});

test("sends absolute times and degrees, and leaves defaults to the portal", async () => {
  const { requests, calls } = await portal(pending);
  const target = { type: "ICRS", name: "M42", ra: "05:36:00", dec: "-05:30:00" };
  await requests.submit(
    group({
      id: 3,
      configuration: { target },
      request: { windows: [{ start: "now", end: "+10d" }] },
    }),
    { now },
  );
  expect(JSON.parse(calls[0].body)).toEqual(
    group({ configuration: { target: { ...target, ra: 84, dec: -5.5 } } }),
  );
});

test("sends a body as it is when told not to check", async () => {
  const { requests, calls } = await portal(pending);
  const body = group({ novel: "1", exposure: { optical_elements: { filter: "new" } } });
  await requests.submit(body, { check: false });
  expect(JSON.parse(calls[0].body)).toEqual(body);
});

describe.skipIf(!hasReference)("recorded replies", () => {
  test("submit, cancel, and a proxy's page", async () => {
    const exchanges = referenceJson("lco/submit-cancel-exchange-2021-04.json");
    const { requests, calls } = await portal(() => {
      const { status, body } = exchanges[calls.length - 1].response;
      return typeof body === "string" ? { status, body } : { status, json: body };
    });
    const submitted = await requests.submit(exchanges[0].request.body, {
      now: new Date("2021-04-16"),
    });
    expect(submitted).toMatchObject({
      id: 1191249,
      state: "PENDING",
      done: false,
      parts: [{ id: 2452623 }],
    });
    expect(JSON.parse(calls[0].body)).toEqual(exchanges[0].request.body);
    await expect(requests.status(1191249)).rejects.toThrow(/an HTML page.*404 Not Found/);
    expect(await requests.cancel(1191249)).toMatchObject({ state: "CANCELED", done: true });
    expect(`${calls[2].method} ${calls[2].url.pathname}`).toBe(
      "POST /api/requestgroups/1191249/cancel/",
    );
  });

  test.each([
    ["unknown_proposal", 1, ["proposal"]],
    ["never_visible", 1, ["requests", 0]],
    ["never_visible_and_unknown_proposal", 2, ["requests", 0]],
    ["window_outside_semester", 1, ["requests", 0, "windows", 0]],
    [
      "many_nested_errors",
      17,
      ["requests", 0, "configurations", 0, "instrument_configs", 0, "exposure_time"],
    ],
    ["cadence_nothing_visible", 1, []],
    ["cadence_second_request_outside_semester", 1, ["requests", 1, "windows", 0]],
  ])("the error tree %s becomes issues", async (name, count, firstPath) => {
    const errors = referenceJson("lco/validation-errors.json")[name];
    const { requests } = await portal(({ url }) =>
      url.pathname.endsWith("validate/")
        ? { json: { errors, request_durations: {} } }
        : { status: 400, json: errors },
    );
    const { valid, issues } = await requests.validate(group());
    expect([valid, issues.length, issues[0].path]).toEqual([false, count, firstPath]);
    await expect(requests.submit(group(), { now })).rejects.toMatchObject({ issues });
  });
});

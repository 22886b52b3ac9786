import {
  AuthenticationError,
  InvalidRequestError,
  NotFoundError,
  UnsupportedError,
} from "@aeon/core";
import { hasReference, referenceJson, referenceText, serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { ACCOUNT, carriedBy } from "../test/node-agent.ts";
import { check, now, request } from "../test/requests.ts";
import { lt } from "./index.ts";
import { causeOf } from "./reply/document.ts";

const ID = "TESTPROP:rtml://a-1";
const exchange = (name) => referenceJson("lt/exchanges.json").find((one) => one.name === name);
const uidIn = (envelope) => /uid="([^"]*)"/.exec(carriedBy(envelope) ?? "")?.[1];

/** A client whose every call gets a recorded reply, about the uid that it sent. */
async function replaying(name) {
  const { request: sent, response } = exchange(name);
  const { url, calls } = await serve(({ body }) => ({
    status: response.status,
    headers: { "content-type": response.content_type },
    body: response.body.replace(`uid="${uidIn(sent.body)}"`, `uid="${uidIn(body)}"`),
  }));
  const client = lt({ ...ACCOUNT, apiRoot: url, retries: 0 });
  return { ...client, ...client.requests, calls };
}

describe.skipIf(!hasReference)("the exchanges with the published server", () => {
  test("each recorded document goes out with the recorded headers", async () => {
    for (const { name, request: sent } of referenceJson("lt/exchanges.json").slice(4)) {
      const { raw, calls } = await replaying(name);
      expect((await raw(carriedBy(sent.body))).mode).toMatch(/^(offer|confirm|update|reject)$/);
      expect(carriedBy(calls[0].body)).toBe(carriedBy(sent.body));
      expect(calls[0].url.pathname).toBe("/node_agent2/node_agent");
      for (const [key, value] of Object.entries(sent.headers))
        expect(calls[0].headers[key.toLowerCase()]).toBe(value);
    }
  });

  test("ping", async () => {
    const { ping, calls } = await replaying("ping");
    expect(await ping()).toBe(true);
    expect(calls[0].body).toBe(exchange("ping").request.body);
  });

  test.each(["ping, wrong password", "no headers", "unknown user"])(
    "%s leaves no doubt",
    async (name) => {
      await expect((await replaying(name)).submit(request(), { now })).rejects.toThrow(
        AuthenticationError,
      );
    },
  );

  test("an offer is valid, unless it has an error", async () => {
    const verdictOf = async (name) => (await replaying(name)).validate(request(), { now });
    expect(await verdictOf("inquiry")).toMatchObject({ valid: true, issues: [] });
    expect(await verdictOf("inquiry, window past")).toMatchObject({
      valid: false,
      issues: [{ message: "Score failed. Start/end time are reversed or same" }],
    });
  });

  test("a request is confirmed", async () => {
    const { id, state } = await (await replaying("request")).submit(request({ name: "SN 2027a" }), {
      now,
    });
    expect(`${id} ${state}`).toMatch(/^TESTPROP:rtml:\/\/SN_2027a-\w{11} CONFIRMED$/);
  });

  test.each([
    [
      "request, bad filter",
      "RTML filter type Q returned null value when using key:filter.io:o.1.Q",
    ],
    ["request, unknown proposal", "Unable to match proposal name: [NOSUCH] with known proposals"],
    ["unsigned declination", "Illegal Degrees value:22 does not start with a '+' or '-'."],
    [
      "not XML",
      "org.xml.sax.SAXParseException; lineNumber: 1; columnNumber: 1; Content is not allowed in prolog.",
    ],
  ])("%s is refused with its cause", async (name, message) => {
    const error = await (await replaying(name))
      .submit(request(), { now })
      .catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InvalidRequestError);
    expect(error.issues).toMatchObject([{ message }]);
  });

  test("no refusal's cause keeps a Java wrapper", () => {
    const causes = referenceJson("lt/verdicts.json").flatMap(({ request: { error } }) =>
      error ? causeOf(error) : [],
    );
    expect(causes.filter((cause) => /java\.rmi|org\.estar|\n/.test(cause))).toEqual([]);
    expect(causeOf(referenceText("lt/reject-2020-11.excerpt.txt"))).not.toContain("java.rmi");
  });

  test.each(["update before the request", "update after the request"])(
    "%s shows nothing",
    async (name) => {
      expect(await (await replaying(name)).status(ID)).toMatchObject({
        state: "NOT_OBSERVED",
        done: false,
      });
    },
  );

  test("an update lists the executions, and a series goes on after them", async () => {
    const { status } = await replaying("update with two executions");
    expect(await status(ID)).toMatchObject({
      state: "COMPLETED",
      done: true,
      detail: {
        executions: [
          { completed: false, durationS: 95, failure: "[600000] made-up failure" },
          { completed: true, durationS: 412, end: "2027-01-04T19:20:12+00:00" },
        ],
      },
    });
    expect(await status(`${ID}-series`)).toMatchObject({ state: "OBSERVED", done: false });
  });

  test("an older server has no status", async () => {
    await expect((await replaying("mode report")).status(ID)).rejects.toThrow(UnsupportedError);
  });

  test("an abort is confirmed, until no group is left", async () => {
    expect(await (await replaying("abort 1")).cancel(ID)).toMatchObject({
      state: "ABORTED",
      done: true,
    });
    await expect((await replaying("abort 3")).cancel(ID)).rejects.toThrow(NotFoundError);
  });

  test("what AEONlib sent passes the check", () => {
    const [{ request: envelope }] = referenceJson("lt/aeonlib-submit-cancel.json");
    expect(check(envelope)).toMatchObject({
      valid: true,
      issues: [],
      requests: [{ durationS: 380 }],
    });
  });
});

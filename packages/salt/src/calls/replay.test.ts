import {
  AuthenticationError,
  NotFoundError,
  OutcomeUnknownError,
  UnsupportedError,
} from "@aeon/core";
import { hasReference, referenceJson } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import { now, request } from "../../test/requests.ts";
import { salt } from "../index.ts";

/** A client that must make the named exchanges, in order. Calls of which there is no recording get `others`. */
function replay(names, { password = "placeholder", others = { blocks: [] } } = {}) {
  const recorded = referenceJson("salt/exchanges.json");
  const left = names.map((name) => recorded.find((one) => one.name === name));
  const sent = [];
  async function fetch(input, init) {
    const call = new Request(input, init);
    const { pathname, search } = new URL(call.url);
    if (/^\/(proposals\/.*|blocks\/\d+)$/.test(pathname)) return Response.json(others);
    const { request: expected, response } = left.shift();
    const form =
      expected.form && [...(await call.formData())].filter(([key]) => key !== "proposal");
    sent.push([
      { method: call.method, path: pathname + search, form: form && Object.fromEntries(form) },
      {
        method: expected.method,
        path: expected.path.replace("?from-entry-number=1", ""),
        form: expected.form,
      },
    ]);
    if (expected.json) sent.push([await call.json(), { reason: null, ...expected.json }]);
    return Response.json(response.body, { status: response.status });
  }
  const options = {
    username: "test_user",
    password,
    apiRoot: "http://127.0.0.1:1/",
    env: {},
    fetch,
    recoveryMs: 0,
  };
  return { requests: salt(options).requests, left, sent };
}

const submit = (requests) => requests.submit(request(), { now });
const validate = (requests) => requests.validate(request(), { now });
const block = { others: { id: 1 } };

describe.skipIf(!hasReference)("the recorded exchanges", () => {
  test.each(
    [
      [
        ["login", "submit", "submit: at once", "submit: at the end"],
        submit,
        { state: "Successful", done: true },
      ],
      [
        ["login", "validation_only=true", "validate", "validate: at once", "validate: at the end"],
        validate,
        { valid: true },
      ],
      [["login", "submit, tool fails", "submit, tool fails: at the end"], submit, /made no block/],
      [
        [
          "login",
          "submit, tool ends without a verdict",
          ...Array(2).fill("submit, tool ends without a verdict: at the end"),
        ],
        submit,
        OutcomeUnknownError,
      ],
      [["login, wrong password"], submit, AuthenticationError, { password: "wrong" }],
      [
        ["login", "proposal of others"],
        (one) => one.submit({ ...request(), proposalCode: "2026-2-SCI-002" }, { now }),
        /principal investigator/,
      ],
      [
        ["login", "unreadable token", "login", "block status"],
        (one) => one.status(1),
        { state: "Active" },
        block,
      ],
      [["login", "unknown block"], (one) => one.status(2), NotFoundError, block],
      [
        ["login", "unknown submission"],
        (one) => one.status("00000000-0000-4000-8000-000000000000"),
        NotFoundError,
      ],
      [
        ["login", "block status", "hold"],
        (one) => one.cancel(1, { reason: "Faded" }),
        { state: "On hold" },
        block,
      ],
    ].map(([names, act, outcome, options]) => [names.join(" → "), names, act, outcome, options]),
  )("%s", async (_, names, act, outcome, options) => {
    const { requests, left, sent } = replay(names, options);
    if (outcome.constructor === Object) expect(await act(requests)).toMatchObject(outcome);
    else await expect(act(requests)).rejects.toThrow(outcome);
    expect(left).toEqual([]);
    for (const [ours, recorded] of sent) expect(ours).toEqual(recorded);
  });

  test("a server that looks into the trial's zip gets no blocks", async () => {
    const { requests, sent } = replay(["login", "Block.xml"]);
    await expect(validate(requests)).rejects.toThrow(UnsupportedError);
    expect(sent).toHaveLength(2);
  });

  test("the records of real blocks are read", async () => {
    for (const others of referenceJson("salt/records-block-2022-05.json")) {
      const { detail } = await replay(["login", "block status"], { others }).requests.status(1);
      expect(detail.blocks[0].block_visits).toEqual(others.block_visits);
    }
  });
});

import { contractTests, requestsContractTests } from "@aeon/core/testing";
import { test } from "vitest";
import { now, request } from "../test/requests.ts";
import { INSTRUMENTS } from "./facts/instruments.ts";
import { salt } from "./index.ts";
import { starterRequest } from "./request/starter.ts";

/** A submission first lists the proposal's blocks, and the contract's server is meant for the upload. */
const withoutListing = (input, init) =>
  String(input).includes("/proposals/")
    ? Promise.resolve(Response.json({ blocks: [] }))
    : fetch(input, init);

const tests = [
  ...contractTests({
    create: (options, token) => salt({ ...options, token, recoveryMs: 0, fetch: withoutListing }),
    safeCall: ({ requests }, options) => requests.status(1, options),
    unsafeCall: ({ requests }, options) => requests.submit(request(), { ...options, now }),
  }),
  ...requestsContractTests({
    create: (options, password) => salt({ ...options, username: "observer", password }).requests,
    starters: INSTRUMENTS.map((name) => starterRequest(name, { now })),
    now,
    isSubmission: (call) => call.startsWith("POST /submissions/"),
    answer: () => ({ access_token: "a-token", blocks: [] }),
  }),
];
for (const { name, run } of tests) test(name, run);

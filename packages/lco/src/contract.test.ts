import { requestsContractTests } from "@aeon/core/testing";
import { test } from "vitest";
import { group, NOW } from "../test/groups.ts";
import { lco } from "./lco.ts";

const tests = requestsContractTests({
  create: (options, token) => lco({ ...options, token }).requests,
  starters: [group()],
  now: NOW,
  isSubmission: (call) => call.startsWith("POST /requestgroups/\n"),
});
for (const { name, run } of tests) test(name, run);

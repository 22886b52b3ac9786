import { readFileSync } from "node:fs";
import { join } from "node:path";
import { requestsContractTests } from "@aeon/core/testing";
import { repositoryRoot } from "@aeon/test-kit";
import { describe, test } from "vitest";
import { swift } from "../swift.ts";

const example = JSON.parse(readFileSync(join(repositoryRoot, "examples/swift-too.json"), "utf8"));

describe.each(["1.2", "2"])("version %s", (protocol) => {
  const tests = requestsContractTests({
    create: (options, sharedSecret) =>
      swift({ ...options, protocol, username: "me", sharedSecret }).requests,
    starters: [example],
    now: new Date("2026-01-01"),
    isSubmission: (call) => !call.startsWith("POST /login\n"),
    answer: () => ({}),
  });
  for (const { name, run } of tests) test(name, run);
});

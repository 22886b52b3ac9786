import { describe, expect, test } from "vitest";
import { createTransport } from "../http/transport.ts";
import { contractTests } from "./contract.ts";

const subject = {
  create: (options, secret) =>
    createTransport(
      { id: "demo", credentials: () => ({ "x-key": secret }), secrets: () => [secret] },
      options,
    ),
  safeCall: (transport, { signal }) =>
    transport.send({ path: "a", safe: true, signal }, (reply) => reply.json()),
  unsafeCall: (transport, { signal }) =>
    transport.send({ path: "b", json: {}, safe: false, signal }),
};

describe("a bare transport", () => {
  for (const { name, run } of contractTests(subject)) test(name, run);
});

test.each([
  [
    "not resent after a 503",
    { unsafeCall: (transport) => transport.send({ path: "b", safe: true }) },
  ],
  [
    "no inspected client",
    { create: (options, secret) => ({ ...subject.create(options, secret), secret }) },
  ],
  [
    "through the proxy",
    {
      create: (options, secret) =>
        subject.create({ ...options, fetch: (url, init) => fetch(url, { ...init }) }, secret),
    },
  ],
  [
    "no refusal under HTTP 200",
    {
      safeCall: (transport) =>
        transport.send({ path: "a", safe: true }, (reply) => Buffer.from(reply.bytes).toString()),
    },
  ],
  ["no result", { safeCall: (transport) => transport.send({ path: "a", safe: true }) }],
])("a careless client fails the test of %s", async (words, flaw) => {
  const { run } = contractTests({ ...subject, ...flaw }).find(({ name }) => name.includes(words));
  await expect(run()).rejects.toMatchObject({ name: "AssertionError" });
});

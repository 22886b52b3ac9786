import { Socket } from "node:net";
import { expect, test } from "vitest";
import { isLoopback } from "./loopback-only.js";

test("only this machine counts as loopback", () => {
  expect(["127.0.0.1", "localhost", "::1"].map(isLoopback)).toEqual([true, true, true]);
  expect(["127.0.0.1.invalid", "localhost.invalid"].map(isLoopback)).toEqual([false, false]);
});

test("a socket is refused before its host is even looked up", () => {
  const lookup = (_host, _options, done) => done(new Error("Looked up."));
  expect(() => new Socket().connect({ host: "service.invalid", port: 1, lookup })).toThrow(
    "Tests may not connect",
  );
});

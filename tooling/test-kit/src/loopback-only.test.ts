import { execFileSync } from "node:child_process";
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

test("a developer's proxies are put aside, and a test's own are kept", () => {
  const guard = new URL("./loopback-only.js", import.meta.url).href;
  const words = ["--import", guard, "--print", "JSON.stringify(process.env)"];
  const guarded = (env) => JSON.parse(String(execFileSync(process.execPath, words, { env })));
  const first = guarded({ https_proxy: "a", ALL_PROXY: "b" });
  expect(Object.keys(first).filter((name) => /_proxy$/i.test(name))).toEqual([]);
  expect(JSON.parse(first.PROXIES_PUT_ASIDE)).toEqual({ https_proxy: "a", ALL_PROXY: "b" });
  expect(guarded({ ...first, HTTP_PROXY: "c" }).HTTP_PROXY).toBe("c");
});

import { readFileSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { scratchFile } from "@aeon/test-kit";
import { expect, test } from "vitest";
import { withLock } from "./folder-lock.ts";

/** Above the highest process id that a system gives. */
const ENDED = `${2 ** 30}@${hostname()}`;

test("the lock of a process that has ended is taken over, and leaves a successor's alone", async () => {
  const path = scratchFile("a.lock", ENDED);
  await withLock(path, undefined, async () => writeFileSync(path, "successor"));
  expect(readFileSync(path, "utf8")).toBe("successor");
});

test("a holder in another container is not taken for dead", async () => {
  const path = scratchFile("a.lock", `${ENDED}\npid:[1]\nx`);
  await expect(withLock(path, AbortSignal.timeout(200), async () => {})).rejects.toThrow();
});

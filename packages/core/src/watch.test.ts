import { expect, test } from "vitest";
import { NetworkError } from "./errors.ts";
import { watchStatus } from "./watch.ts";

test("yields each change once, outlives a passing failure, and ends when done", async () => {
  const replies = [
    { state: "PENDING", parts: [{ id: 1, state: "PENDING" }] },
    { state: "PENDING", parts: [{ id: 1, state: "PENDING" }] },
    new NetworkError("Cut.", { retryable: true }),
    { state: "PENDING", parts: [{ id: 1, state: "COMPLETED" }] },
    { state: "COMPLETED", done: true },
  ];
  const queue = [...replies];
  const status = async () =>
    queue[0] instanceof Error ? Promise.reject(queue.shift()) : queue.shift();
  const seen = [];
  for await (const submission of watchStatus({ status }, 1, { intervalMs: 1 }))
    seen.push(submission);
  expect(seen).toEqual([replies[0], replies[3], replies[4]]);
});

test("gives up on a service that stays away, having told of each failure", async () => {
  const away = new NetworkError("Cut.", { retryable: true });
  const heard = [];
  let looks = 0;
  const status = async () => (looks++ === 0 ? { state: "PENDING" } : Promise.reject(away));
  const watch = watchStatus({ status }, 1, {
    intervalMs: 0,
    onRetry: (error) => heard.push(error),
  });
  await watch.next();
  await expect(watch.next()).rejects.toBe(away);
  expect(heard).toHaveLength(10);
});

test.each([Number.NaN, -1, 2 ** 31])("refuses %d ms, which a timer takes for none", (intervalMs) =>
  expect(watchStatus({}, 1, { intervalMs }).next()).rejects.toThrow("up to a day"),
);

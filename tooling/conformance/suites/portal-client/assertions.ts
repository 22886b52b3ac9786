import assert from "node:assert/strict";
import { all, NOW } from "./scene.ts";

export const SINISTRO = "1M0-SCICAM-SINISTRO";
export const now = { now: NOW };

/** By endpoint. Each rejects if the client and the portal do not agree. */
export type Checks = Record<string, () => Promise<void>>;

const ids = async (list: AsyncIterable<{ id: unknown }>): Promise<unknown[]> =>
  (await all(list)).map(({ id }) => id);
export const near = (value: number | undefined, expected: number): void =>
  assert.ok(Math.abs((value ?? Number.NaN) - expected) < 1e-3, `${value} is not ${expected}`);

export function first<Item>([item]: readonly Item[]): Item {
  assert.ok(item, "The list is empty.");
  return item;
}

/** Each value alone must find the record, and its opposite must not: the portal skips strangers. */
export async function assertFilters(
  list: (filters: never) => AsyncIterable<{ id: unknown }>,
  id: unknown,
  filters: Record<string, [finds: unknown, misses: unknown]>,
): Promise<void> {
  for (const [key, values] of Object.entries(filters)) {
    const found = values.map(async (value) =>
      (await ids(list({ [key]: value } as never))).includes(id),
    );
    assert.deepEqual(await Promise.all(found), [true, false], key);
  }
}

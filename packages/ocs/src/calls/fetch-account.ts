import type { CallOptions } from "@aeon/core";
import type { Account } from "../check/account.ts";
import type { AccountCalls } from "./accounts.ts";

async function all<Item>(items: AsyncIterable<Item>): Promise<Item[]> {
  const list: Item[] = [];
  for await (const item of items) list.push(item);
  return list;
}

export async function fetchAccount(calls: AccountCalls, options?: CallOptions): Promise<Account> {
  // First, so that a missing or wrong token is said once.
  const { username, proposals: memberships } = await calls.profile(options);
  const [proposals, semesters] = await Promise.all([
    all(calls.listProposals({}, options)),
    all(calls.listSemesters({}, options)),
  ]);
  return { version: 1, proposals, semesters, profile: { username, proposals: memberships } };
}

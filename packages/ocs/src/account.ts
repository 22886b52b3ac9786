import { type CallOptions, formatIssue, InputError, parseTime } from "@aeon/core";
import { inspect, parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import { type AccountCalls, profileSchema, proposalSchema } from "./portal/accounts.ts";

const accountSchema = z.lazy(() => {
  const time = parsedBy("time", (text: string | Date) => parseTime(text));
  return z.strictObject({
    /** Every proposal that a request may name. Their time is checked only with `semesters`. */
    proposals: z.array(proposalSchema).optional(),
    /** Every semester that a window may lie in. */
    semesters: z.array(z.looseObject({ id: z.string(), start: time, end: time })).optional(),
    /** For the limit that a proposal sets on a member's own time. */
    profile: profileSchema.optional(),
  });
});

/** A user's time at an observatory, as the portal's `proposals/`, `semesters/` and `profile/` give it. */
export type Account = z.input<typeof accountSchema>;

export type ParsedAccount = z.output<typeof accountSchema>;

/** @throws InputError */
export function parseAccount(account: unknown): ParsedAccount {
  if (account === undefined) return {};
  const { ok, value, issues } = inspect(accountSchema, account);
  if (ok) return value;
  const detail = issues[0]?.path.length ? ` ${formatIssue(issues[0])}` : "";
  throw new InputError(`An account needs the form { proposals, semesters, profile }.${detail}`);
}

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
  return { proposals, semesters, profile: { username, proposals: memberships } };
}

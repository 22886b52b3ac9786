import { formatIssue, InputError, isRecord, parseTime } from "@aeon/core";
import { parsedBy } from "@aeon/core/schema";
import * as z from "zod";
import { profileSchema, proposalSchema } from "../reply/accounts.ts";
import { mapRecords } from "../request/fields.ts";
import { inspector } from "../request/inspector.ts";

const accountSchema = z.lazy(() => {
  const time = parsedBy("time", (text: string | Date) => parseTime(text));
  return z.strictObject({
    /** Of this format, for an account that is kept in a file. */
    version: z.literal(1).optional(),
    /** Every proposal that a request may name. Their time is checked only with `semesters`. */
    proposals: z.array(proposalSchema.unwrap()).optional(),
    /** Every semester that a window may lie in. */
    semesters: z
      .array(
        z.looseObject({
          /** The semester's id, such as `2026B`. */
          id: z.string(),
          /** When it starts. */
          start: time,
          /** When it ends. */
          end: time,
        }),
      )
      .optional(),
    /** For the limit that a proposal sets on a member's own time. */
    profile: profileSchema.unwrap().optional(),
  });
});

/** A user's time at an observatory, as the portal's `proposals/`, `semesters/` and `profile/` give it. */
export type Account = z.input<typeof accountSchema>;

export type ParsedAccount = z.output<typeof accountSchema>;

const inspectAccount = inspector(() => accountSchema.unwrap());

/**
 * Reads an account. Of other proposals than the one named, the time is not read.
 * @throws InputError
 */
export function parseAccount(account: unknown, named: string | undefined): ParsedAccount {
  if (account === undefined) return {};
  const brief = (one: Record<string, unknown>): object =>
    one.id === named ? one : { id: one.id, active: one.active };
  const { ok, value, issues } = inspectAccount(
    isRecord(account) ? { ...account, proposals: mapRecords(account.proposals, brief) } : account,
  );
  if (ok) return value;
  const detail = issues[0]?.path.length ? ` ${formatIssue(issues[0])}` : "";
  throw new InputError(`An account needs the form { proposals, semesters, profile }.${detail}`);
}

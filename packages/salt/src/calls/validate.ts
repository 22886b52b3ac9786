import {
  type CallOptions,
  type CheckOptions,
  type CheckResult,
  OutcomeUnknownError,
  type ProgressOptions,
  ServiceError,
  UnsupportedError,
} from "@aeon/core";
import { createReport } from "@aeon/core/requests";
import { parcelOf } from "../check/parcel.ts";
import { SERVICE } from "../facts/site.ts";
import {
  endingOf,
  issuesOf,
  isValidation,
  namesFault,
  type SubmissionLog,
} from "../reply/progress.ts";
import type { Connection } from "./connection.ts";
import { followLog, waitOf } from "./log.ts";
import {
  filesOf,
  formOf,
  proposalOf,
  receiptSchema,
  SUBMISSIONS,
  usualProposal,
} from "./upload.ts";

const FIELD = "validation_only";
const VALUE = "validation-only";

/**
 * A server from before April 2026 ignores the field, and would submit for real. So it is first sent a
 * wrong value, with a zip that holds no blocks. One that knows the field refuses the value and names
 * the right one; any other refuses the zip. Neither can submit anything.
 */
async function requireValidator(connection: Connection, proposal: string, { signal }: CallOptions) {
  const body = await formOf(proposal, { "Nothing.txt": new Uint8Array() });
  body.set(FIELD, "true");
  const probe = { path: SUBMISSIONS, body, safe: true, accept: [400, 422], signal };
  const reply = await connection.signedIn(() => connection.transport.send(probe), { signal });
  const words = reply.text();
  if (reply.status === 422 && words.includes(FIELD) && words.includes(VALUE)) return;
  throw new UnsupportedError(
    `This SALT server does not show that it can validate without submitting (it answered a trial with HTTP ${reply.status}). Your blocks were not sent.`,
    { service: SERVICE },
  );
}

export async function validate(
  connection: Connection,
  request: unknown,
  options: CheckOptions & ProgressOptions = {},
): Promise<CheckResult> {
  const { now = new Date(), signal } = options;
  const parcel = parcelOf(request, now, usualProposal(connection));
  const proposal = proposalOf(connection, parcel.proposalCode);
  const codes = parcel.blocks.map(({ code }) => code ?? crypto.randomUUID());
  const body = await formOf(proposal, filesOf(parcel, codes));
  body.set(FIELD, VALUE);
  waitOf(connection);

  // Asked anew each time, since a server can be rolled back while a program runs.
  await requireValidator(connection, proposal, options);
  const upload = { path: SUBMISSIONS, body, safe: false, signal };
  const { submission_identifier: id } = await connection.ask(upload, receiptSchema());

  function requireMark(log: SubmissionLog): void {
    if (isValidation(log) || (log.log_entries.length === 0 && endingOf(log) === "running")) return;
    throw new OutcomeUnknownError(
      `SALT's log does not confirm that ${id} is only a validation, so it may be a real submission. Look for the blocks with "aeon salt blocks ${proposal}", and hold them with "aeon cancel ID --facility salt".`,
      { service: SERVICE },
    );
  }

  const log = await followLog(connection, id, options, requireMark);
  if (endingOf(log) !== "successful" && !namesFault(log)) {
    throw new ServiceError(`SALT's tool ended the validation ${id} without a verdict.`, {
      service: SERVICE,
    });
  }
  return createReport(issuesOf(log)).verdict([], options);
}

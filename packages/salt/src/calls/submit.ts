import {
  AeonError,
  AuthenticationError,
  ConfigurationError,
  OutcomeUnknownError,
  type Submission,
  type SubmitOptions,
} from "@aeon/core";
import {
  type PreparedSubmission,
  recoveryTimes,
  requireValid,
  submitOnce,
} from "@aeon/core/requests";
import { examine } from "../check/check.ts";
import { type Parcel, parcelOf } from "../check/parcel.ts";
import { SERVICE } from "../facts/site.ts";
import type { SaltDetail } from "../reply/block.ts";
import { status } from "./blocks.ts";
import type { Connection } from "./connection.ts";
import { find, namesakes, settle, type Trace } from "./find.ts";
import { followLog, waitOf } from "./log.ts";
import {
  filesOf,
  formOf,
  proposalOf,
  receiptSchema,
  SUBMISSIONS,
  usualProposal,
} from "./upload.ts";

/** A code in the form of a UUID, which is the same for the same values. */
async function codeFrom(...values: unknown[]): Promise<string> {
  const bytes = new TextEncoder().encode(JSON.stringify(values));
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", bytes), 0, 16);
  const hex = Array.from(hash, (byte) => byte.toString(16).padStart(2, "0")).join("");
  return hex.replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
}

async function traceOf(
  connection: Connection,
  parcel: Parcel,
  options: SubmitOptions,
): Promise<Trace> {
  const place = {
    proposal: proposalOf(connection, parcel.proposalCode),
    semester: parcel.semester,
  };
  const before = await namesakes(connection, { ...place, blocks: parcel.blocks }, options).catch(
    (error: unknown) => {
      const isFatal = error instanceof ConfigurationError || error instanceof AuthenticationError;
      if (isFatal || !(error instanceof AeonError)) throw error;
      return undefined;
    },
  );
  // While the proposal shows the same namesakes, a resend has the same codes. If the first send then
  // arrives after all, the one replaces the other. A deliberate second submission sees the first.
  const seed = [place, options.key, before?.toSorted((a, b) => a - b) ?? crypto.randomUUID()];
  const blocks = parcel.blocks.map(async (block, index) => ({
    name: block.name,
    code: block.code ?? (await codeFrom(seed, index, block)),
    isNew: block.code === undefined,
  }));
  return { version: 1, ...place, blocks: await Promise.all(blocks), before };
}

async function prepare(
  connection: Connection,
  request: unknown,
  options: SubmitOptions,
): Promise<PreparedSubmission<SaltDetail>> {
  const { now = new Date(), check = true, signal } = options;
  const usual = usualProposal(connection);
  if (check) requireValid(examine(request, { ...options, now }, usual)[0], SERVICE);
  const parcel = parcelOf(request, now, usual);
  waitOf(connection);
  const trace = await traceOf(connection, parcel, options);
  const body = await formOf(
    trace.proposal,
    filesOf(
      parcel,
      trace.blocks.map(({ code }) => code),
    ),
  );

  async function awaitVerdict(id: string): Promise<Submission<SaltDetail> | AeonError> {
    try {
      return await settle(connection, trace, id, await followLog(connection, id, options), options);
    } catch (cause) {
      // SALT has the blocks by now, so no failure may pass for a refusal.
      const why =
        cause instanceof AeonError ? cause.message : "The wait for its verdict was stopped.";
      throw new OutcomeUnknownError(`SALT received the submission ${id}. ${why}`, {
        service: SERVICE,
        cause,
      });
    }
  }

  return {
    trace,
    async send(notebook) {
      const upload = { path: SUBMISSIONS, body, safe: false, signal };
      const { submission_identifier: id } = await connection.ask(upload, receiptSchema());
      // Set in place, since a search for the outcome is given this same object.
      trace.submissionId = id;
      await notebook.save(trace);
      const outcome = await awaitVerdict(id);
      if (outcome instanceof AeonError) throw outcome;
      return outcome;
    },
  };
}

export async function submit(
  connection: Connection,
  request: unknown,
  options: SubmitOptions = {},
): Promise<Submission<SaltDetail>> {
  const { recoveryMs } = recoveryTimes(SERVICE, connection.options);
  return submitOnce(
    {
      service: SERVICE,
      root: () => connection.transport.url("").href,
      env: connection.options.env,
      body: request,
      prepare: () => prepare(connection, request, options),
      recall: ({ id }) => status(connection, id, options),
      // No wait proves that a submission is absent. Only its log does, and that at once.
      recovery: { recoveryMs, settleMs: 0, find: (trace, given) => find(connection, trace, given) },
      howToLook: `Look in SALT's Web Manager, or run "aeon salt blocks PROPOSAL". SALT can take minutes to add a block.`,
    },
    options,
  );
}

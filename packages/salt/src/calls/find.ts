import {
  AeonError,
  type CallOptions,
  InvalidRequestError,
  OutcomeUnknownError,
  ServiceError,
  type Submission,
} from "@aeon/core";
import type { FindOptions } from "@aeon/core/requests";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import {
  type BlockRecord,
  type SaltDetail,
  submissionOfBlocks,
  submissionOfLog,
} from "../reply/block.ts";
import { endingOf, issuesOf, namesFault, type SubmissionLog } from "../reply/progress.ts";
import { listBlocks, readBlock } from "./blocks.ts";
import type { Connection } from "./connection.ts";
import { readLog } from "./log.ts";

const traceSchema = () =>
  z.object({
    version: z.literal(1),
    proposal: z.string(),
    semester: z.string(),
    blocks: z.array(z.object({ name: z.string(), code: z.string(), isNew: z.boolean() })),
    /** The ids of the namesakes that were there before. Absent if they could not be listed. */
    before: z.array(z.number()).optional(),
    /** From SALT's reply, once that has come. */
    submissionId: z.string().optional(),
  });

/** What the journal keeps of a submission. */
export type Trace = z.output<ReturnType<typeof traceSchema>>;

const doubt = (message: string): OutcomeUnknownError =>
  new OutcomeUnknownError(message, { service: SERVICE });

/** The ids of a proposal's blocks that have one of the names. Its list shows no codes. */
export async function namesakes(
  connection: Connection,
  trace: Pick<Trace, "proposal" | "semester"> & { blocks: readonly { name: string }[] },
  options: CallOptions,
): Promise<number[]> {
  const names = new Set<unknown>(trace.blocks.map(({ name }) => name));
  const listed = await listBlocks(connection, trace, options);
  return listed.filter(({ name }) => names.has(name)).map(({ id }) => id);
}

/** The namesakes that have come since the submission began, and ours among them if all are there. */
async function arrivals(connection: Connection, trace: Trace, options: CallOptions) {
  const { before = [], blocks } = trace;
  const fresh: BlockRecord[] = [];
  for (const id of await namesakes(connection, trace, options)) {
    if (!before.includes(id)) fresh.push(await readBlock(connection, id, options));
  }
  const ours = blocks.map(({ code }) => fresh.findLast((block) => block.code === code));
  return { fresh, ours: ours.every((block) => block !== undefined) ? ours : undefined };
}

/** Without the earlier list, a code that the user chose may be that of an older block. */
const provesArrival = ({ before, blocks }: Trace): boolean =>
  before !== undefined || blocks.every(({ isNew }) => isNew);

/**
 * What a submission came to, by its finished log and the proposal's blocks.
 * @returns An error where it surely made nothing.
 * @throws Where that cannot be told.
 */
export async function settle(
  connection: Connection,
  trace: Trace,
  id: string,
  log: SubmissionLog,
  options: CallOptions,
): Promise<Submission<SaltDetail> | AeonError> {
  const ending = endingOf(log);
  if (ending === "refused") return new InvalidRequestError(issuesOf(log), { service: SERVICE });
  if (ending === "successful") {
    // The log is proof enough. The blocks only give a better id.
    const seen = await arrivals(connection, trace, options).catch(() => undefined);
    return seen?.ours ? submissionOfBlocks(seen.ours, log) : submissionOfLog(id, log);
  }
  const { fresh, ours } = await arrivals(connection, trace, options);
  if (ours && provesArrival(trace)) return submissionOfBlocks(ours, log);
  if (ending === "running") throw doubt(`SALT's work on ${id} is still "${log.status}".`);
  if (ending === "unclear" || fresh.length > 0) {
    throw doubt(
      `SALT's tool ended ${id} without a verdict, and the proposal does not show all its blocks.`,
    );
  }
  if (namesFault(log)) return new InvalidRequestError(issuesOf(log), { service: SERVICE });
  const message = `SALT's tool failed on ${id} without giving a reason, and made no block.`;
  return new ServiceError(message, { service: SERVICE });
}

/** Looks once for a submission whose end was not seen. Gives undefined only if its log says so. */
export async function find(
  connection: Connection,
  stored: unknown,
  options: FindOptions,
): Promise<Submission<SaltDetail> | undefined> {
  const trace = traceSchema().safeParse(stored).data;
  if (!trace) throw doubt("The journal's entry is not one that this version can read.");
  const { submissionId: id } = trace;
  if (id !== undefined) {
    const outcome = await settle(
      connection,
      trace,
      id,
      await readLog(connection, id, options),
      options,
    );
    return outcome instanceof AeonError ? undefined : outcome;
  }
  const { ours } = await arrivals(connection, trace, options);
  const found = ours && provesArrival(trace) && submissionOfBlocks(ours);
  if (found && !options.taken.includes(found.id)) return found;
  const codes = trace.blocks.map(({ code }) => code).join(", ");
  throw doubt(
    `${trace.proposal} shows no new block with the code ${codes}, but SALT may still be at work on it.`,
  );
}

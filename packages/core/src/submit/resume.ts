import { NotFoundError, OutcomeUnknownError, RefusedError, ServiceError } from "../errors.ts";
import type { Submission } from "../facility.ts";
import { formatDuration } from "../time.ts";
import { type Attempt, lookFor, notebookOf, outcomeUnknown } from "./attempt.ts";
import type { Entry } from "./entry.ts";
import { settleLeft } from "./search.ts";
import type { Receipt } from "./sender.ts";

/** Where the facility does not show a submission that it took, its id must not get lost. */
async function recall<Detail>(
  { sender, options }: Attempt<Detail>,
  receipt: Receipt,
  isOpen: boolean,
): Promise<Submission<Detail> | undefined> {
  try {
    return await sender.recall(receipt);
  } catch (cause) {
    if (!(cause instanceof ServiceError || cause instanceof NotFoundError)) throw cause;
    const isGone = cause instanceof NotFoundError;
    if (isGone && isOpen && options.resend) return undefined;
    const anew = isOpen ? "with --resend (in code, resend: true)" : "with a new key";
    const advice = isGone ? `\nIf it is gone for good, submit it again ${anew}.` : "";
    throw new ServiceError(
      `This request was submitted before as ${receipt.id}, whose state cannot be read. Nothing was sent now.\n${cause.message}${advice}`,
      { ...cause, cause },
    );
  }
}

async function resumeSteps<Detail>(
  attempt: Attempt<Detail>,
  entry: Entry,
): Promise<Submission<Detail> | undefined> {
  const { sender, ledger, warn } = attempt;
  warn(`A run began this request on ${entry.sentAt}, and did not finish. Going on from there.`);
  try {
    return await sender.resume?.(entry.trace, notebookOf(attempt, entry));
  } catch (error) {
    if (error instanceof OutcomeUnknownError) throw outcomeUnknown(attempt, error.message, error);
    if (error instanceof RefusedError) await ledger.remove(entry);
    throw error;
  }
}

/**
 * Finds out what became of an earlier run's entry.
 * @returns Undefined if the request did not arrive, and may be sent.
 * @throws OutcomeUnknownError
 */
export async function resume<Detail>(
  attempt: Attempt<Detail>,
  entry: Entry,
): Promise<Submission<Detail> | undefined> {
  const { sender, ledger, options, warn } = attempt;
  if (entry.receipt) {
    const known = await recall(attempt, entry.receipt, !entry.closed);
    return known && { ...known, earlier: true };
  }
  if (sender.resume) return resumeSteps(attempt, entry);

  const settling = settleLeft(entry, sender.recovery?.settleMs ?? 0);
  await ledger.put({ ...entry, lostAt: settling.lostAt });
  const history = `This request was sent on ${entry.sentAt} by a run that did not see the outcome.`;
  const leftMs = options.resend ? 0 : settling.leftMs;
  if (leftMs >= 1000) {
    warn(`${history} Looking for it for up to ${formatDuration(leftMs / 1000)} before sending.`);
  }
  const { found, doubt } = await lookFor(attempt, entry, leftMs);
  if (found) return { ...found, earlier: true };
  if (doubt === undefined || (options.resend && !options.signal?.aborted)) return undefined;
  throw outcomeUnknown(attempt, `${history} Nothing was sent now.\n${doubt}`);
}

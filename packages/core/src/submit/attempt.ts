import { AeonError, NotFoundError, OutcomeUnknownError, ServiceError } from "../errors.ts";
import type { Submission, SubmitOptions } from "../facility.ts";
import { formatDuration } from "../time.ts";
import { type Entry, receiptOf } from "./entry.ts";
import type { Ledger } from "./ledger.ts";
import { type Sighting, search } from "./search.ts";
import type { PreparedSubmission, Receipt, Sender } from "./sender.ts";

/** One call of `submitOnce`. */
export interface Attempt<Detail> {
  sender: Sender<Detail>;
  ledger: Ledger;
  options: SubmitOptions;
  warn(message: string): void;
}

/** A submission that the facility is known to have, and its entry. */
export interface Outcome<Detail> {
  entry: Entry;
  submission: Submission<Detail>;
}

async function lookFor<Detail>(
  { sender, ledger, options: { signal } }: Attempt<Detail>,
  { trace }: Entry,
  absentMs: number,
): Promise<Sighting<Detail>> {
  if (!sender.recovery) return { doubt: `${sender.service} cannot be asked whether it arrived.` };
  const taken = (await ledger.entries()).flatMap(({ receipt }) => receipt?.id ?? []);
  return search(sender.recovery, trace, { absentMs, taken, signal });
}

function wayOn({ sender, options }: Attempt<unknown>): string {
  const byHand = `${sender.howToLook}\nIf it is not there, submit it again`;
  if (!options.journal) return `${byHand}.`;
  const byItself = sender.recovery
    ? "It is safe to submit the same request again: Aeon looks for it first, and sends it only if it is surely not there.\n"
    : "";
  return `${byItself}${byHand} with --resend (in code, resend: true).`;
}

function outcomeUnknown(
  attempt: Attempt<unknown>,
  facts: string,
  cause?: unknown,
): OutcomeUnknownError {
  const { service } = attempt.sender;
  const message = `The outcome is unknown. ${facts}\n${wayOn(attempt)}`;
  return new OutcomeUnknownError(message, { service, cause });
}

/** Warns that a second submission is about to be made. */
export function warnOfTwin({ warn }: Attempt<unknown>, { id, state, done }: Receipt): void {
  if (done) return;
  warn(`The same request was submitted before as ${id}, which is ${state}. This is a second one.`);
}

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
  if (entry.receipt) return recall(attempt, entry.receipt, !entry.closed);

  // A run that was killed noted no end to its wait. It gave up by now, or when its call timed out.
  const settleMs = sender.recovery?.settleMs ?? 0;
  const latestMs = Math.min(Date.now(), Date.parse(entry.sentAt) + settleMs);
  const { lostAt = new Date(latestMs).toISOString() } = entry;
  await ledger.put({ ...entry, lostAt });

  const history = `This request was sent on ${entry.sentAt} by a run that did not see the outcome.`;
  const leftMs = options.resend ? 0 : settleMs - Math.max(0, Date.now() - Date.parse(lostAt));
  if (leftMs >= 1000) {
    warn(`${history} Looking for it for up to ${formatDuration(leftMs / 1000)} before sending.`);
  }
  const { found, doubt } = await lookFor(attempt, entry, leftMs);
  if (found || doubt === undefined || (options.resend && !options.signal?.aborted)) return found;
  throw outcomeUnknown(attempt, `${history} Nothing was sent now.\n${doubt}`);
}

/**
 * Notes a request in the journal, sends it, and looks for it if the reply is lost.
 * @param earlier - The entry of a send that did not arrive, whose place this one takes.
 */
export async function send<Detail>(
  attempt: Attempt<Detail>,
  prepared: PreparedSubmission<Detail>,
  earlier: Entry | undefined,
): Promise<Outcome<Detail>> {
  const { sender, ledger, options } = attempt;
  if (prepared.twin) warnOfTwin(attempt, prepared.twin);
  options.signal?.throwIfAborted();
  const entry: Entry = {
    uuid: earlier?.uuid ?? crypto.randomUUID(),
    key: ledger.key ?? earlier?.key,
    sentAt: new Date().toISOString(),
    trace: prepared.trace,
  };
  await ledger.put(entry);
  try {
    return { entry, submission: await prepared.send() };
  } catch (error) {
    if (!(error instanceof OutcomeUnknownError)) {
      // The earlier entry stays open: the wrong account sees nothing, and is then refused.
      if (error instanceof AeonError) await (earlier ? ledger.put(earlier) : ledger.remove(entry));
      throw error;
    }
    await ledger.put({ ...entry, lostAt: new Date().toISOString() });
    const { found, doubt } = await lookFor(attempt, entry, sender.recovery?.recoveryMs ?? 0);
    if (found) return { entry, submission: found };
    const finding = doubt ?? `It is not at ${sender.service} yet, but may still appear.`;
    throw outcomeUnknown(attempt, `${error.message}\n${finding}`, error.cause);
  }
}

/** Notes a submission, has it reported, and only then closes its entry. */
export async function conclude<Detail>(
  { ledger, options }: Attempt<Detail>,
  { entry: { uuid, key, sentAt, closed }, submission }: Outcome<Detail>,
): Promise<Submission<Detail>> {
  const known: Entry = { uuid, key: key ?? ledger.key, sentAt, receipt: receiptOf(submission) };
  if (!closed) await ledger.put(known);
  await options.report?.(submission);
  await ledger.put({ ...known, closed: true });
  return submission;
}

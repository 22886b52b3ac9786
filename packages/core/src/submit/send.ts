import { AeonError, OutcomeUnknownError } from "../errors.ts";
import type { Submission } from "../facility.ts";
import { type Attempt, lookFor, notebookOf, outcomeUnknown, warnOfTwin } from "./attempt.ts";
import { type Entry, receiptOf } from "./entry.ts";
import type { PreparedSubmission } from "./sender.ts";

/** A submission that the facility is known to have, and its entry. */
export interface Outcome<Detail> {
  entry: Entry;
  submission: Submission<Detail>;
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
    return { entry, submission: await prepared.send(notebookOf(attempt, entry)) };
  } catch (error) {
    if (!(error instanceof OutcomeUnknownError)) {
      // The earlier entry stays open: the wrong account sees nothing, and is then refused.
      if (error instanceof AeonError) await (earlier ? ledger.put(earlier) : ledger.remove(entry));
      throw error;
    }
    if (sender.resume) throw outcomeUnknown(attempt, error.message, error.cause);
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

import { OutcomeUnknownError } from "../errors.ts";
import type { Submission, SubmitOptions } from "../facility.ts";
import type { Entry } from "./entry.ts";
import type { Ledger } from "./ledger.ts";
import { type Sighting, search } from "./search.ts";
import type { Notebook, Receipt, Sender } from "./sender.ts";

/** One call of `submitOnce`. */
export interface Attempt<Detail> {
  sender: Sender<Detail>;
  ledger: Ledger;
  options: SubmitOptions;
  warn(message: string): void;
}

export async function lookFor<Detail>(
  { sender, ledger, options: { signal } }: Attempt<Detail>,
  { trace }: Entry,
  absentMs: number,
): Promise<Sighting<Submission<Detail>>> {
  const { recovery, service } = sender;
  if (!recovery) return { doubt: `${service} cannot be asked whether it arrived.` };
  const taken = (await ledger.entries()).flatMap(({ receipt }) => receipt?.id ?? []);
  const { recoveryMs } = recovery;
  return search(() => recovery.find(trace, { taken, signal }), { absentMs, recoveryMs, signal });
}

export const notebookOf = ({ ledger, options }: Attempt<unknown>, entry: Entry): Notebook => ({
  isKept: options.journal !== undefined,
  save: (trace) => ledger.put({ ...entry, trace }),
});

function wayOn({ sender, options }: Attempt<unknown>): string {
  const byHand = `${sender.howToLook}\nIf it is not there, submit it again`;
  if (!options.journal) return `${byHand}.`;
  const safely = sender.resume
    ? "goes on from the step that it had reached"
    : sender.recovery && "looks for it first, and sends it only if it is surely not there";
  const byItself = safely ? `It is safe to submit the same request again: Aeon ${safely}.\n` : "";
  return `${byItself}${byHand} with --resend (in code, resend: true).`;
}

export function outcomeUnknown(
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

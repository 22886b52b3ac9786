import { ConfigurationError, InputError } from "../errors.ts";
import type { Submission, SubmitOptions } from "../facility.ts";
import { type Attempt, warnOfTwin } from "./attempt.ts";
import { type Entry, isSameSend } from "./entry.ts";
import type { Journal } from "./journal.ts";
import { openLedger } from "./ledger.ts";
import { resume } from "./resume.ts";
import { conclude, send } from "./send.ts";
import type { Sender } from "./sender.ts";

/** Says each thing once. Without a journal or a listener, it stays as quiet as a plain call. */
function warner({ journal, onWarning }: SubmitOptions): (message: string) => void {
  const tell = onWarning ?? (journal && console.warn);
  const told = new Set<string>();
  return (message) => {
    if (!told.has(message)) tell?.(message);
    told.add(message);
  };
}

/** A key must outlive the process, so where no journal is given it goes into the user's own. */
async function journalFor(
  { service, env }: Sender,
  { key, journal }: SubmitOptions,
): Promise<Journal | undefined> {
  if (key === undefined) return journal;
  if (typeof key !== "string" || key.trim() === "") {
    throw new InputError("The key of a submission must be text, and not blank.", { service });
  }
  if (journal) return journal;
  const { fileJournal, stateDirectory } = await import("#node");
  if (fileJournal) return fileJournal(stateDirectory(env));
  throw new ConfigurationError("Outside Node, a key needs a journal. Pass one.", { service });
}

/** Naming a twin is a courtesy, so a failed look falls back on what was last known. */
async function lookAtLastTwin(attempt: Attempt<unknown>, entries: Entry[]): Promise<void> {
  const last = entries.findLast(({ receipt }) => receipt)?.receipt;
  if (!last || last.done) return;
  warnOfTwin(attempt, await attempt.sender.recall(last).catch(() => last));
}

/**
 * For authors of clients: the whole of a facility's `submit`. It sends a request once, keeps the
 * journal, honours the key, and looks for a submission whose outcome was not seen.
 * @throws OutcomeUnknownError, and whatever the sender throws.
 */
export async function submitOnce<Detail>(
  sender: Sender<Detail>,
  given: SubmitOptions = {},
): Promise<Submission<Detail>> {
  const options = { ...given, journal: await journalFor(sender, given) };
  const { journal, key, signal, confirm } = options;
  const warn = warner(options);
  const ledger = await openLedger(sender, { journal, key, signal, warn });
  const attempt = { sender, ledger, options, warn };

  // Whatever closes after this moment comes from a run beside ours, and is our submission too.
  const past = (await ledger.entries()).filter(({ closed }) => closed);
  async function earlierEntry(): Promise<Entry | undefined> {
    const entries = await ledger.entries();
    const isPast = (entry: Entry): boolean => past.some(({ uuid }) => uuid === entry.uuid);
    return (
      entries.find((entry) => ledger.key && entry.key === ledger.key) ??
      entries.find((entry) => !(ledger.key && entry.key) && !isPast(entry))
    );
  }

  async function giveEarlier(entry: Entry | undefined): Promise<Submission<Detail> | undefined> {
    const found = entry && (await resume(attempt, entry));
    return found && conclude(attempt, { entry, submission: found });
  }

  async function giveOrSend(): Promise<Submission<Detail>> {
    const entry = await earlierEntry();
    const given = await giveEarlier(entry);
    if (given) return given;
    const prepared = await sender.prepare();
    // A run that was suspended meanwhile has lost its turn, and another may have sent.
    if (!isSameSend(entry, await earlierEntry())) return giveOrSend();
    return conclude(attempt, await send(attempt, prepared, entry));
  }

  // A person may take minutes to confirm, so the journal is let go meanwhile, and read again.
  const earlier = await ledger.exclusively(async () => giveEarlier(await earlierEntry()));
  if (earlier) return earlier;
  await lookAtLastTwin(attempt, past);
  await confirm?.();
  return ledger.exclusively(giveOrSend);
}

import { ConfigurationError, InputError } from "../errors.ts";
import type { Submission, SubmitOptions } from "../facility.ts";
import { type Attempt, conclude, resume, send, warnOfTwin } from "./attempt.ts";
import type { Entry } from "./entry.ts";
import { openLedger } from "./ledger.ts";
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

function requireUsableKey({ key, journal }: SubmitOptions, service: string): void {
  if (key === undefined) return;
  if (typeof key !== "string" || key.trim() === "") {
    throw new InputError("The key of a submission must be text, and not blank.", { service });
  }
  if (journal) return;
  throw new ConfigurationError("A key needs a journal to be kept in. Pass journal as well.", {
    service,
  });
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
  options: SubmitOptions = {},
): Promise<Submission<Detail>> {
  const { journal, key, signal, confirm } = options;
  requireUsableKey(options, sender.service);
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

  async function giveEarlier(): Promise<Submission<Detail> | undefined> {
    const entry = await earlierEntry();
    const found = entry && (await resume(attempt, entry));
    return found && conclude(attempt, { entry, submission: { ...found, earlier: true } });
  }

  // A person may take minutes to confirm, so the journal is let go meanwhile, and read again.
  const earlier = await ledger.exclusively(giveEarlier);
  if (earlier) return earlier;
  await lookAtLastTwin(attempt, past);
  await confirm?.();
  return ledger.exclusively(
    async () =>
      (await giveEarlier()) ?? conclude(attempt, await send(attempt, await earlierEntry())),
  );
}

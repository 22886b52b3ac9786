import { InputError } from "../errors.ts";
import { quote } from "../words.ts";
import { digest } from "./digest.ts";
import type { Entry } from "./entry.ts";
import type { Journal } from "./journal.ts";
import { Pages } from "./pages.ts";
import type { Sender } from "./sender.ts";

// A journal has a page for each request to each root, which lists that request's submissions,
// and a page for each key, which names the page of its request.

/** Closed entries without a key serve only to name twins. */
const PLAIN_ENTRIES_KEPT = 50;

/** What a ledger is opened with. */
export interface LedgerOptions {
  journal: Journal | undefined;
  key: string | undefined;
  signal: AbortSignal | undefined;
  warn(message: string): void;
}

/** One request's part of a journal. A journal that fails is reported, and stops nothing. */
export interface Ledger {
  /** The digest of the caller's key. */
  key: string | undefined;
  entries(): Promise<Entry[]>;
  /** Writes an entry, in place of the one with its uuid. */
  put(entry: Entry): Promise<void>;
  remove(entry: Entry): Promise<void>;
  /**
   * Does some work while no other run has this request or this key.
   * @throws InputError if the key belongs to another request.
   */
  exclusively<Result>(work: () => Promise<Result>): Promise<Result>;
}

const NO_LEDGER: Ledger = {
  key: undefined,
  entries: async () => [],
  put: async () => {},
  remove: async () => {},
  exclusively: (work) => work(),
};

function pruned(entries: Entry[]): Entry[] {
  const old = entries.filter(({ closed, key }) => closed && !key).slice(0, -PLAIN_ENTRIES_KEPT);
  return entries.filter((entry) => !old.includes(entry));
}

export async function openLedger(sender: Sender, options: LedgerOptions): Promise<Ledger> {
  const { journal, signal, warn } = options;
  if (!journal) return NO_LEDGER;
  const { service } = sender;
  const pages = new Pages(journal, warn, signal);
  const request = `request-${await digest(sender.root(), sender.body)}`;
  const key = options.key && `key-${await digest(sender.root(), options.key)}`;

  const entries = async (): Promise<Entry[]> => (await pages.read(request)).entries;
  const others = async ({ uuid }: Entry): Promise<Entry[]> =>
    (await entries()).filter((entry) => entry.uuid !== uuid);

  /** A key whose request was refused has no entry, and is free again. */
  async function claim(name: string): Promise<void> {
    const { request: holder } = await pages.read(name);
    if (holder === request) return;
    const held = holder && (await pages.read(holder)).entries.find((entry) => entry.key === name);
    if (!held) return pages.write(name, { service, request, entries: [] });
    const made = held.receipt ? `, which is submission ${held.receipt.id}` : "";
    throw new InputError(
      `The key ${quote(options.key)} was used on ${held.sentAt} for another request${made}. Nothing was sent. Give this request a key of its own.`,
      { service },
    );
  }

  return {
    key,
    entries,
    put: async (entry) =>
      pages.write(request, { service, entries: pruned([...(await others(entry)), entry]) }),
    remove: async (entry) => pages.write(request, { service, entries: await others(entry) }),
    exclusively(work) {
      if (!key) return pages.exclusively(request, work);
      return pages.exclusively(key, async () => {
        await claim(key);
        return pages.exclusively(request, work);
      });
    },
  };
}

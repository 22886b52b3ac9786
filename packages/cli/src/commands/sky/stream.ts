import type { CommandContext } from "@aeon/core/cli";

const FLUSH_LENGTH = 65_536;
const FLUSH_MS = 100;

/** Items several at a time, since to await each of a million would take longer than to read it. */
export type Batches<Item> = AsyncIterable<Item[]> | Item[][];

/** One form of output, in pieces, since a list may be too long to hold. */
export interface Listing<Item> {
  head: string;
  /** Undefined leaves the item out. */
  entry(item: Item): string | undefined;
  between: string;
  tail: string;
}

/** Writes an entry for each target as it comes, and gives how many there were. */
export async function stream<Item>(
  batches: Batches<Item>,
  { head, entry, between, tail }: Listing<Item>,
  label: string,
  context: CommandContext,
): Promise<number> {
  let [done, pending, flushedAt] = [0, "", performance.now()];
  try {
    for await (const targets of batches) {
      for (const target of targets) {
        const text = entry(target);
        if (text === undefined) continue;
        pending += (done++ === 0 ? head : between) + text;
        if (pending.length < FLUSH_LENGTH && performance.now() - flushedAt < FLUSH_MS) continue;
        await context.write(pending);
        [pending, flushedAt] = ["", performance.now()];
        context.progress({ label, done, unit: "targets" });
        // Lets Ctrl-C be heard.
        await new Promise((resolve) => setImmediate(resolve));
        context.signal.throwIfAborted();
      }
    }
  } finally {
    // Also after a failure, so that what was printed is whole.
    if (done > 0) await context.write(pending + tail);
  }
  return done;
}

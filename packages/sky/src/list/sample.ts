import type { Row, Rows } from "./table.ts";

/** So many rows are held back, so that their values can settle what the labels leave open. */
const SAMPLE_SIZE = 200;

/** Shows the first rows of a list to `look` before it passes any on, however they were batched. */
export async function* withSample(batches: Rows, look: (first: Row[]) => void): Rows {
  let held: Row[] | undefined = [];
  const release = (): Row[] => {
    const rows = held ?? [];
    if (held) look(rows.slice(0, SAMPLE_SIZE));
    held = undefined;
    return rows;
  };
  try {
    for await (const batch of batches) {
      if (!held) yield batch;
      else {
        for (const row of batch) held.push(row);
        if (held.length >= SAMPLE_SIZE) yield release();
      }
    }
  } catch (error) {
    // The rows before a failure still count.
    yield release();
    throw error;
  }
  yield release();
}

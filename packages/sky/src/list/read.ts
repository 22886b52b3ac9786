import type { TargetListOptions, TargetRow, TargetSource } from "./types.ts";

/**
 * Reads a list of targets as people and archives save it, and tells the format from the content:
 * delimited or aligned text, starlists, ECSV, IPAC, CDS tables, VOTable, FITS, xlsx, JSON, YAML or
 * the MPC's orbit lines, gzipped or not. Positions come in the ICRS, whatever frame the list
 * declares. A row that cannot be read comes as a `problem`, and the rest still follow.
 * @throws InputError if the list as a whole cannot be read.
 * @example
 * ```ts
 * import { readTargets } from "@aeon/sky";
 *
 * for await (const { line, target, problem } of readTargets("name,ra,dec\nM77,40.67,-0.013")) {
 *   console.log(line, target ?? problem);
 * }
 * ```
 */
export async function* readTargets(
  source: TargetSource,
  options: TargetListOptions = {},
): AsyncIterable<TargetRow> {
  // Loaded late, since most uses of this package read no list.
  const { openList } = await import("./open.ts");
  const { rows, interpreter } = openList(source, options);
  for await (const batch of rows) {
    for (const row of batch) {
      const result = interpreter.read(row);
      if (result) yield result;
    }
  }
  interpreter.end();
}

/** Few enough to be freed while they are young, which costs the garbage collector nothing. */
const MOST_IN_BATCH = 128;

/**
 * The rows of {@link readTargets}, several at a time, which is quicker for a long list than to await
 * each. A row with a `problem` is the last of its batch, so no later row's warning comes before it.
 * @throws InputError if the list as a whole cannot be read. The rows before the fault come first.
 * @example
 * ```ts
 * import { readTargetBatches } from "@aeon/sky";
 *
 * for await (const rows of readTargetBatches("name,ra,dec\nM77,40.67,-0.013")) {
 *   for (const { line, target, problem } of rows) console.log(line, target ?? problem);
 * }
 * ```
 */
export async function* readTargetBatches(
  source: TargetSource,
  options: TargetListOptions = {},
): AsyncIterable<TargetRow[]> {
  const { openList } = await import("./open.ts");
  const { rows, interpreter } = openList(source, options);
  for await (const arrived of rows) {
    const batch: TargetRow[] = [];
    try {
      for (const row of arrived) {
        const result = interpreter.read(row);
        if (!result) continue;
        if (batch.push(result) === MOST_IN_BATCH || !result.target) yield batch.splice(0);
      }
    } finally {
      if (batch.length > 0) yield batch;
    }
  }
  interpreter.end();
}

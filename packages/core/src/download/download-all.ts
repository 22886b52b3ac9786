import { AeonError, InputError } from "../errors.ts";
import type { Destination, DownloadOptions, DownloadReport, RemoteFile } from "./types.ts";

const DEFAULT_CONCURRENCY = 4;

/**
 * Fetches files in parallel, taking each from the list only when there is room for it.
 * A file that fails is reported and does not stop the rest.
 */
export async function downloadAll(
  files: Iterable<RemoteFile> | AsyncIterable<RemoteFile>,
  destination: Destination,
  { concurrency = DEFAULT_CONCURRENCY, signal, onProgress }: DownloadOptions = {},
): Promise<DownloadReport> {
  if (!Number.isInteger(concurrency) || concurrency < 1) {
    throw new InputError(`Concurrency must be a whole number of at least 1, not ${concurrency}.`);
  }
  const report: DownloadReport = { saved: [], failed: [] };
  const sum = { done: 0, total: 0 };
  const queue = (async function* () {
    yield* files;
  })();

  async function fetchOne(file: RemoteFile): Promise<void> {
    let counted = { done: 0, total: 0 };
    const onBytes = (done: number, total = done): void => {
      sum.done += done - counted.done;
      sum.total += total - counted.total;
      counted = { done, total };
      const label = `${report.saved.length} saved, at ${file.name}`;
      onProgress?.({ label, ...sum, unit: "bytes" });
    };
    try {
      report.saved.push(await destination.save(file, { signal, onBytes }));
    } catch (error) {
      if (signal?.aborted || !(error instanceof AeonError)) throw error;
      report.failed.push({ name: file.name, error });
    }
  }

  const workers = Array.from({ length: concurrency }, async () => {
    for await (const file of queue) await fetchOne(file);
  });
  // Every worker has stopped writing before the caller hears of a failure.
  for (const outcome of await Promise.allSettled(workers)) {
    if (outcome.status === "rejected") throw outcome.reason;
  }
  return report;
}

import { AeonError, InputError, RefusedError } from "../errors.ts";
import { quote } from "../words.ts";
import { Tally } from "./tally.ts";
import type { Destination, DownloadOptions, DownloadReport, RemoteFile } from "./types.ts";

const DEFAULT_CONCURRENCY = 4;
const MAX_CONCURRENCY = 64;

/**
 * Fetches files in parallel, taking each from the list only when there is room for it.
 * A file that fails is reported and does not stop the rest.
 */
export async function downloadAll(
  files: Iterable<RemoteFile> | AsyncIterable<RemoteFile>,
  destination: Destination,
  { concurrency = DEFAULT_CONCURRENCY, refresh, signal, onProgress }: DownloadOptions = {},
): Promise<DownloadReport> {
  if (!Number.isInteger(concurrency) || concurrency < 1 || concurrency > MAX_CONCURRENCY) {
    throw new InputError(
      `Concurrency must be a whole number from 1 to ${MAX_CONCURRENCY}, not ${concurrency}.`,
    );
  }
  const report: DownloadReport = { saved: [], failed: [] };
  const tally = new Tally(Array.isArray(files) ? files.length : undefined, onProgress);
  const checksums = new Map<string, string | undefined>();
  const queue = (async function* () {
    yield* files;
  })();

  function claimName({ name, checksum }: RemoteFile): void {
    if (!checksums.has(name)) checksums.set(name, checksum?.hex);
    if (checksums.get(name) === checksum?.hex) return;
    throw new RefusedError(`Another file is named ${quote(name)} too, and would be overwritten.`);
  }

  async function fetchOne(file: RemoteFile): Promise<void> {
    signal?.throwIfAborted();
    const { onBytes, end } = tally.begin();
    try {
      claimName(file);
      const saved = await destination.save(file, { refresh, signal, onBytes });
      report.saved.push(saved);
      end(saved.sizeBytes);
    } catch (error) {
      if (signal?.aborted || !(error instanceof AeonError)) throw error;
      report.failed.push({ name: file.name, error });
      end(0);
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

import { writeSync } from "node:fs";
import { open } from "node:fs/promises";
import type { OpenFile } from "../download/types.ts";

/** Chunks come by the thousand each second, which is too often to tell of each. */
const REPORT_EVERY_MS = 8;
/** A write that takes this long has waited for the disk, and not only for a busy processor. */
const STALL_MS = 250;
/** For this long after a stall, writes go to another thread. */
const WARY_MS = 1000;

/**
 * Appends a source to a file, and stops as soon as it brings more than it should.
 *
 * A write is as a rule only a copy into the system's cache. Made on this thread, while the chunk is
 * still in the processor's, it costs far less than through a stream. A disk that stalls is
 * written to from another thread, so that the rest of the program goes on.
 */
export async function append(
  source: OpenFile,
  path: string,
  limitBytes: number,
  onGrowth: (sizeBytes: number) => void,
): Promise<void> {
  let sizeBytes = source.offsetBytes;
  let [reportedAtMs, stalledAtMs] = [-Infinity, -Infinity];
  const file = await open(path, "a");
  try {
    for await (const chunk of source.chunks) {
      const startMs = performance.now();
      const written = startMs - stalledAtMs > WARY_MS ? writeSync(file.fd, chunk) : 0;
      if (written < chunk.length) await file.appendFile(chunk.subarray(written));
      const endMs = performance.now();
      if (endMs - startMs > STALL_MS) stalledAtMs = endMs;

      sizeBytes += chunk.length;
      if (sizeBytes > limitBytes) return;
      if (endMs - reportedAtMs < REPORT_EVERY_MS) continue;
      reportedAtMs = endMs;
      onGrowth(sizeBytes);
    }
  } finally {
    await file.close();
  }
}

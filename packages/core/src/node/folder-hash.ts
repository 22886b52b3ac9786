import { once } from "node:events";
import { createReadStream } from "node:fs";
import type { Worker } from "node:worker_threads";

const READ_BYTES = 2 ** 20;
/** Below this, a thread takes longer to start than it saves. */
const THREAD_FROM_BYTES = 32 * 2 ** 20;

/** At each message, hashes what the file has gained. Text, so that no bundler can lose it. */
const FOLLOWER = `
const { parentPort, workerData } = require("node:worker_threads");
const { openSync, readSync } = require("node:fs");
const hash = require("node:crypto").createHash(workerData.algorithm);
const file = openSync(workerData.path);
const buffer = Buffer.allocUnsafe(${READ_BYTES});
parentPort.on("message", (whole) => {
  for (let count; (count = readSync(file, buffer)) > 0; ) hash.update(buffer.subarray(0, count));
  if (whole) parentPort.postMessage(hash.digest("hex"));
});`;

/** The checksum of a file, in hex. */
export async function hashFile(
  path: string,
  algorithm: string,
  signal: AbortSignal | undefined,
): Promise<string> {
  const hash = (await import("node:crypto")).createHash(algorithm);
  for await (const chunk of createReadStream(path, { highWaterMark: READ_BYTES })) {
    signal?.throwIfAborted();
    hash.update(chunk);
  }
  return hash.digest("hex");
}

/**
 * The checksum of a file that is still being written. It is taken from the disk, so it covers what
 * was really stored, and for a large file on another thread, which reads along behind the writer.
 */
export class TrailingHash {
  readonly #path: string;
  readonly #algorithm: string;
  #follower: Worker | undefined;
  #result: Promise<string | undefined> | undefined;

  constructor(path: string, algorithm: string) {
    this.#path = path;
    this.#algorithm = algorithm;
  }

  /** Says that the file has grown to about this size. */
  grownTo(sizeBytes: number): void {
    // Where threads are forbidden or fail, the file is hashed at the end.
    if (sizeBytes >= THREAD_FROM_BYTES) this.#result ??= this.#follow().catch(() => undefined);
    this.#follower?.postMessage(false);
  }

  async #follow(): Promise<string> {
    const workerData = { path: this.#path, algorithm: this.#algorithm };
    // Every command loads this file, and few need a thread.
    const { Worker } = process.getBuiltinModule("node:worker_threads");
    this.#follower = new Worker(FOLLOWER, { eval: true, execArgv: [], workerData });
    const [hex] = await once(this.#follower, "message");
    return hex;
  }

  /** In hex. Call it once the file is whole. */
  async digest(signal: AbortSignal | undefined): Promise<string> {
    this.#follower?.postMessage(true);
    return (await this.#result) ?? hashFile(this.#path, this.#algorithm, signal);
  }

  /** Ends the thread, which closes its file. */
  async close(): Promise<void> {
    await this.#follower?.terminate();
  }
}

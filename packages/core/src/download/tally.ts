import type { ProgressOptions } from "../call-options.ts";
import type { SaveOptions } from "./types.ts";

/** Sums the progress of several files into one. */
export class Tally {
  readonly #fileCount: number | undefined;
  readonly #onProgress: ProgressOptions["onProgress"];
  #doneBytes = 0;
  /** Of the files whose size has been told. */
  #knownBytes = 0;
  #knownFiles = 0;
  #endedFiles = 0;

  constructor(fileCount: number | undefined, onProgress: ProgressOptions["onProgress"]) {
    this.#fileCount = fileCount;
    this.#onProgress = onProgress;
  }

  /** Counts one more file, until `end` gives the size that was kept of it. */
  begin(): Pick<SaveOptions, "onBytes"> & { end(sizeBytes: number): void } {
    let counted: { done: number; total: number } | undefined;
    const onBytes = (done: number, total = done): void => {
      if (!counted) this.#knownFiles++;
      this.#doneBytes += done - (counted?.done ?? 0);
      this.#knownBytes += total - (counted?.total ?? 0);
      counted = { done, total };
      this.#report();
    };
    const end = (sizeBytes: number): void => {
      this.#endedFiles++;
      onBytes(sizeBytes);
    };
    return { onBytes, end };
  }

  #report(): void {
    const count = this.#fileCount;
    // Files not yet begun are taken to be like the others, or the bar would always be nearly full.
    const total = count && Math.round((this.#knownBytes * count) / this.#knownFiles);
    const label = `${this.#endedFiles}${count ? ` of ${count}` : ""} files`;
    this.#onProgress?.({ label, done: this.#doneBytes, total, unit: "bytes" });
  }
}

import type { AeonError } from "../errors.ts";
import type { CallOptions, ProgressOptions } from "../facility.ts";

/** Where an interrupted download stopped. */
export interface ResumePoint {
  offsetBytes: number;
  /** The source's mark for the version that the earlier bytes came from. */
  version?: string | undefined;
}

/** A file being read. */
export interface OpenFile extends ResumePoint {
  /** Size of the whole file, if the source tells. */
  totalBytes?: number | undefined;
  /** From `offsetBytes` on, which is 0 where the source could not resume. */
  chunks: AsyncIterable<Uint8Array>;
}

/** A file that can be fetched. */
export interface RemoteFile {
  /** Path beneath the destination, with `/` between folders. */
  name: string;
  sizeBytes?: number | undefined;
  checksum?: { algorithm: "md5" | "sha256"; hex: string } | undefined;
  open(from: ResumePoint, options: CallOptions): Promise<OpenFile>;
}

/** A file that the destination holds, whole. */
export interface SavedFile {
  name: string;
  path: string;
  sizeBytes: number;
  /** True if it was there already. */
  skipped: boolean;
}

/** Options of saving one file. */
export interface SaveOptions extends CallOptions {
  onBytes?: ((doneBytes: number, totalBytes?: number) => void) | undefined;
}

/** Where downloads go. `folder()` of `@aeon/core/node` makes one. */
export interface Destination {
  save(file: RemoteFile, options: SaveOptions): Promise<SavedFile>;
}

/** Options of a download of several files. */
export interface DownloadOptions extends ProgressOptions {
  /** Files fetched at once, up to 64. Default 4. */
  concurrency?: number | undefined;
}

/** What became of each file. */
export interface DownloadReport {
  saved: SavedFile[];
  failed: { name: string; error: AeonError }[];
}

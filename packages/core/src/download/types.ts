import type { CallOptions, ProgressOptions } from "../call-options.ts";
import type { AeonError } from "../errors.ts";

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

/** A stored file, as a {@link ContentTest} sees it. */
export interface FileContent {
  name: string;
  sizeBytes: number;
  /** False if nobody announced its size, so that only its content can show a cut. */
  sizeIsConfirmed: boolean;
  /** False for a file that was there already, on which a test should spend little time. */
  isNew: boolean;
  /** Gives fewer bytes only at the end of the file. */
  read(offsetBytes: number, lengthBytes: number): Promise<Uint8Array>;
}

/**
 * Judges a file by its content. It gives nothing for a good one, and otherwise words that follow
 * the file's name, such as `ends before its last table does`.
 * @example
 * ```ts
 * import type { ContentTest } from "@aeon/core";
 *
 * const test: ContentTest = async ({ sizeBytes }) =>
 *   sizeBytes % 512 === 0 ? undefined : "ends inside a record";
 * ```
 */
export type ContentTest = (content: FileContent) => Promise<string | undefined>;

/** A file that can be fetched. */
export interface RemoteFile {
  /** Path beneath the destination, with `/` between folders. */
  name: string;
  sizeBytes?: number | undefined;
  checksum?: { algorithm: "md5" | "sha256"; hex: string } | undefined;
  /**
   * What the file must pass to take its name, unless it has a checksum. By default it is judged as
   * what its name and first bytes say that it is, such as gzip, FITS or JPEG.
   */
  test?: ContentTest | undefined;
  open(from: ResumePoint, options: CallOptions): Promise<OpenFile>;
}

/** A file that the destination holds, whole. */
export interface SavedFile {
  name: string;
  path: string;
  sizeBytes: number;
  /** True if it was there already. */
  skipped: boolean;
  /** What was wrong with the copy that it replaced, such as `is empty`. */
  oldCopyFault?: string;
}

/** Options of saving one file. */
export interface SaveOptions extends CallOptions {
  /** Fetches the file though the destination holds it. Default false. */
  refresh?: boolean | undefined;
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
  /** Fetches also the files that are there. Each stays until its new copy is good. Default false. */
  refresh?: boolean | undefined;
}

/** What became of each file. */
export interface DownloadReport {
  saved: SavedFile[];
  failed: { name: string; error: AeonError }[];
}

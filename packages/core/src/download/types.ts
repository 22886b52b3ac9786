import type { CallOptions, ProgressOptions } from "../call-options.ts";
import type { AeonError } from "../errors.ts";

/** Where an interrupted download stopped. */
export interface ResumePoint {
  /** How many bytes are already held. */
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
  /** Its path beneath the destination. */
  name: string;
  /** Its size, in bytes. */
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
  /** Its size in bytes, if that is known beforehand. */
  sizeBytes?: number | undefined;
  /** The digest that the whole file must have. */
  checksum?:
    | {
        /** The hash function. */
        algorithm: "md5" | "sha256";
        /** The digest, in hexadecimal. */
        hex: string;
      }
    | undefined;
  /**
   * What the file must pass to take its name, unless it has a checksum. By default it is judged as
   * what its name and first bytes say that it is, such as gzip, FITS or JPEG.
   */
  test?: ContentTest | undefined;
  /** Starts the transfer, from the given point if the source can resume. */
  open(from: ResumePoint, options: CallOptions): Promise<OpenFile>;
}

/** A file that the destination holds, whole. */
export interface SavedFile {
  /** Its path beneath the destination. */
  name: string;
  /** Where it is stored. */
  path: string;
  /** Its size, in bytes. */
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
  /** Called as bytes arrive. The total is absent while unknown. */
  onBytes?: ((doneBytes: number, totalBytes?: number) => void) | undefined;
}

/** Where downloads go. `folder()` of `@aeon/core/node` makes one. */
export interface Destination {
  /** Fetches one file, unless it is there already, and keeps it only if it is whole. */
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
  /** The files that are whole, those that were there already included. */
  saved: SavedFile[];
  /** The files that could not be saved. */
  failed: {
    /** Its path beneath the destination. */
    name: string;
    /** Why it failed. */
    error: AeonError;
  }[];
}

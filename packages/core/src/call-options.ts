/** What every call to a service takes. */
export interface CallOptions {
  /** Stops the call, which then rejects with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** How far a long call has come. */
export interface Progress {
  /** What is going on, in a few words. */
  label: string;
  /** How much is finished, in the same measure as `total`. */
  done?: number;
  /** Absent while unknown. */
  total?: number | undefined;
  /** What `done` and `total` count, such as `bytes` or `rows`. */
  unit?: string;
}

/** What long calls take. */
export interface ProgressOptions extends CallOptions {
  /** Called whenever the work advances. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

/**
 * Where submissions are noted before they are sent, so that a later run can find them again.
 * `fileJournal()` of `@aeon/core/node` makes one. To keep it elsewhere, such as in a database,
 * implement these three calls. A name has only letters, digits, dots and dashes.
 */
export interface Journal {
  /** Where it is kept, for messages. */
  readonly place: string;
  /** The text under a name, or undefined if there is none. */
  read(name: string): Promise<string | undefined>;
  /** Replaces the text under a name, whole or not at all. It must survive a crash once this resolves. */
  write(name: string, text: string): Promise<void>;
  /** Does some work while no other call or process works under that name. A dead one's turn ends. */
  exclusively<Result>(
    name: string,
    work: () => Promise<Result>,
    signal?: AbortSignal,
  ): Promise<Result>;
}

import type { Issue, RequestsCapability } from "@aeon/core";
import type { Document as RequestFile } from "@aeon/core/cli";

/** What the page needs of an observatory. */
export interface Observatory {
  requests: Pick<RequestsCapability, "check" | "figure">;
  instruments: readonly string[];
  /** The instrument to start from. Default: the first. */
  usual?: string;
  starter(instrument: string, now: Date): unknown;
  /** Reads a format of the observatory's own, and gives nothing for any other. */
  read?(name: string, text: string): RequestFile | undefined;
  /** Whether an issue says only that a body holds a file's name in the place of its content. */
  lacksFile?(issue: Issue, body: unknown): boolean;
}

import type { CommandContext } from "../cli/context.ts";
import type { SavedFile } from "./types.ts";

/** Tells the user of each bad copy that a download has replaced, since it may have been used. */
export function noteReplaced(saved: readonly SavedFile[], context: CommandContext): void {
  for (const { path, oldCopyFault } of saved) {
    if (oldCopyFault) context.note(`${path} was fetched again: the old copy ${oldCopyFault}.`);
  }
}

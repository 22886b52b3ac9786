/**
 * What needs a file system: downloads into a folder, whole writes, the cache and the journal.
 * @module @aeon/core/node
 */
export { fileJournal, stateDirectory } from "./file-journal.ts";
export { fileNameCache } from "./file-name-cache.ts";
export { cacheDirectory, fileError, writeWhole } from "./files.ts";
export { folder } from "./folder.ts";

/**
 * What needs a file system: downloads into a folder, whole writes and the cache.
 * @module @aeon/core/node
 */
export { cacheDirectory, fileError, writeWhole } from "./files.ts";
export { folder } from "./folder.ts";

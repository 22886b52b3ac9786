/**
 * Kernels on disk, and NAIF's generic kernels in the cache.
 * @module @aeon/spice/node
 */
export { type FetchOptions, fetchKernel } from "./cache.ts";
export { openSpice } from "./open.ts";

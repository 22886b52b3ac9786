/**
 * Kernels on disk: metakernels, downloads and loading by path.
 * @module @aeon/spice-mk/node
 */
export { openKernel } from "./file.ts";
export { loadKernels } from "./load.ts";
export type { ListedKernel, PathOptions } from "./locate.ts";
export {
  type KernelSummary,
  MetaKernel,
  type MetaKernelOptions,
  type OpenOptions,
} from "./metakernel.ts";
export { MissingKernelsError } from "./missing.ts";
export { type ConnectionOptions, remoteKernel } from "./remote.ts";
export type { TemporaryFile } from "./rewrite.ts";

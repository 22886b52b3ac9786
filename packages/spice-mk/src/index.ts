/**
 * SPICE text kernels and the kernel pool. Runs in Node and in browsers.
 * @module @aeon/spice-mk
 */

// # Load kernels

export { type ByteSource, type Kernel, readKernel } from "./kernel.ts";
export type { KernelType } from "./kernel-type.ts";
export { KernelPool } from "./pool.ts";

// # Read and check text kernels

export { checkTextKernel } from "./check.ts";
export { formatKernelIssue, KernelSyntaxError } from "./text/findings.ts";
export { parseTextKernel } from "./text/parse.ts";
export type { Assignment, KernelIssue, KernelValues, TextKernel } from "./text/types.ts";

// # List a metakernel's kernels

export { findRemotes, type KernelEntry, type KernelListing, listKernels } from "./listing.ts";

import { hasErrors, InputError } from "@aeon/core";
import { listKernels } from "./listing.ts";
import { readLeniently } from "./text/parse.ts";
import type { KernelIssue } from "./text/types.ts";

/**
 * Finds, in one pass, a text kernel's mistakes and what CSPICE would silently lose of it.
 * @example
 * ```ts
 * import { checkTextKernel } from "@aeon/spice-mk";
 *
 * for (const issue of checkTextKernel("\\begindata\nRADII = ( 1 'two' )\n", "bad.tpc")) {
 *   console.log(issue.message);
 * }
 * ```
 */
export function checkTextKernel(content: string | Uint8Array, name = "kernel"): KernelIssue[] {
  const kernel = readLeniently(content, name);
  const issues = [...kernel.warnings];
  const line = kernel.assignments.find(({ name }) => name === "KERNELS_TO_LOAD")?.line;
  if (line === undefined || hasErrors(issues)) return issues;
  try {
    listKernels(kernel);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    issues.push({ severity: "error", code: "bad-list", path: [], line, message: error.message });
  }
  return issues;
}

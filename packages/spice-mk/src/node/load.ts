import type { Kernel } from "../kernel.ts";
import { KernelPool } from "../pool.ts";
import { openKernel } from "./file.ts";
import { MetaKernel, type OpenOptions } from "./metakernel.ts";

/**
 * Makes a pool of files, in order. A metakernel among them brings its kernels along.
 * @param paths - Paths, or kernels that are open already.
 * @param options - Apply to every metakernel.
 * @throws MissingKernelsError, InputError
 */
export async function loadKernels(
  paths: readonly (string | Kernel)[],
  options: OpenOptions = {},
): Promise<KernelPool> {
  const pool = new KernelPool();
  for (const path of paths) {
    const kernel = typeof path === "string" ? openKernel(path) : path;
    if (kernel.type === "MK") (await MetaKernel.open(kernel, options)).load(pool);
    else pool.load(kernel);
  }
  return pool;
}

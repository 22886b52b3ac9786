import { KernelPool } from "../pool.ts";
import { openKernel } from "./file.ts";
import { MetaKernel, type OpenOptions } from "./metakernel.ts";

/**
 * Makes a pool of files, in order. A metakernel among them brings its kernels along.
 * @param options - Apply to every metakernel.
 * @throws MissingKernelsError, InputError
 */
export async function loadKernels(
  paths: readonly string[],
  options: OpenOptions = {},
): Promise<KernelPool> {
  const pool = new KernelPool();
  for (const path of paths) {
    const kernel = openKernel(path);
    if (kernel.type === "MK") (await MetaKernel.open(kernel, options)).load(pool);
    else pool.load(kernel);
  }
  return pool;
}

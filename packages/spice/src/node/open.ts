import { existsSync } from "node:fs";
import { type Environment, InputError } from "@aeon/core";
import { loadKernels, type OpenOptions } from "@aeon/spice-mk/node";
import { findGenericKernel, type GenericKernelName } from "../facts/catalogue.ts";
import { spice } from "../spice.ts";
import type { SpiceFacility } from "../types.ts";
import { cachePath } from "./cache.ts";

/** A path as it is, or the cached copy for a generic kernel's name that is no file here. */
export function pathOf(file: string, env: Environment | undefined): string {
  const generic = findGenericKernel(file);
  if (!generic || existsSync(file)) return file;
  const cached = cachePath(generic, env);
  if (existsSync(cached)) return cached;
  throw new InputError(
    `${file} is neither here nor in the cache. Get it with \`aeon spice fetch ${file}\` (in code, fetchKernel).`,
  );
}

/**
 * Makes an ephemeris of files, which are read by range as they are needed.
 * @param files - In load order: kernels, metakernels, or names of generic kernels in the cache.
 * @param options - For the metakernels among them.
 */
export async function openSpice(
  files: readonly (GenericKernelName | (string & Record<never, never>))[],
  options: OpenOptions = {},
): Promise<SpiceFacility> {
  const paths = files.map((file) => pathOf(file, options.env));
  return spice({ kernels: await loadKernels(paths, options) });
}

import { existsSync } from "node:fs";
import { type Environment, InputError } from "@aeon/core";
import type { Kernel } from "@aeon/spice-mk";
import { loadKernels, type OpenOptions, openKernel } from "@aeon/spice-mk/node";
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

/** Opens a file so that a pool can unload it by what was given, also if that is a generic name. */
function openAsGiven(file: string, env: Environment | undefined): Kernel {
  const kernel = openKernel(pathOf(file, env));
  return { ...kernel, answersTo: (name) => name === file || kernel.answersTo?.(name) === true };
}

/**
 * Makes an ephemeris of files, which are read by range as they are needed.
 * @param files - In load order: kernels, metakernels, or names of generic kernels in the cache.
 * @param options - For the metakernels among them.
 * @example
 * ```ts
 * import { openSpice } from "@aeon/spice/node";
 *
 * const ephemeris = await openSpice(["./de440s.bsp"]);
 * console.log(ephemeris.body("Moon").state("2026-03-22", { observer: "Earth" }).positionKm);
 * ```
 */
export async function openSpice(
  files: readonly (GenericKernelName | (string & Record<never, never>))[],
  options: OpenOptions = {},
): Promise<SpiceFacility> {
  const opened = files.map((file) => openAsGiven(file, options.env));
  return spice({ kernels: await loadKernels(opened, options) });
}

import { genericKernels } from "./generic-kernels.generated.ts";

/** A file of NAIF's generic kernels. */
export interface GenericKernel {
  /** Beneath `generic_kernels/`. */
  path: string;
  /** As NAIF's listing rounds it. */
  approxBytes?: number;
  /** Whom and when it covers, in words. */
  coverage?: string;
  /** The generic kernels to load beside it, which hold its frames or its names. */
  needs?: string[];
}

/** The file name of a generic kernel, such as `de440s.bsp`. */
export type GenericKernelName = keyof typeof genericKernels;

/** The catalogue's entry for any text. */
export const findGenericKernel = (name: string): GenericKernel | undefined =>
  Object.hasOwn(genericKernels, name) ? genericKernels[name as GenericKernelName] : undefined;

import { InputError } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { pathFlags } from "@aeon/spice-mk/cli";
import type { SpiceFacility } from "../types.ts";

export const kernelFlags = {
  kernel: {
    type: "text",
    placeholder: "FILE",
    repeatable: true,
    summary: "a kernel, a metakernel or a cached generic kernel; later ones win",
  },
  ...pathFlags,
} as const;

export const timeFlags = {
  et: { type: "number", placeholder: "S", repeatable: true, summary: "TDB seconds from J2000" },
  time: {
    type: "text",
    placeholder: "TIME",
    repeatable: true,
    summary: "UTC, unless it names a scale such as TDB",
  },
} as const;

export function etsOf(
  { et, time }: { et: number[]; time: string[] },
  facility: SpiceFacility,
  { now }: CommandContext,
): number[] {
  if (et.length > 0 === time.length > 0) throw new InputError("Give either --et or --time.");
  return [...et, ...time.map((text) => facility.toEt(text, now))];
}

/** So that a shell's `--kernel *.bsp` works. */
export const moreKernels = {
  files: { summary: "more kernels, after --kernel FILE", optional: true, variadic: true },
} as const;

/** The kernels of a command line, in load order. */
export function kernelsOf({ kernel, files }: { kernel: string[]; files: string[] }): string[] {
  if (kernel.length > 1 && files.length > 0) {
    throw new InputError("The load order is unclear. Put --kernel before each file, or only once.");
  }
  return [...kernel, ...files];
}

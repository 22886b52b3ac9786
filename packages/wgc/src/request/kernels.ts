import * as z from "zod";
import { text, whole } from "./values.ts";

const MOST_KERNELS = 1000;

/** A kernel set by name or id, or a set or single kernel in WebGeocalc's words. */
export type KernelInput =
  string | number | { type: "KERNEL_SET"; id: number | string } | { type: "KERNEL"; path: string };

/** What to load, in order. Later kernels take precedence. */
export type Kernels = KernelInput | readonly KernelInput[];

function spelledOut(kernel: KernelInput): unknown {
  const isShort = typeof kernel === "string" || typeof kernel === "number";
  return isShort ? { type: "KERNEL_SET", id: kernel } : kernel;
}

/** A set's `id` stays text where it is a name that is still to be looked up. */
export const kernelsSchema = z.preprocess(
  (given: Kernels) => (given === undefined ? given : [given].flat().map(spelledOut)),
  z
    .array(
      z.discriminatedUnion("type", [
        z.strictObject({
          type: z.literal("KERNEL_SET"),
          id: z.union([whole, text], "it must be a name or a whole number."),
        }),
        z.strictObject({ type: z.literal("KERNEL"), path: text }),
      ]),
    )
    .min(1)
    .max(MOST_KERNELS),
);

export type Kernel = z.output<typeof kernelsSchema>[number];

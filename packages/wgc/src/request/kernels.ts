import * as z from "zod";
import { text, whole } from "./values.ts";

const MOST_KERNELS = 1000;

/** A kernel set by name or id, or a set or single kernel in WebGeocalc's words. */
export type KernelInput =
  | string
  | number
  | {
      /** Whether it names a kernel set or a single kernel. */
      type: "KERNEL_SET";
      /** The kernel set's id or name. */
      id: number | string;
    }
  | {
      /** Whether it names a kernel set or a single kernel. */
      type: "KERNEL";
      /** The kernel's path on the server. */
      path: string;
    };

/** What to load, in order. Later kernels take precedence. */
export type Kernels = KernelInput | readonly KernelInput[];

/** A set's `id` stays text where it is a name that is still to be looked up. */
export type Kernel = Exclude<KernelInput, string | number>;

const KERNEL_FORMS = "it must be a kernel set's name or id, or an object with a type.";

const setId = z.union([whole, text], "it must be a name or a whole number.");
/** Other keys, such as a caption, change nothing. */
const spelledOut = z.discriminatedUnion("type", [
  z.object({ type: z.literal("KERNEL_SET"), id: setId }),
  z.object({ type: z.literal("KERNEL"), path: text }),
]);
const forms = [whole, text, spelledOut] as const;
const list = z.array(z.union(forms, KERNEL_FORMS)).min(1).max(MOST_KERNELS).readonly();

export const kernelsSchema: z.ZodType<Kernel[], Kernels> = z
  .union([...forms, list], KERNEL_FORMS)
  .transform((given) =>
    [given].flat().map((id): Kernel => (typeof id === "object" ? id : { type: "KERNEL_SET", id })),
  );

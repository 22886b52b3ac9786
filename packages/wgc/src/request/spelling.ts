import type * as z from "zod";

const fold = (value: unknown): string => String(value).trim().toUpperCase();

/**
 * The choice that some text stands for, whatever its case or the blanks around it. NAIF's own page
 * writes `frame1` for `FRAME1`, and forms give `"true"` for a flag.
 */
export function respelled(given: unknown, schema: z.ZodType): unknown {
  if (typeof given !== "string" || schema.safeParse(given).success) return given;
  const choices = [...(schema._zod.values ?? []), true, false].filter((one) => one !== undefined);
  return choices.find((one) => fold(one) === fold(given) && schema.safeParse(one).success) ?? given;
}

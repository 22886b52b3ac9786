import type { Kernel } from "@aeon/spice-mk";
import { DamagedKernelError } from "./errors.ts";

const SPACE = 0x20;

/**
 * Refuses a text kernel that stops in mid-line within a list of numbers. Half a number, or half a
 * clock's table, would give results that look right. A list that lacks only its bracket passes.
 */
export function refuseCutText({ name, source, text }: Kernel): void {
  const warns = (code: string): boolean => !!text?.warnings.some((issue) => issue.code === code);
  const last = text?.assignments.at(-1);
  if (!warns("unclosed-list") || typeof last?.values[0] !== "number") return;
  const lastByte = new Uint8Array(1);
  source.read(lastByte, source.sizeBytes - 1);
  if (!warns("no-final-newline") && lastByte[0] !== SPACE) return;
  throw new DamagedKernelError(name, {
    fault: `is cut short inside the list of ${last.name}`,
    remedy: "Fetch it again, or close the list with a bracket",
  });
}

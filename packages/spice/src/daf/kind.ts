import type { Kernel, KernelType } from "@aeon/spice-mk";
import { type DafArray, readDaf } from "./daf.ts";

const PCK_INTEGERS = 5;
const LAST_CK_TYPE = 6;

/** An SPK segment of type 1 has 72 words for each record, every hundredth epoch, and a count. */
function fitsSpkType1(words: number): boolean {
  const count = Math.ceil(((words - 1) * 100) / 7201);
  return count > 0 && words === 72 * count + Math.floor(count / 100) + 1;
}

/** Where an SPK has its frame and type, a CK has its type and a flag for angular velocity. */
function isAttitude({ integers: [, , type = 0, flag, first = 0, last = 0] }: DafArray): boolean {
  if (type < 1 || type > LAST_CK_TYPE) return false;
  return flag === 0 || (flag === 1 && !fitsSpkType1(last - first + 1));
}

/** Old `NAIF/DAF` files do not say what they hold. If the name does not either, the summaries do. */
function binaryType(kernel: Kernel): KernelType | undefined {
  if (kernel.text) return undefined;
  if (kernel.type !== "UNKNOWN") return kernel.type;
  const { arrays } = readDaf(kernel);
  if (arrays[0]?.integers.length === PCK_INTEGERS) return "PCK";
  return arrays.length > 0 && arrays.every(isAttitude) ? "CK" : "SPK";
}

export const isSpk = (kernel: Kernel): boolean => binaryType(kernel) === "SPK";
export const isCk = (kernel: Kernel): boolean => binaryType(kernel) === "CK";
export const isBinaryPck = (kernel: Kernel): boolean => binaryType(kernel) === "PCK";

import { InputError } from "@aeon/core";
import {
  describeImpostor,
  HEAD_BYTES,
  headText,
  isBinary,
  type KernelType,
  kernelType,
} from "./kernel-type.ts";
import { parseTextKernel, refuseOversize } from "./text/parse.ts";
import type { TextKernel } from "./text/types.ts";

/** Bytes that can be read by range, so that a large file need not be in memory. */
export interface ByteSource {
  /** Its size, in bytes. */
  readonly sizeBytes: number;
  /** Changes whenever the bytes do. Without it, two sources are compared byte by byte. */
  readonly version?: string;
  /** Fills `target` from an offset. The range always lies within the source. */
  read(target: Uint8Array, offsetBytes: number): void;
}

/** A kernel of any type, ready to be loaded into a pool. */
export interface Kernel {
  /** Its path, or the name it was given. */
  readonly name: string;
  /** The kind of kernel, such as SPK. */
  readonly type: KernelType;
  /** Its bytes. */
  readonly source: ByteSource;
  /** Absent for a binary kernel. */
  readonly text?: TextKernel;
  /** The name of the metakernel that listed it. */
  readonly listedBy?: string;
  /** Whether another name means it too, as a relative path may. A pool's `unload` asks. */
  answersTo?(name: string): boolean;
}

function toSource(content: string | ArrayBuffer | Uint8Array | ByteSource): ByteSource {
  if (typeof content === "string") return toSource(new TextEncoder().encode(content));
  if ("read" in content) return content;
  const bytes = ArrayBuffer.isView(content) ? content : new Uint8Array(content);
  return {
    sizeBytes: bytes.length,
    read: (target, offset) => target.set(bytes.subarray(offset, offset + target.length)),
  };
}

/** The first bytes of a source; by default, all. */
export function readStart(source: ByteSource, lengthBytes = source.sizeBytes): Uint8Array {
  const bytes = new Uint8Array(Math.min(lengthBytes, source.sizeBytes));
  source.read(bytes, 0);
  return bytes;
}

/**
 * Makes a kernel of its content. A text kernel is parsed; a binary one is not read yet.
 * @throws InputError if the content is no kernel, such as an HTML error page.
 * @example
 * ```ts
 * import { KernelPool, readKernel } from "@aeon/spice-mk";
 *
 * const text = "\\begindata\nBODY399_RADII = ( 6378.1366 6378.1366 6356.7519 )\n";
 * const pool = new KernelPool([readKernel("earth.tpc", text)]);
 * console.log(pool.numbers("BODY399_RADII"));
 * ```
 */
export function readKernel(
  name: string,
  content: string | ArrayBuffer | Uint8Array | ByteSource,
): Kernel {
  const source = toSource(content);
  const head = headText(readStart(source, HEAD_BYTES));
  const impostor = describeImpostor(head);
  if (impostor) throw new InputError(`${name} is ${impostor}.`);
  const type = kernelType(name, head);
  if (isBinary(head)) return { name, type, source };
  if (/\.(?:bsp|bc|bpc|bds)$/i.test(name) && !head.includes("KPL/")) {
    throw new InputError(`${name} does not start as a binary kernel does. Download it again.`);
  }
  refuseOversize(name, source.sizeBytes);
  const text = parseTextKernel(readStart(source), name);
  return { name, type: text.variables.has("KERNELS_TO_LOAD") ? "MK" : type, source, text };
}

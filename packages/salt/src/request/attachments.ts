/** A file that travels with a request. */
export interface Attachment {
  /** Its name, whose ending tells SALT its kind. */
  file: string;
  /** Its content. */
  base64?: string | undefined;
}

/** Few enough to spread into a call. */
const CHUNK_BYTES = 0x8000;

/**
 * Makes a finder chart or a slit mask of a file's bytes.
 * @example
 * ```ts
 * import { attach } from "@aeon/salt";
 *
 * const finderCharts = [attach("m83.pdf", new TextEncoder().encode("%PDF-1.7"))];
 * console.log(finderCharts);
 * ```
 */
export function attach(file: string, bytes: Uint8Array): Attachment {
  let binary = "";
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHUNK_BYTES));
  }
  return { file, base64: btoa(binary) };
}

export const bytesOf = (base64: string): Uint8Array =>
  Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

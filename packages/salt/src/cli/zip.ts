import { decodeText, InputError } from "@aeon/core";
import type { Document } from "@aeon/core/cli";
import { attach } from "../request/attachments.ts";
import { readDocument } from "../request/read/document.ts";

export const MOST_MIB = 64;
const DOCUMENT = "Blocks.xml";

async function unpack(
  file: string,
  zip: Uint8Array,
  paths: readonly string[],
): Promise<Record<string, Uint8Array>> {
  const { unzipSync } = await import("fflate");
  let totalBytes = 0;
  try {
    return unzipSync(zip, {
      filter({ name, size, originalSize }) {
        if (!paths.includes(name)) return false;
        totalBytes += Math.max(size, originalSize);
        if (totalBytes <= MOST_MIB * 2 ** 20) return true;
        throw new RangeError(`it holds more than ${MOST_MIB} MiB`);
      },
    });
  } catch (cause) {
    const why = cause instanceof Error ? cause.message : "it is no zip";
    throw new InputError(`Cannot unpack ${file}: ${why}.`, { cause });
  }
}

/** Reads what other tools upload: a Blocks.xml, with the files that it names. */
export async function readZip(file: string, zip: Uint8Array): Promise<Document> {
  const bytes = (await unpack(file, zip, [DOCUMENT]))[DOCUMENT];
  if (!bytes) throw new InputError(`${file} has no ${DOCUMENT} at its top level.`);
  const [name, xml] = [`${file}/${DOCUMENT}`, decodeText(bytes).text];
  const { paths, locate } = readDocument(xml, name);
  const files = Object.entries(await unpack(file, zip, paths)).map((entry) => attach(...entry));
  return { name, value: { xml, files }, locate };
}

import { pipeline } from "node:stream/promises";
import { createGunzip } from "node:zlib";
import { IMPOSTOR_BYTES, impostorTest } from "../download/content/impostors.ts";
import { contentOf } from "../download/content/read.ts";
import type { ContentTest, FileContent } from "../download/types.ts";

const CHUNK_BYTES = 2 ** 18;
/** A file that was there already is unpacked up to this size, and beyond it only on suspicion. */
const CHEAP_BYTES = 8 * 2 ** 20;

/** Unpacks a file, or only its start, and keeps nothing but that start. */
async function unpack(content: FileContent, isEnough: (head: Buffer) => boolean): Promise<Buffer> {
  let head = Buffer.alloc(0);
  let isDone = false;
  await pipeline(
    async function* () {
      for (let offset = 0; offset < content.sizeBytes && !isDone; offset += CHUNK_BYTES) {
        yield await content.read(offset, CHUNK_BYTES);
      }
    },
    createGunzip({ chunkSize: CHUNK_BYTES }),
    async (chunks: AsyncIterable<Buffer>) => {
      for await (const chunk of chunks) {
        if (head.length < IMPOSTOR_BYTES) head = Buffer.concat([head, chunk]);
        if (isEnough(head)) break;
      }
      isDone = true;
    },
  ).catch((error: unknown) => {
    // Leaving early, or bytes after the last member, close the stream before its input ends.
    if (!isDone) throw error;
  });
  return head;
}

/** The last four bytes are the unpacked size, and that of FITS is a multiple of 2880. */
async function looksWhole(content: FileContent): Promise<(head: Buffer) => boolean> {
  const { isNew, sizeBytes, read } = content;
  if (isNew || sizeBytes <= CHEAP_BYTES) return () => false;
  const unpackedBytes = Buffer.from(await read(sizeBytes - 4, 4)).readUInt32LE();
  // The size wraps at 2^32, which shares only the factor 64.
  const fitsFits = unpackedBytes % (sizeBytes < 2 ** 28 ? 2880 : 64) === 0;
  return (head) => fitsFits || head.toString("latin1", 0, 6) !== "SIMPLE";
}

/** Checks every member's own checksum and length, in constant memory. */
export const gzipTest: ContentTest = async (content) => {
  try {
    const head = await unpack(content, await looksWhole(content));
    const innerName = content.name.replace(/\.gz$/i, "");
    // A server may pack its login page too.
    return head.length > 0 ? await impostorTest(contentOf(innerName, head)) : undefined;
  } catch (error) {
    if (!(error instanceof Error && "code" in error && /^Z_/.test(String(error.code)))) throw error;
    return error.code === "Z_BUF_ERROR"
      ? `is cut short at ${content.sizeBytes} bytes`
      : `is a damaged gzip file (${error.message})`;
  }
};

import type { Transform } from "node:stream";
import { AeonError, ServiceError } from "../errors.ts";
import type { Operation, StreamedReply } from "./types.ts";

/** Enough of any gzip stream to unpack its first bytes. */
const LONGEST_LOOK_BYTES = 4096;

const isGzip = (bytes: ArrayLike<number>): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

/** How many layers of gzip the start of a body shows, up to two. Undefined if it is too short. */
function layersIn(head: Uint8Array): number | undefined {
  const { gunzipSync, constants } = process.getBuiltinModule("zlib");
  if (head.length < 2) return undefined;
  if (!isGzip(head)) return 0;
  try {
    const inner = gunzipSync(head, { finishFlush: constants.Z_SYNC_FLUSH });
    if (inner.length < 2) return undefined;
    return isGzip(inner) ? 2 : 1;
  } catch {
    return 1;
  }
}

/** Counts the layers of gzip on a body, and gives the body back whole. */
async function countLayers(
  body: AsyncGenerator<Uint8Array>,
): Promise<[layers: number, body: AsyncIterable<Uint8Array>]> {
  const seen: Uint8Array[] = [];
  let head: Uint8Array = new Uint8Array();
  while (layersIn(head) === undefined && head.length < LONGEST_LOOK_BYTES) {
    const { done, value } = await body.next();
    if (done) break;
    seen.push(value);
    head = Uint8Array.of(...head, ...value.subarray(0, LONGEST_LOOK_BYTES));
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    try {
      yield* seen;
      yield* body;
    } finally {
      await body.return(undefined);
    }
  }
  return [layersIn(head) ?? Number(isGzip(head)), whole()];
}

async function* decode(
  body: AsyncIterable<Uint8Array>,
  decoder: Transform,
  service: string,
): AsyncGenerator<Uint8Array> {
  try {
    yield* process.getBuiltinModule("stream").pipeline(body, decoder, () => {});
  } catch (error) {
    // zlib's errors have a number. The others are the transport's own, or the caller's abort.
    if (error instanceof AeonError || !(error instanceof Error && "errno" in error)) throw error;
    const message = `The compressed reply of ${service} is cut or damaged (${error.message}).`;
    throw new ServiceError(message, { service, retryable: true });
  }
}

/**
 * Gives a file as its server stores it, from a body that still has its `Content-Encoding`.
 * That header may tell of packing for the journey, or only that the file is a `.gz`.
 * It stays among the headers only where lengths and ranges do not count the file's own bytes.
 */
export async function asStored(
  reply: StreamedReply & { chunks: AsyncGenerator<Uint8Array> },
  coding: string,
  storedAs: Operation["storedAs"],
  service: string,
): Promise<StreamedReply> {
  const { status } = reply;
  const outcome = (chunks: AsyncIterable<Uint8Array>, wasPacked: boolean): StreamedReply => {
    const headers = new Headers(reply.headers);
    if (wasPacked) headers.set("content-encoding", coding);
    else headers.delete("content-encoding");
    return { status, headers, chunks };
  };
  const zlib = process.getBuiltinModule("zlib");
  const outermost = coding.split(",").at(-1)?.trim().toLowerCase() ?? "";
  const isGzipped = /^(x-)?gzip$/.test(outermost);
  // Servers also write `identity` or a character set here.
  if (!isGzipped && outermost !== "br" && outermost !== "deflate") {
    return outcome(reply.chunks, false);
  }
  // The middle of a packed stream cannot be unpacked.
  if (status === 206) return outcome(reply.chunks, !(isGzipped && storedAs === "gzip"));
  if (!isGzipped) {
    const decoder = outermost === "br" ? zlib.createBrotliDecompress() : zlib.createInflate();
    return outcome(decode(reply.chunks, decoder, service), true);
  }
  const [layers, body] = await countLayers(reply.chunks);
  const ownLayers = storedAs === "gzip" && status < 300 ? 1 : 0;
  if (layers <= ownLayers) return outcome(body, false);
  return outcome(decode(body, zlib.createGunzip(), service), true);
}

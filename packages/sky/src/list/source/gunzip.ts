import { InputError } from "@aeon/core";
import { MIB } from "./bytes.ts";

/** The MPC's whole catalogue of orbits fits. */
const MOST_BYTES = 512 * MIB;
/** Lists pack to a fifth or a twentieth. Past `ANY_RATIO_BYTES`, one far smaller is a bomb. */
const MOST_RATIO = 200;
const ANY_RATIO_BYTES = 8 * MIB;
/** Each slice may unpack to a thousand times its size. */
const SLICE = 8192;

async function* slicesOf(pieces: AsyncIterable<Uint8Array> | Uint8Array[]) {
  for await (const piece of pieces) {
    for (let at = 0; at < piece.length; at += SLICE)
      yield new Uint8Array(piece.subarray(at, at + SLICE));
  }
}

function checkSize(packed: number, unpacked: number): void {
  if (unpacked > MOST_BYTES)
    throw new InputError(`The file unpacks to more than ${MOST_BYTES / MIB} MiB.`);
  if (unpacked <= ANY_RATIO_BYTES || unpacked <= packed * MOST_RATIO) return;
  throw new InputError(`The file unpacks to more than ${MOST_RATIO} times its size.`);
}

/** Unpacks as the bytes are asked for, and verifies the checksum at the end. */
export async function* gunzip(
  pieces: AsyncIterable<Uint8Array> | Uint8Array[],
): AsyncGenerator<Uint8Array> {
  const { readable, writable } = new DecompressionStream("gzip");
  const [reader, writer, slices] = [readable.getReader(), writable.getWriter(), slicesOf(pieces)];
  let [packed, unpacked, isFed] = [0, 0, false];
  /** A fault in the data shows on the reading side. */
  const feed = async (): Promise<undefined> => {
    const { done, value } = await slices.next();
    packed += value?.length ?? 0;
    isFed = done === true;
    await (value ? writer.write(value) : writer.close()).catch(() => {});
  };
  const broken = (): never => {
    throw new InputError("The packed data are damaged, or the file was cut short.");
  };
  let feeding: Promise<undefined> | undefined;
  try {
    for (;;) {
      // Node's stream would unpack all that it is given, so it is fed only while it has nothing ready.
      const reading = reader.read();
      let result = await Promise.race([reading, undefined]).catch(broken);
      while (!result) {
        if (!isFed) feeding ??= feed();
        result = await Promise.race([reading.catch(broken), ...(feeding ? [feeding] : [])]);
        if (!result) feeding = undefined;
      }
      if (result.done) return;
      unpacked += result.value.length;
      checkSize(packed, unpacked);
      yield result.value;
    }
  } finally {
    // The stream is only let go: in Node 20, to cancel it throws where nothing can catch.
    feeding?.catch(() => {});
  }
}

import { InputError } from "@aeon/core";

/** No piece is longer, so that each step of the work is short. */
export const PIECE = 65_536;
export const MIB = 2 ** 20;

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export async function* bytesOf(
  source: Uint8Array | AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const chunk of ArrayBuffer.isView(source) ? [source] : source) {
    for (let at = 0; at < chunk.length; at += PIECE) yield chunk.subarray(at, at + PIECE);
  }
}

/** Gives the start of a stream, and the stream again from its start. */
export async function peek<Piece>(
  pieces: AsyncIterable<Piece>,
  join: (seen: Piece[]) => Piece,
  isEnough: (head: Piece) => boolean,
): Promise<[Piece, AsyncIterableIterator<Piece>]> {
  const rest = pieces[Symbol.asyncIterator]();
  let head = join([]);
  while (!isEnough(head)) {
    const { done, value } = await rest.next();
    if (done) break;
    // Joining copies, so a source may use its buffer again.
    head = join([head, value]);
  }
  let isFirst = true;
  const again: AsyncIterableIterator<Piece> = {
    [Symbol.asyncIterator]: () => again,
    async next() {
      if (!isFirst) return rest.next();
      isFirst = false;
      return { value: head };
    },
    return: async () => (await rest.return?.()) ?? { done: true, value: undefined },
  };
  return [head, again];
}

/** Takes a stream's bytes by count. */
export class ByteQueue {
  readonly #pieces: AsyncIterator<Uint8Array>;
  #held: Uint8Array = new Uint8Array();

  constructor(pieces: AsyncIterable<Uint8Array>) {
    this.#pieces = pieces[Symbol.asyncIterator]();
  }

  /** Gives fewer only at the end of the stream. */
  async take(count: number): Promise<Uint8Array> {
    const pieces = [this.#held];
    for (let size = this.#held.length; size < count; ) {
      const { done, value } = await this.#pieces.next();
      if (done) break;
      pieces.push(concat([value]));
      size += value.length;
    }
    const bytes = pieces.length > 1 ? concat(pieces) : this.#held;
    this.#held = bytes.subarray(count);
    return bytes.subarray(0, count);
  }
}

export const cutShort = (what: string): InputError =>
  new InputError(`${what} stops before its end. Was the file cut short?`);

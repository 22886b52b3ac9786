import { binaryReaderFor, isHeadEnough, textReaderFor } from "./formats/detect.ts";
import { Interpreter } from "./meaning/interpreter.ts";
import { withSample } from "./sample.ts";
import { bytesOf, concat, peek } from "./source/bytes.ts";
import { textOf } from "./source/decode.ts";
import type { Rows } from "./table.ts";
import type { TargetListOptions, TargetSource } from "./types.ts";

const MAGIC_LENGTH = 16;

/** Warns of each thing once, however many rows show it. */
function warningOnce({ onWarning }: TargetListOptions): (message: string) => void {
  const recent = new Set<string>();
  return (message) => {
    if (recent.has(message)) return;
    if (recent.size < 1000) recent.add(message);
    onWarning?.(message);
  };
}

async function* fromText(pieces: AsyncIterable<string>, options: TargetListOptions): Rows {
  const [head, text] = await peek(pieces, (seen) => seen.join(""), isHeadEnough);
  try {
    yield* (await textReaderFor(head))(text, options);
  } finally {
    await text.return?.();
  }
}

/** The rows of a list in any format, and the interpreter that makes targets of them. */
export function openList(
  source: TargetSource,
  given: TargetListOptions,
): { rows: Rows; interpreter: Interpreter } {
  const options = { ...given, onWarning: warningOnce(given) };
  let isGzipped = false;

  async function* fromBytes(pieces: AsyncIterable<Uint8Array>): Rows {
    const [head, bytes] = await peek(pieces, concat, ({ length }) => length >= MAGIC_LENGTH);
    try {
      if (head[0] === 0x1f && head[1] === 0x8b && !isGzipped) {
        isGzipped = true;
        yield* fromBytes((await import("./source/gunzip.ts")).gunzip(bytes));
      } else {
        const read = await binaryReaderFor(String.fromCharCode(...head.subarray(0, MAGIC_LENGTH)));
        yield* read ? read(bytes, options) : fromText(textOf(bytes, options), options);
      }
    } finally {
      await bytes.return?.();
    }
  }

  const interpreter = new Interpreter(options, (format) =>
    isGzipped ? `gzipped ${format}` : format,
  );
  const rows =
    typeof source === "string"
      ? fromText(textOf(source, options), options)
      : fromBytes(bytesOf(source));
  return { interpreter, rows: withSample(rows, (first) => interpreter.preview(first)) };
}

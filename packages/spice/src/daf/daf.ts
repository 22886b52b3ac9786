import { InputError, quote, UnsupportedError } from "@aeon/core";
import type { Kernel } from "@aeon/spice-mk";
import { DamagedKernelError } from "../errors.ts";

/** The summary of one array in a DAF. */
export interface DafArray {
  /** The name that the file gives it. */
  name: string;
  /** The floating-point part of the summary. */
  doubles: number[];
  /** The last two are the array's first and last address, in 8-byte words from 1. */
  integers: number[];
}

/** The directory of a double-precision array file: an SPK, a CK or a binary PCK. */
export interface Daf {
  /** Such as `DAF/SPK`, or `NAIF/DAF` in old files. */
  idWord: string;
  /** The name that the file gives itself. */
  internalName: string;
  /** The byte order of its numbers. */
  littleEndian: boolean;
  /** The summary of each array, in the file's order. */
  arrays: DafArray[];
  /** Reads the comment area. */
  comments(): string;
}

const RECORD_BYTES = 1024;
const COMMENT_BYTES_PER_RECORD = 1000;
/** Words of a summary record after its links and count. */
const SUMMARY_WORDS = 125;
const MOST_ARRAYS = 200_000;
const MOST_COMMENT_RECORDS = 16_384;
/** Enough of a file to hold many bytes that are line feeds by chance. */
const SAMPLE_BYTES = 2 ** 18;
/** The bytes that a text-mode transfer would change. */
const TRANSFER_PROBE = "FTPSTR:\r:\n:\r\n:\r\0:\x81:\x10\xce:ENDFTP";

const textOf = (view: DataView, offset: number, length: number): string =>
  String.fromCharCode(...new Uint8Array(view.buffer, offset, length));

const labelOf = (view: DataView, offset: number, length: number): string =>
  textOf(view, offset, length).replaceAll("\0", " ").trim();

/** Reads a record, of which only the first `neededBytes` have to be in the file. */
function readRecord({ name, source }: Kernel, record: number, neededBytes: number): DataView {
  const offset = (record - 1) * RECORD_BYTES;
  if (offset + neededBytes > source.sizeBytes) {
    throw new DamagedKernelError(name, `it is truncated, and ends before record ${record} does`);
  }
  const bytes = new Uint8Array(RECORD_BYTES);
  source.read(bytes.subarray(0, source.sizeBytes - offset), offset);
  return new DataView(bytes.buffer);
}

function isLittleEndian(file: string, header: DataView): boolean {
  const format = labelOf(header, 88, 8);
  if (format.startsWith("VAX")) {
    throw new UnsupportedError(`${file} holds ${format} numbers, which Aeon does not read.`);
  }
  if (format.endsWith("-IEEE")) return format === "LTL-IEEE";
  // Old files do not say, but only one order gives a sane count of integers.
  return header.getUint32(12, true) < header.getUint32(12, false);
}

function readArrays(kernel: Kernel, header: DataView, littleEndian: boolean): DafArray[] {
  const damaged = (reason: string): Error => new DamagedKernelError(kernel.name, reason);
  const doubleCount = header.getInt32(8, littleEndian);
  const integerCount = header.getInt32(12, littleEndian);
  const sizeBytes = 8 * (doubleCount + Math.ceil(integerCount / 2));
  if (doubleCount < 0 || integerCount < 2 || sizeBytes > 8 * SUMMARY_WORDS) {
    throw damaged("its first record makes no sense");
  }

  const arrays: DafArray[] = [];
  const seen = new Set<number>();
  let record = header.getInt32(76, littleEndian);
  do {
    if (!Number.isInteger(record) || record < 2 || seen.has(record)) {
      throw damaged("its chain of summary records is broken");
    }
    if (Math.max(arrays.length, seen.add(record).size) > MOST_ARRAYS) {
      throw new InputError(`${kernel.name} has more than the limit of ${MOST_ARRAYS} segments.`);
    }
    const summaries = readRecord(kernel, record, RECORD_BYTES);
    const count = summaries.getFloat64(16, littleEndian);
    if (!Number.isInteger(count) || count < 0 || count * sizeBytes > 8 * SUMMARY_WORDS) {
      throw damaged(`summary record ${record} makes no sense`);
    }
    const names = readRecord(kernel, record + 1, count * sizeBytes);
    for (let index = 0; index < count; index++) {
      const at = 24 + index * sizeBytes;
      arrays.push({
        name: labelOf(names, index * sizeBytes, sizeBytes),
        doubles: Array.from({ length: doubleCount }, (_, k) =>
          summaries.getFloat64(at + 8 * k, littleEndian),
        ),
        integers: Array.from({ length: integerCount }, (_, k) =>
          summaries.getInt32(at + 8 * doubleCount + 4 * k, littleEndian),
        ),
      });
    }
    record = summaries.getFloat64(0, littleEndian);
  } while (record !== 0);
  if (!seen.has(header.getInt32(80, littleEndian))) {
    throw damaged("its chain of summary records ends early");
  }
  return arrays;
}

/**
 * For an old file that has no probe and ends within a record: whether more is wrong than stray bytes at its
 * end. A transfer in text mode leaves it short of a whole record, or puts a CR before every LF.
 */
function mayBeShifted({ source }: Kernel, arrays: DafArray[]): boolean {
  const lastWord = arrays.reduce((last, { integers }) => Math.max(last, integers.at(-1) ?? 0), 0);
  const isShort = source.sizeBytes < RECORD_BYTES * Math.ceil((8 * lastWord) / RECORD_BYTES);
  if (isShort && source.sizeBytes % 8 !== 0) return true;
  const bytes = new Uint8Array(Math.min(8 * lastWord, SAMPLE_BYTES));
  source.read(bytes, 0);
  const text = new TextDecoder().decode(bytes);
  return text.includes("\r\n") && !/[^\r]\n/.test(text);
}

function readComments(kernel: Kernel, endRecord: number): string {
  if (endRecord > MOST_COMMENT_RECORDS) {
    throw new InputError(`${kernel.name} has more than the limit of 16 MiB of comments.`);
  }
  let text = "";
  for (let record = 2; record < endRecord; record++) {
    const piece = textOf(readRecord(kernel, record, RECORD_BYTES), 0, COMMENT_BYTES_PER_RECORD);
    const end = piece.indexOf("\x04");
    text += end < 0 ? piece : piece.slice(0, end);
    if (end >= 0) break;
  }
  return text.replaceAll("\0", "\n").trimEnd();
}

/**
 * Reads a DAF's directory, and none of its data.
 * @throws DamagedKernelError, or InputError if the kernel is no DAF.
 */
export function readDaf(kernel: Kernel): Daf {
  const { name, source } = kernel;
  const idWord = labelOf(readRecord(kernel, 1, 0), 0, 8);
  if (!/^(?:DAF\/|NAIF\/DAF)/.test(idWord)) {
    throw new InputError(`${name} is not an SPK, CK or binary PCK: it starts ${quote(idWord)}.`);
  }
  const header = readRecord(kernel, 1, RECORD_BYTES);
  const whole = textOf(header, 0, RECORD_BYTES);
  const hasProbe = whole.includes("FTPSTR");
  if (hasProbe && !whole.startsWith(TRANSFER_PROBE, 699)) {
    throw new DamagedKernelError(name, "a transfer in text mode has changed its bytes");
  }
  const littleEndian = isLittleEndian(name, header);
  const arrays = readArrays(kernel, header, littleEndian);
  for (const [index, { integers }] of arrays.entries()) {
    const [first = 0, last = 0] = integers.slice(-2);
    if (first <= RECORD_BYTES / 8 || last < first) {
      throw new DamagedKernelError(name, `segment ${index + 1} has impossible addresses`);
    }
    if (8 * last > source.sizeBytes) {
      const reason = `it is truncated at ${source.sizeBytes} bytes, and segment ${index + 1} needs ${8 * last}`;
      throw new DamagedKernelError(name, reason);
    }
  }
  if (!hasProbe && source.sizeBytes % RECORD_BYTES !== 0 && mayBeShifted(kernel, arrays)) {
    throw new DamagedKernelError(name, "it is truncated, or bytes were added or lost on the way");
  }
  return {
    idWord,
    internalName: labelOf(header, 16, 60),
    littleEndian,
    arrays,
    comments: () => readComments(kernel, header.getInt32(76, littleEndian)),
  };
}

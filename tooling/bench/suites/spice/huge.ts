import { closeSync, openSync, writeSync } from "node:fs";

const RECORD_WORDS = 11;
const RECORDS = 25_000_000;
/** The records that hold data. The rest are a hole in the file, which takes no room on disk. */
const STRIDE = 2500;
const DATA_BYTE = 3072;

/** Writes a type 2 segment of body -1 about the Sun, in which record n covers ET n to n + 1. */
export function writeHugeKernel(path: string): void {
  const head = Buffer.alloc(DATA_BYTE);
  const putIntegers = (at: number, values: number[]): void => {
    for (const [index, value] of values.entries()) head.writeInt32LE(value, at + 4 * index);
  };
  head.write("DAF/SPK ", 0);
  head.write("LTL-IEEE", 88);
  putIntegers(8, [2, 6]);
  putIntegers(76, [2, 2]);
  head.writeDoubleLE(1, 1024 + 16);
  head.writeDoubleLE(RECORDS, 1024 + 32);
  putIntegers(1024 + 40, [
    -1,
    10,
    1,
    2,
    DATA_BYTE / 8 + 1,
    DATA_BYTE / 8 + RECORDS * RECORD_WORDS + 4,
  ]);

  const file = openSync(path, "w");
  const put = (record: number, words: number[]): number =>
    writeSync(
      file,
      Float64Array.from(words),
      0,
      8 * words.length,
      DATA_BYTE + 8 * RECORD_WORDS * record,
    );
  writeSync(file, head);
  for (let n = 0; n < RECORDS; n += STRIDE) put(n, [n + 0.5, 0.5, n]);
  put(RECORDS, [0, 1, RECORD_WORDS, RECORDS]);
  closeSync(file);
}

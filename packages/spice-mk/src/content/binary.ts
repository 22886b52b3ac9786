import type { FileContent } from "@aeon/core";
import { HEAD_BYTES, headText } from "../kernel-type.ts";

const RECORD_BYTES = 1024;
/** The bytes that a transfer in text mode would change. */
const TRANSFER_PROBE = "FTPSTR:\r:\n:\r\n:\r\0:\x81:\x10\xce:ENDFTP";

/** Follows a file's directory in one byte order. Gives the size it needs, or NaN for nonsense. */
type Walk = (content: FileContent, header: DataView, littleEndian: boolean) => Promise<number>;

async function readRecord({ read }: FileContent, record: number): Promise<DataView> {
  const bytes = new Uint8Array(RECORD_BYTES);
  bytes.set(await read((record - 1) * RECORD_BYTES, RECORD_BYTES));
  return new DataView(bytes.buffer);
}

/** DAF Required Reading: a chain of summary records, each followed by a record of names. */
const walkDaf: Walk = async (content, header, littleEndian) => {
  const [doubles = 0, integers = 0, first = 0, free = 0] = [8, 12, 76, 84].map((at) =>
    header.getInt32(at, littleEndian),
  );
  const summaryBytes = 8 * (doubles + Math.ceil(integers / 2));
  if (doubles < 0 || integers < 2 || summaryBytes > 1000 || first < 2) return NaN;
  // The links are doubles, and a VAX's are not ours. Its integers are.
  if (headText(new Uint8Array(header.buffer)).startsWith("VAX", 88)) return 8 * (free - 1);

  let needed = 0;
  const seen = new Set<number>();
  for (let record = first; record !== 0; ) {
    if (!Number.isInteger(record) || record < 2 || seen.has(record)) return NaN;
    seen.add(record);
    if (record * RECORD_BYTES > content.sizeBytes) return record * RECORD_BYTES;
    const summaries = await readRecord(content, record);
    const count = summaries.getFloat64(16, littleEndian);
    if (!Number.isInteger(count) || count < 0 || count * summaryBytes > 1000) return NaN;
    needed = Math.max(needed, record * RECORD_BYTES + count * summaryBytes);
    for (let index = 0; index < count; index++) {
      const lastAddressAt = 24 + index * summaryBytes + 8 * doubles + 4 * (integers - 1);
      needed = Math.max(needed, 8 * summaries.getInt32(lastAddressAt, littleEndian));
    }
    record = summaries.getFloat64(0, littleEndian);
  }
  return seen.has(header.getInt32(80, littleEndian)) ? needed : NaN;
};

/** DAS Required Reading: a chain of directories, each counting the records that follow it. */
const walkDas: Walk = async (content, header, littleEndian) => {
  const [reserved = 0, comments = 0] = [68, 76].map((at) => header.getInt32(at, littleEndian));
  if (reserved < 0 || comments < 0) return NaN;
  let [record, last] = [2 + reserved + comments, 1];
  while (record !== 0) {
    if (record <= last) return NaN;
    last = record;
    if (record * RECORD_BYTES > content.sizeBytes) break;
    const directory = await readRecord(content, record);
    // Two links, three ranges of addresses and a type come before the counts, which carry a sign.
    for (let at = 36; at < RECORD_BYTES; at += 4) {
      const count = directory.getInt32(at, littleEndian);
      if (count === 0) break;
      last += Math.abs(count);
    }
    record = directory.getInt32(4, littleEndian);
  }
  return last * RECORD_BYTES;
};

/** Says what is wrong with a DAF or a DAS, from its directory alone. */
export async function binaryFault(content: FileContent, head: string): Promise<string | undefined> {
  const { sizeBytes, sizeIsConfirmed } = content;
  const cut = `is cut short at ${sizeBytes} bytes`;
  if (sizeBytes < HEAD_BYTES) return cut;
  if (head.includes("FTPSTR") && !head.includes(TRANSFER_PROBE)) {
    return "was damaged by a transfer in text mode";
  }
  const walk = /^(?:NAIF\/)?DAF/.test(head) ? walkDaf : walkDas;
  const header = await readRecord(content, 1);
  // Old files do not name their byte order, and make sense in only one.
  const named = /LTL-IEEE|BIG-IEEE/.exec(head.slice(84, 96))?.[0];
  const orders = named ? [named === "LTL-IEEE"] : [true, false];
  const sizes = await Promise.all(orders.map((order) => walk(content, header, order)));
  const needed = Math.min(...sizes.filter((size) => size > 0));
  if (needed === Infinity) return "has a directory that makes no sense";
  if (needed > sizeBytes) return `${cut}, where its directory needs ${needed}`;
  // Some programs stop after the last number, and others fill its record. None stops between.
  const isNeat = sizeBytes === needed || sizeBytes % RECORD_BYTES === 0;
  return isNeat || (sizeIsConfirmed && sizeBytes % 8 === 0) ? undefined : cut;
}

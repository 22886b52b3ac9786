import { InputError } from "@aeon/core";
import { concat, MIB, viewOf } from "../../source/bytes.ts";
import { gunzip } from "../../source/gunzip.ts";

/** A zip file has its index at its end, so it is held whole. */
const LONGEST_ZIP = 64 * MIB;
const [END_MARK, ENTRY_MARK] = [0x0605_4b50, 0x0201_4b50];
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);

/** The files of an archive by their paths in lower case, each as a way to unpack it. */
export type Archive = Map<string, () => AsyncIterable<Uint8Array> | Uint8Array[]>;

const damaged = (): InputError => new InputError("The workbook is damaged, or was cut short.");

function index(bytes: Uint8Array): Archive {
  const view = viewOf(bytes);
  const [u16, u32] = [
    (at: number) => view.getUint16(at, true),
    (at: number) => view.getUint32(at, true),
  ];
  let end = bytes.length - 22;
  while (u32(end) !== END_MARK) end--;
  const archive: Archive = new Map();
  let at = u32(end + 16);
  for (let left = u16(end + 10); left > 0; left--) {
    if (u32(at) !== ENTRY_MARK) throw damaged();
    const local = u32(at + 42);
    const start = local + 30 + u16(local + 26) + u16(local + 28);
    const data = bytes.subarray(start, start + u32(at + 20));
    // With its checksum and size behind it, deflated data is gzip, whose reader verifies both.
    const asGzip = [
      GZIP_HEADER,
      data,
      bytes.subarray(at + 16, at + 20),
      bytes.subarray(at + 24, at + 28),
    ];
    const isStored = u16(at + 10) === 0;
    const path = new TextDecoder().decode(bytes.subarray(at + 46, at + 46 + u16(at + 28)));
    archive.set(path.toLowerCase(), () => (isStored ? [data] : gunzip(asGzip)));
    at += 46 + u16(at + 28) + u16(at + 30) + u16(at + 32);
  }
  return archive;
}

/** @throws InputError */
export async function openZip(pieces: AsyncIterable<Uint8Array>): Promise<Archive> {
  const held: Uint8Array[] = [];
  let size = 0;
  for await (const piece of pieces) {
    size += piece.length;
    if (size > LONGEST_ZIP)
      throw new InputError(`The limit for a workbook is ${LONGEST_ZIP / MIB} MiB. Save it as CSV.`);
    held.push(concat([piece]));
  }
  try {
    return index(concat(held));
  } catch (error) {
    throw error instanceof RangeError ? damaged() : error;
  }
}

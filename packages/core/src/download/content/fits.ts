import type { ContentTest, FileContent } from "../types.ts";
import { readChars } from "./read.ts";

const BLOCK_BYTES = 2880;
const CARD_BYTES = 80;
/** Most headers come in one read. */
const READ_BYTES = 8 * BLOCK_BYTES;
const SIZE_CARD = /^(BITPIX|NAXIS\d*|[PG]COUNT|N?EXTEND|GROUPS) *= *([+-]?\d+|T)/;

/** The keywords of a header that give sizes, and where its END card ends. */
interface Header {
  values: Map<string, number>;
  endBytes: number;
}

const padded = (bytes: number): number => Math.ceil(bytes / BLOCK_BYTES) * BLOCK_BYTES;

async function readHeader(content: FileContent, startBytes: number): Promise<Header | undefined> {
  const values = new Map<string, number>();
  for (let offset = startBytes; offset < content.sizeBytes; offset += READ_BYTES) {
    const cards = await readChars(content, offset, READ_BYTES);
    for (let at = 0; at + CARD_BYTES <= cards.length; at += CARD_BYTES) {
      const card = cards.slice(at, at + CARD_BYTES);
      if (/^END[ \0]{5}/.test(card)) return { values, endBytes: offset + at + CARD_BYTES };
      const [, keyword, value] = SIZE_CARD.exec(card) ?? [];
      if (keyword && !values.has(keyword)) values.set(keyword, value === "T" ? 1 : Number(value));
    }
  }
  return undefined;
}

/** FITS Standard 4.0, equations 1, 2 and 4. NaN if the header does not tell. */
function dataBytes({ values }: Header, isPrimary: boolean): number {
  const value = (keyword: string, absent = NaN): number => values.get(keyword) ?? absent;
  if (value("NAXIS") === 0) return 0;
  if (!(value("NAXIS") > 0 && value("NAXIS") <= 999)) return NaN;
  const axes = Array.from({ length: value("NAXIS") }, (_, index) => value(`NAXIS${index + 1}`));
  const hasGroups = isPrimary && axes[0] === 0 && value("GROUPS") === 1;
  const cells = axes.slice(hasGroups ? 1 : 0).reduce((product, axis) => product * axis, 1);
  const count = isPrimary && !hasGroups ? cells : value("GCOUNT", 1) * (value("PCOUNT", 0) + cells);
  return (Math.abs(value("BITPIX")) / 8) * count;
}

/** Goes from header to header, and reads no data. A tile-compressed file is FITS like any other. */
export const fitsTest: ContentTest = async (content) => {
  const { name, sizeBytes, sizeIsConfirmed, isNew } = content;
  for (let unit = 1, start = 0; ; unit++) {
    const header = await readHeader(content, start);
    if (!header) return `is cut short in the header of FITS unit ${unit}`;
    const lengthBytes = dataBytes(header, unit === 1);
    if (!(lengthBytes >= 0)) return `has no usable size in the header of FITS unit ${unit}`;
    const end = lengthBytes > 0 ? padded(header.endBytes) + lengthBytes : header.endBytes;
    if (end > sizeBytes) {
      return `is cut short at ${sizeBytes} bytes, where FITS unit ${unit} needs ${end}`;
    }
    const mayGoOn = unit > 1 || header.values.get("EXTEND") === 1;
    start = padded(end);
    // Some programs leave out the last padding. A part of it is the mark of a cut, and a loss
    // wherever another unit may have followed.
    if (sizeBytes > end && sizeBytes < start && (!sizeIsConfirmed || (mayGoOn && isNew))) {
      return `is cut short after FITS unit ${unit}`;
    }
    const next = await readChars(content, start, 8);
    // The standard lets other records follow the last unit.
    if (next !== "" && "XTENSION".startsWith(next)) continue;
    // NEXTEND is often left as it was when extensions are removed, so it only settles a doubt.
    const isCounted = !sizeIsConfirmed && (header.values.get("NEXTEND") ?? 0) > 0;
    const needsMore = unit === 1 && lengthBytes === 0 && (isCounted || /\.fz$/i.test(name));
    return needsMore ? "is cut short before its first FITS extension" : undefined;
  }
};

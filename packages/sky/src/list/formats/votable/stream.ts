import { InputError, quote } from "@aeon/core";
import { asCell } from "../../meaning/cells.ts";
import { cutShort, viewOf } from "../../source/bytes.ts";
import type { Row, Table } from "../../table.ts";
import { NUMBERS, type NumberType, textIn } from "../binary.ts";

// The BINARY and BINARY2 forms of a VOTable's rows (VOTable 1.4, sections 5.3 and 5.4).

/** How a `FIELD` is stored. */
export interface Storage {
  datatype: string;
  arraysize: string;
  /** The integer that stands for no value. */
  none?: string | undefined;
}

const TYPES: Record<string, NumberType | undefined> = { ...NUMBERS, unsignedByte: NUMBERS.byte };
const OTHER_SIZES: Record<string, number> = {
  char: 1,
  unicodeChar: 2,
  boolean: 1,
  bit: 1 / 8,
  floatComplex: 8,
  doubleComplex: 16,
};
const UTF16 = new TextDecoder("utf-16be");

function bytesOf(base64: string): Uint8Array {
  try {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
    return bytes;
  } catch {
    throw new InputError("The STREAM of the VOTable is not base64.");
  }
}

function fieldOf({ datatype, arraysize, none }: Storage) {
  const type = TYPES[datatype];
  const size = type?.size ?? OTHER_SIZES[datatype];
  const extents = arraysize.split("x");
  // A last extent such as `*` or `20*` varies, and each cell begins with its count.
  const varies = arraysize.endsWith("*");
  const count = (varies ? extents.slice(0, -1) : extents).reduce(
    (all, one) => all * Number(one || 1),
    1,
  );
  if (typeof size !== "number" || !(Number.isInteger(count) && count >= 0)) {
    throw new InputError(
      `The VOTable has a field of the unknown type ${quote(`${datatype} ${arraysize}`.trim())}.`,
    );
  }
  const text = (bytes: Uint8Array): string => {
    if (/char/i.test(datatype)) return textIn(bytes, size === 2 ? UTF16 : undefined);
    const value = type && bytes.length === size ? asCell(type.read(viewOf(bytes), 0)) : "";
    return value === none || value === "NaN" ? "" : value;
  };
  return { varies, size: size * count, text };
}

/** @param hasFlags - Whether each row begins with a bit for each cell that has no value, as in BINARY2. */
export function* rowsInStream(
  base64: string,
  table: Table,
  storage: Storage[],
  hasFlags: boolean,
): Iterable<Row> {
  const [bytes, fields] = [bytesOf(base64), storage.map(fieldOf)];
  if (fields.every(({ size }) => size === 0)) return;
  let at = 0;
  const take = (count: number): Uint8Array => {
    at += count;
    if (at > bytes.length) throw cutShort("The STREAM of the VOTable");
    return bytes.subarray(at - count, at);
  };
  for (let line = 1; at < bytes.length; line++) {
    const flags = take(hasFlags ? Math.ceil(fields.length / 8) : 0);
    const cells = fields.map(({ varies, size, text }, index) => {
      const data = take(Math.ceil(size * (varies ? viewOf(take(4)).getUint32(0) : 1)));
      return (flags[index >> 3] ?? 0) & (0x80 >> (index & 7)) ? "" : text(data);
    });
    yield { line, table, cells };
  }
}

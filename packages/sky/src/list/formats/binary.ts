// The big-endian values of FITS and of VOTable, which follows it.

/** A type of number. */
export interface NumberType {
  size: number;
  read(view: DataView, at: number): number | bigint;
}

export const NUMBERS = {
  byte: { size: 1, read: (view, at) => view.getUint8(at) },
  short: { size: 2, read: (view, at) => view.getInt16(at) },
  int: { size: 4, read: (view, at) => view.getInt32(at) },
  // The ids of Gaia and Rubin need all 64 bits.
  long: { size: 8, read: (view, at) => view.getBigInt64(at) },
  float: { size: 4, read: (view, at) => shortest(view.getFloat32(at)) },
  double: { size: 8, read: (view, at) => view.getFloat64(at) },
} satisfies Record<string, NumberType>;

/** The 101.01 that was written, and not 101.01000213623047. */
function shortest(single: number): number {
  if (single === 0) return single;
  const rounded = Number(single.toPrecision(7));
  return Math.fround(rounded) === single ? rounded : Number(single.toPrecision(9));
}

const UTF8 = new TextDecoder();

/** Text ends at its first zero. */
export const textIn = (bytes: Uint8Array, decoder = UTF8): string =>
  (decoder.decode(bytes).split("\0", 1)[0] ?? "").trim();

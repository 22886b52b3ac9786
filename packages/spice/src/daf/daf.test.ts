import { AeonError } from "@aeon/core";
import { readKernel } from "@aeon/spice-mk";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ephemerisOf, moving, writeSpk } from "../../test/spk.ts";
import { DamagedKernelError, readDaf, spice } from "../index.ts";

const SIGHTLINE = { target: -1, observer: 0 };
const SEGMENT = moving({ target: -1, x: 5, vx: 2 });
const xAt = (bytes, et = 500) => ephemerisOf(bytes).state(SIGHTLINE, { et }).positionKm[0];

test.each([
  { littleEndian: true, old: false },
  { littleEndian: false, old: false },
  { littleEndian: true, old: true },
  { littleEndian: false, old: true },
])("reads chained summaries and comments from an ArrayBuffer: %j", (options) => {
  const segments = [...Array(59).fill(moving({ target: -2 })), SEGMENT];
  const { buffer } = Uint8Array.from(writeSpk(segments, { ...options, comments: "One\nTwo" }));
  const daf = readDaf(readKernel("a.bsp", buffer));
  expect([daf.arrays.length, daf.littleEndian, daf.comments()]).toEqual([
    60,
    options.littleEndian,
    "One\nTwo",
  ]);
  expect(xAt(buffer)).toBe(1005);
});

test("a file cut at any length is refused", () => {
  const bytes = writeSpk([SEGMENT]);
  for (let length = 8; length < bytes.length; length += 13) {
    expect(() => ephemerisOf(bytes.subarray(0, length))).toThrow("truncated");
  }
});

test("a transfer in text mode is noticed, also in an old file", () => {
  const withCrlf = (bytes) =>
    Buffer.from(bytes.toString("latin1").replaceAll("\n", "\r\n"), "latin1");
  expect(() => xAt(withCrlf(writeSpk([SEGMENT])))).toThrow("text mode");
  const old = writeSpk([SEGMENT], { old: true }).fill("\n", 4112, 4113);
  expect(() => ephemerisOf(withCrlf(old))).toThrow("bytes were added");
});

const padded = (bytes) => Buffer.concat([bytes], 1024 * Math.ceil(bytes.length / 1024));

test.each(["\n", "\r\n", "\x1a", "</html>"])("a stray %j at the end does no harm", (tail) => {
  const old = padded(writeSpk([SEGMENT], { old: true }));
  for (const bytes of [writeSpk([SEGMENT]), padded(writeSpk([SEGMENT])), old]) {
    expect(xAt(Buffer.concat([bytes, Buffer.from(tail)]))).toBe(1005);
  }
});

test("bytes added or lost inside an old file are not taken for stray ones at its end", () => {
  const text = padded(writeSpk([SEGMENT], { old: true }).fill("\n", 4112, 4113)).toString("latin1");
  for (const changed of [text.replaceAll("\n", "\r\n"), text.replaceAll("\n", "")]) {
    expect(() => ephemerisOf(Buffer.from(changed, "latin1"))).toThrow("bytes were added or lost");
  }
});

test("a transfer in text mode that adds a whole word to an old file is noticed", () => {
  const text = padded(writeSpk([SEGMENT], { old: true }).fill("\n", 4112, 4120)).toString("latin1");
  const bytes = Buffer.from(text.replaceAll("\n", "\r\n"), "latin1");
  expect(() => ephemerisOf(bytes)).toThrow("bytes were added or lost");
});

test("a segment that ends before it starts covers no time, and spoils no other", () => {
  const reversed = { ...moving({ target: -1, x: 9 }), start: 1000, end: -1000 };
  expect(xAt(writeSpk([SEGMENT, reversed]))).toBe(1005);
  expect(() => xAt(writeSpk([reversed]))).toThrow(/no ephemeris.*file0 ends before it starts/);
  expect(() => xAt(writeSpk([{ ...reversed, end: Number.NaN }]))).toThrow(DamagedKernelError);
});

test.each([
  ["a summary record that points at itself", 2048, 3],
  ["a count of summaries that cannot fit", 2064, 26],
  ["a record for another time", 4096 + 64, 9000],
  ["a coefficient that is not a number", 4096 + 80, Number.NaN],
  ["a wrong count of records", 4096 + 152, 3],
])("%s is damage", (_, offset, value) => {
  const bytes = writeSpk([SEGMENT]);
  bytes.writeDoubleLE(value, offset);
  expect(() => xAt(bytes)).toThrow(DamagedKernelError);
});

test("any words under any type give a finite state or one of Aeon's errors", () => {
  const word = fc.oneof(fc.integer({ min: -1, max: 9 }), fc.double());
  const type = fc.constantFrom(1, 2, 3, 5, 8, 9, 12, 13, 17, 18, 19, 21);
  fc.assert(
    fc.property(type, fc.array(word, { maxLength: 20, size: "max" }), (type, words) => {
      try {
        expect(Number.isFinite(xAt(writeSpk([{ ...SEGMENT, type, words }])))).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(AeonError);
      }
    }),
    { numRuns: 500 },
  );
});

test("a file beyond 2 GiB is read by range, through more pages than are kept", () => {
  const records = 2 ** 26;
  const head = writeSpk([{ ...SEGMENT, start: 0, end: records }]).subarray(0, 4096);
  head.writeInt32LE(512 + 8 * records + 4, 2048 + 60);
  const wordAt = (n) =>
    n >= 8 * records
      ? [0, 1, 8, records][n % 8]
      : ([Math.floor(n / 8) + 0.5, 0.5, Math.floor(n / 8)][n % 8] ?? 0);
  let readBytes = 0;
  const source = {
    sizeBytes: 4096 + 8 * (8 * records + 4),
    read(target, offset) {
      readBytes += target.length;
      if (offset < 4096) return target.set(head.subarray(offset, offset + target.length));
      const words = new Float64Array(target.buffer, 0, target.length / 8);
      for (let k = 0; k < words.length; k++) words[k] = wordAt((offset - 4096) / 8 + k);
    },
  };
  const { batch } = spice({ kernels: [readKernel("huge.bsp", source)] });
  expect(readBytes).toBeLessThan(8192);
  const ets = Array.from({ length: 6400 }, (_, n) => 20_000 * (1 + (n % 3200)));
  expect([...batch(SIGHTLINE, ets).filter((_, k) => k % 6 === 0)]).toEqual(ets);
});

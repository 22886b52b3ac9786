import { readKernel } from "@aeon/spice-mk";
import { spice } from "../src/index.ts";

/** A type 2 segment in which a body moves evenly along x: `x` at ET 0, at `vx` km/s. */
export function moving({ x = 0, vx = 0, start = -1000, end = 1000, records = 2, ...summary }) {
  const radius = (end - start) / records / 2;
  const words = Array.from({ length: records }, (_, n) => start + (2 * n + 1) * radius).flatMap(
    (middle) => [middle, radius, x + vx * middle, vx * radius, 0, 0, 0, 0],
  );
  words.push(start, 2 * radius, 8, records);
  return { center: 0, frame: 1, type: 2, start, end, words, ...summary };
}

/** The bytes of an SPK with one comment record, whose last record is short. */
export function writeSpk(segments, { littleEndian = true, old = false, comments = "" } = {}) {
  const groups = Math.ceil(segments.length / 25);
  let address = 128 * (2 + 2 * groups) + 1;
  const bytes = Buffer.alloc(
    8 * segments.reduce((sum, { words }) => sum + words.length, address - 1),
  );
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const put = (set, size) => (at, values) => {
    for (const [k, value] of values.entries()) view[set](at + size * k, value, littleEndian);
  };
  const [doubles, integers] = [put("setFloat64", 8), put("setInt32", 4)];

  bytes.write(old ? "NAIF/DAF" : "DAF/SPK ");
  integers(8, [2, 6]);
  integers(76, [3, 1 + 2 * groups]);
  if (!old) bytes.write(littleEndian ? "LTL-IEEE" : "BIG-IEEE", 88);
  if (!old) bytes.write("FTPSTR:\r:\n:\r\n:\r\0:\x81:\x10\xce:ENDFTP", 699, "latin1");
  bytes.write(`${comments.replaceAll("\n", "\0")}\x04`, 1024);
  for (const [index, { target, center, frame, type, start, end, words }] of segments.entries()) {
    const [group, place] = [Math.floor(index / 25), index % 25];
    const at = 1024 * (2 + 2 * group);
    doubles(at, [group + 1 < groups ? 5 + 2 * group : 0, 0, place + 1]);
    doubles(at + 24 + 40 * place, [start, end]);
    integers(at + 40 + 40 * place, [
      target,
      center,
      frame,
      type,
      address,
      address + words.length - 1,
    ]);
    doubles(8 * (address - 1), words);
    address += words.length;
  }
  return bytes;
}

/** An ephemeris of files, each given as its segments, its bytes or its text. */
export const ephemerisOf = (...files) =>
  spice({
    kernels: files.map((file, n) =>
      readKernel(`file${n}`, Array.isArray(file) ? writeSpk(file) : file),
    ),
  });

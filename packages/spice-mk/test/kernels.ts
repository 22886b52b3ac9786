import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "@aeon/test-kit";

/** A text kernel with one data block, which starts on line 2. */
export const data = (...lines) => `\\begindata\n${lines.join("\n")}\n`;

/** A metakernel whose symbol `K` stands for `root`. */
export const metakernel = (entries, root = "..", comments = "") =>
  `KPL/MK\n${comments}\n${data(
    `PATH_VALUES = ( '${root}' )`,
    "PATH_SYMBOLS = ( 'K' )",
    `KERNELS_TO_LOAD = (\n${entries.map((entry) => `'${entry}'\n`).join("")})`,
  )}`;

/** Writes files beneath a scratch folder, and gives the folder. */
export function tree(files) {
  const root = scratchFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
  return root;
}

/** A DAF with one array of so many numbers, which ends with its last one. */
export function daf(
  numbers = 100,
  { idWord = "DAF/SPK ", format = "LTL-IEEE", little = true } = {},
) {
  const [first, last] = [3 * 128 + 1, 3 * 128 + numbers];
  const bytes = Buffer.alloc(8 * last);
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  bytes.write(idWord);
  bytes.write(format, 88);
  const integers = { 8: 2, 12: 6, 76: 2, 80: 2, 84: last + 1, 1080: first, 1084: last };
  for (const [at, value] of Object.entries(integers)) view.setInt32(Number(at), value, little);
  view.setFloat64(1040, 1, little);
  return bytes;
}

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

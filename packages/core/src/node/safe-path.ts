import { lstat, mkdir, realpath } from "node:fs/promises";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { RefusedError } from "../errors.ts";
import { quote } from "../words.ts";

/**
 * Where a name from outside belongs beneath a folder. Makes the folders on the way.
 * @throws RefusedError if the name, or a link on its way, leads out.
 */
export async function pathInside(folder: string, name: string): Promise<string> {
  const refusal = new RefusedError(`The file name ${quote(name)} leads outside ${folder}.`);
  const parts = name.split(/[\\/]/);
  const escapes = parts.some((part) => part === ".." || part === "" || part.includes("\0"));
  if (escapes || /^[a-z]:/i.test(name) || parts.at(-1) === ".") throw refusal;

  await mkdir(folder, { recursive: true });
  const root = await realpath(folder);
  let path = root;
  for (const part of parts) {
    await mkdir(dirname(join(path, part)), { recursive: true });
    path = join(path, part);
    if ((await lstat(path).catch(() => undefined))?.isSymbolicLink()) {
      const way = relative(root, await realpath(path).catch(() => dirname(root)));
      if (way.split(sep)[0] === ".." || isAbsolute(way)) throw refusal;
    }
  }
  return path;
}

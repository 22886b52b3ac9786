import {
  existsSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";

const WRITABLE_BY_OTHERS = 0o022;

/** Windows has no such id, and guards a user's folders by itself. */
const user = (): number | undefined => process.geteuid?.();

function isPrivate(path: string): boolean {
  const { uid, mode } = lstatSync(path);
  return user() === undefined || (uid === user() && (mode & WRITABLE_BY_OTHERS) === 0);
}

/** Under sudo, a folder that root made in the user's home would lock the user out of it. */
function isInAnothersFolder(path: string): boolean {
  if (!existsSync(path) && dirname(path) !== path) return isInAnothersFolder(dirname(path));
  return ![0, user()].includes(statSync(path).uid);
}

/** A file's bytes, if nobody but this user can have written them. */
export function readPrivate(file: string): Buffer | undefined {
  const isOwn = lstatSync(file).isFile() && isPrivate(dirname(file)) && isPrivate(file);
  return isOwn ? readFileSync(file) : undefined;
}

/** Writes a file whole, for this user alone. Its content is made only if it can be written. */
export function writePrivate(file: string, content: () => Uint8Array): boolean {
  const folder = dirname(file);
  if (isInAnothersFolder(folder)) return false;
  mkdirSync(dirname(folder), { recursive: true });
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!isPrivate(folder)) return false;
  const draft = `${file}.${process.pid}${Date.now()}.tmp`;
  writeFileSync(draft, "", { mode: 0o600, flag: "wx" });
  try {
    writeFileSync(draft, content());
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
  return true;
}

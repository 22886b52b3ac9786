import {
  existsSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { onTestFinished } from "vitest";

/** The top of the repository. */
export const repositoryRoot = resolve(import.meta.dirname, "../../..");

const referenceRoot = resolve(repositoryRoot, "../shared/reference");

/** Other people's recordings are not in the repository. Use `describe.skipIf(!hasReference)`. */
export const hasReference = existsSync(referenceRoot);

/** The path of a recording, such as `lco/archive-headers.json`. */
export const referencePath = (name: string): string => join(referenceRoot, name);

/** Reads a recording. Call it inside a test: the body of a skipped `describe` still runs. */
export const referenceText = (name: string): string => readFileSync(referencePath(name), "utf8");

export const referenceJson = <Shape = unknown>(name: string): Shape =>
  JSON.parse(referenceText(name));

/** Makes a folder that lives until the current test ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "aeon-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Writes a file that lives until the current test ends. An object is written as JSON. */
export function scratchFile(name: string, content: string | Uint8Array | object): string {
  const path = join(scratchFolder(), name);
  const isRaw = typeof content === "string" || content instanceof Uint8Array;
  writeFileSync(path, isRaw ? content : JSON.stringify(content, null, 2));
  return path;
}

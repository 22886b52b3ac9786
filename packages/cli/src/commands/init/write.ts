import { mkdir, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { fileError } from "@aeon/core/node";
import type { Draft } from "@aeon/core/requests";
import { asJson } from "../request-files.ts";

/** What stands in a file before the request. */
export interface Notes {
  $schema: string | undefined;
  $facility: string | undefined;
}

const MOST_NAME_LENGTH = 60;

async function asYaml(request: object, { $schema, $facility }: Notes): Promise<string> {
  const { stringify } = await import("yaml");
  const note = $schema ? `# yaml-language-server: $schema=${$schema}\n` : "";
  return note + stringify({ $facility, ...request }, { aliasDuplicateObjects: false });
}

const taken = (path: string): InputError =>
  new InputError(`${path} exists already, and was left as it is.`);

/** A request may hold hours of thought, so none is ever written over. */
async function writeNew(path: string, request: object, notes: Notes): Promise<void> {
  const isYaml = /\.ya?ml$/i.test(path);
  const text = isYaml ? await asYaml(request, notes) : asJson({ ...notes, ...request });
  try {
    await writeFile(path, text, { flag: "wx" });
  } catch (error) {
    const exists = error instanceof Error && "code" in error && error.code === "EEXIST";
    throw exists ? taken(path) : fileError(error, `Cannot write ${path}`);
  }
}

/** Prints a request, or writes it to the file `out`. */
export async function writeRequest(
  request: object,
  out: string | undefined,
  notes: Notes,
  context: CommandContext,
): Promise<void> {
  if (out === undefined) return context.print({ json: { ...notes, ...request } });
  await writeNew(out, request, notes);
  return context.print({ json: { path: out }, text: `Wrote ${out}.` });
}

/** Names that differ on any file system, and that stay inside their folder. */
function fileNamer(): (name: string) => string {
  const used = new Set<string>();
  return (name) => {
    const safe = name.replace(/[^\p{L}\p{N}+.-]+/gu, "_").replace(/^[_.-]+|[_.]+$/g, "");
    const stem = [...safe].slice(0, MOST_NAME_LENGTH).join("") || "target";
    let unique = stem;
    for (let copy = 2; used.has(unique.toLowerCase()); copy++) unique = `${stem}_${copy}`;
    used.add(unique.toLowerCase());
    return `${unique}.json`;
  };
}

/** Writes a file for each target. If one of them exists, none is written. */
export async function writeFolder(
  drafts: readonly Draft<object>[],
  folder: string,
  notes: Notes,
  context: CommandContext,
): Promise<void> {
  const nameFile = fileNamer();
  const files = drafts.map(({ target, body }) => ({
    path: join(folder, nameFile(target.name)),
    body,
  }));
  for (const { path } of files) if (await stat(path).catch(() => false)) throw taken(path);
  await mkdir(folder, { recursive: true }).catch((error: unknown) => {
    throw fileError(error, `Cannot make the folder ${folder}`);
  });
  for (const { path, body } of files) await writeNew(path, body, notes);
  const paths = files.map(({ path }) => path);
  const text = paths.map((path) => `Wrote ${path}.`).join("\n");
  return context.print({ json: { path: folder, paths }, text });
}

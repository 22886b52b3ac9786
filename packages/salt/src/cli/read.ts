import { dirname, isAbsolute, join } from "node:path";
import { InputError, isRecord } from "@aeon/core";
import type { CommandContext, Document } from "@aeon/core/cli";
import { type Attachment, attach } from "../request/attachments.ts";
import { readDocument } from "../request/read/document.ts";
import { MOST_MIB, readZip } from "./zip.ts";

const LIMIT = { maxBytes: MOST_MIB * 2 ** 20 };

const listed = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** The charts and masks of a request that has not been checked yet. */
function attachmentsIn(request: unknown): Record<string, unknown>[] {
  return listed(isRecord(request) && request.blocks)
    .filter(isRecord)
    .flatMap(({ finderCharts, instrument }) => [
      ...listed(finderCharts),
      isRecord(instrument) && instrument.mask,
    ])
    .filter(isRecord);
}

/** A path in a Blocks.xml is one within its zip, so it never leads out of the file's folder. */
const staysInside = (path: string): boolean => !/^[\\/]|^\w:|(^|[\\/])\.\.([\\/]|$)/.test(path);

async function readXml(file: string, xml: string, context: CommandContext): Promise<Document> {
  const name = file === "-" ? "standard input" : file;
  const { paths, locate } = readDocument(xml, name);
  const files: Attachment[] = [];
  for (const path of paths.filter(staysInside)) {
    try {
      files.push(attach(path, await context.readBytes(join(dirname(file), path), LIMIT)));
    } catch (error) {
      // The check names each file that is missing.
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { name, value: { xml, files }, locate };
}

/** Reads JSON, YAML, a Blocks.xml or a zip of one, with the files that it names. */
export async function readRequestFile(file: string, context: CommandContext): Promise<Document> {
  if (/\.zip$/i.test(file)) return readZip(file, await context.readBytes(file, LIMIT));
  const text = await context.readText(file);
  if (/^\s*</.test(text)) return readXml(file, text, context);
  const document = await context.parseDocument(file, text);
  for (const attachment of attachmentsIn(document.value)) {
    const { file: name, base64 } = attachment;
    if (typeof name !== "string" || name.trim() === "" || base64 !== undefined) continue;
    const path = isAbsolute(name) ? name : join(dirname(file), name);
    Object.assign(attachment, attach(name, await context.readBytes(path, LIMIT)));
  }
  return document;
}

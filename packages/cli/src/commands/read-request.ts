import { AeonError, decodeText, describeHtml, InputError } from "@aeon/core";
import type { CommandContext, Document } from "@aeon/core/cli";
import { parseDocument } from "../io/document.ts";
import { displayName } from "../io/read.ts";
import { facilityId, loadHomeOf } from "../plugins/load.ts";
import { allRequestFiles } from "./request-files.ts";

const isXml = (text: string): boolean =>
  /^\s*<[?!\w]/.test(text) && (/^\s*<\?xml/.test(text) || describeHtml(text) === undefined);

async function notedFacility(file: string, text: string): Promise<string | undefined> {
  if (!text.includes("$facility") || isXml(text)) return undefined;
  return (await parseDocument(displayName(file), text)).facility?.toLowerCase();
}

/** Names the flag for a file in some other facility's own format. */
async function refuseXml(file: string, id: string, context: CommandContext): Promise<never> {
  const readers = (await allRequestFiles(context)).filter(({ files }) => files.read);
  const willing: typeof readers = [];
  for (const reader of readers) {
    try {
      await reader.files.read?.(file, context);
      willing.push(reader);
    } catch (error) {
      if (!(error instanceof AeonError)) throw error;
    }
  }
  const flags = (willing.length > 0 ? willing : readers).map((one) => `--facility ${one.id}`);
  const wayOut =
    flags.length > 0
      ? `If it is another observatory's, add ${flags.join(" or ")}.`
      : "If it is another observatory's, install that one's package and add --facility.";
  throw new InputError(`${displayName(file)} is XML, but ${id} takes JSON or YAML. ${wayOut}`);
}

/**
 * Reads a request file, in the facility's own format where it has one. The facility is that of
 * `--facility`, or else that of the file's `$facility` note, or else the default.
 */
export async function readRequestFile(
  { file, facility }: { file: string; facility: string | undefined },
  context: CommandContext,
): Promise<{ id: string; document: Document }> {
  const peek = async (): Promise<string> => decodeText(await context.readBytes(file)).text;
  const id = facilityId(facility ?? (await notedFacility(file, await peek())), context);
  const files = (await loadHomeOf(id, context)).requestFiles?.[id];
  if (files?.read) return { id, document: await files.read(file, context) };
  if (isXml(await peek())) await refuseXml(file, id, context);
  return { id, document: await context.readDocument(file) };
}

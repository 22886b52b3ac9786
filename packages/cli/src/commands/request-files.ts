import { AeonError, UnsupportedError } from "@aeon/core";
import { type CommandContext, defineCommand, type RequestFiles } from "@aeon/core/cli";
import { writeWhole } from "@aeon/core/node";
import { findPlugins } from "../plugins/find.ts";
import { facilityId, loadHomeOf, loadPlugin } from "../plugins/load.ts";
import { facilityOption, instrumentsOption } from "./requests.ts";

/** A facility's id, and what it knows of request files. */
export interface FilesOf {
  id: string;
  files: RequestFiles;
}

export async function loadRequestFiles(id: string, context: CommandContext): Promise<RequestFiles> {
  const files = (await loadHomeOf(id, context)).requestFiles?.[id];
  if (files) return files;
  throw new UnsupportedError(`${id} has no schema or starting request.`, { service: id });
}

/** Loads every plugin, so it is for when the default facility will not do. */
export async function allRequestFiles(context: CommandContext): Promise<FilesOf[]> {
  const homes = findPlugins(context.env).filter((one) => Object.keys(one.facilities).length > 0);
  const found = homes.map(async (home) => {
    try {
      const { requestFiles = {} } = await loadPlugin(home);
      return Object.entries(requestFiles).map(([id, files]) => ({ id, files }));
    } catch (error) {
      // One broken plugin must not hide the others.
      if (!(error instanceof AeonError)) throw error;
      context.warn(error.message);
      return [];
    }
  });
  return (await Promise.all(found)).flat();
}

export const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

export const schema = defineCommand({
  name: "schema",
  summary: "Write the JSON Schema that lets an editor complete request files",
  options: {
    ...facilityOption,
    ...instrumentsOption,
    out: { type: "text", placeholder: "FILE", summary: "write here, not to stdout" },
  },
  async run({ facility, instruments, out }, context) {
    const files = await loadRequestFiles(facilityId(facility, context), context);
    const json = await files.schema(context, { instruments });
    if (out === undefined) return context.print({ json });
    await writeWhole(out, asJson(json));
    return context.print({ json: { path: out }, text: `Wrote ${out}.` });
  },
});

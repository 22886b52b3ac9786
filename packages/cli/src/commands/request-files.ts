import { writeFile } from "node:fs/promises";
import { InputError, UnsupportedError } from "@aeon/core";
import { type CommandContext, defineCommand, type RequestFiles } from "@aeon/core/cli";
import { fileError, writeWhole } from "@aeon/core/node";
import { facilityId, loadHomeOf } from "../plugins/load.ts";
import { facilityOption, instrumentsOption } from "./requests.ts";

const options = {
  ...facilityOption,
  ...instrumentsOption,
  out: { type: "text", placeholder: "FILE", summary: "write here, not to stdout" },
} as const;

async function loadRequestFiles(
  facility: string | undefined,
  context: CommandContext,
): Promise<RequestFiles> {
  const id = facilityId(facility, context);
  const files = (await loadHomeOf(id, context)).requestFiles?.[id];
  if (files) return files;
  throw new UnsupportedError(`${id} has no schema or starting request.`, { service: id });
}

const asJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

async function asYaml(request: object, schemaPath: string | undefined): Promise<string> {
  const { stringify } = await import("yaml");
  const note = schemaPath ? `# yaml-language-server: $schema=${schemaPath}\n` : "";
  return note + stringify(request, { aliasDuplicateObjects: false });
}

/** A request may hold hours of thought, so none is ever written over. */
async function writeNew(path: string, text: string): Promise<void> {
  try {
    await writeFile(path, text, { flag: "wx" });
  } catch (error) {
    const exists = error instanceof Error && "code" in error && error.code === "EEXIST";
    throw exists
      ? new InputError(`${path} exists already, and was left as it is.`)
      : fileError(error, `Cannot write ${path}`);
  }
}

export const schema = defineCommand({
  name: "schema",
  summary: "Write the JSON Schema that lets an editor complete request files",
  options,
  async run({ facility, instruments, out }, context) {
    const json = await (await loadRequestFiles(facility, context)).schema(context, { instruments });
    if (out === undefined) return context.print({ json });
    await writeWhole(out, asJson(json));
    return context.print({ json: { path: out }, text: `Wrote ${out}.` });
  },
});

export const init = defineCommand({
  name: "init",
  summary: "Write a valid request to start from",
  arguments: { instrument: { summary: "its code, or a part of it such as sinistro" } },
  options: {
    ...options,
    out: { ...options.out, summary: "write here, as YAML if it ends in .yaml" },
    schema: {
      type: "text",
      placeholder: "FILE",
      summary: "point editors to this output of aeon schema",
    },
  },
  async run({ instrument, facility, instruments, out, schema: schemaPath }, context) {
    const files = await loadRequestFiles(facility, context);
    const request = await files.starter(instrument, context, { instruments });
    const json = { $schema: schemaPath, ...request };
    if (out === undefined) return context.print({ json });
    await writeNew(out, /\.ya?ml$/i.test(out) ? await asYaml(request, schemaPath) : asJson(json));
    return context.print({ json: { path: out }, text: `Wrote ${out}.` });
  },
});

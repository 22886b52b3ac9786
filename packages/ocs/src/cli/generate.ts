import { createTransport } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { writeWhole } from "@aeon/core/node";
import { generateInstruments } from "../facts/generate.ts";
import type { Catalogue } from "../facts/instrument.ts";
import { parseCatalogue } from "../reply/catalogue/from-reply.ts";
import { readCatalogueFile } from "./catalogue-store.ts";

async function fetchCatalogue(
  url: string,
  { env, signal, now }: CommandContext,
): Promise<Catalogue> {
  const reply = await createTransport({ id: "ocs" }, { env }).send({
    path: url,
    safe: true,
    headers: { accept: "application/json" },
    signal,
  });
  return parseCatalogue(reply.json(), now);
}

export const generateCommand = defineCommand({
  name: "generate",
  summary: "Write TypeScript types, schemas and builders for a portal's instruments",
  arguments: { source: { summary: "an instruments/ reply: a file, a URL, or - for stdin" } },
  options: { out: { type: "text", placeholder: "FILE", summary: "write here, not to stdout" } },
  async run({ source, out }, context) {
    const read = /^https?:\/\//i.test(source) ? fetchCatalogue : readCatalogueFile;
    const code = generateInstruments(await read(source, context));
    if (out === undefined) return context.print({ json: { code }, text: code.trimEnd() });
    await writeWhole(out, code);
    return context.print({ json: { path: out }, text: `Wrote ${out}.` });
  },
});

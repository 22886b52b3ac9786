/**
 * Adds the Liverpool Telescope to the `aeon` program.
 * @module @aeon/lt/cli
 */
import { readSetting } from "@aeon/core";
import type { CommandContext, Document, Plugin } from "@aeon/core/cli";
import { SERVICE } from "../facts/site.ts";
import { lt } from "../lt.ts";
import { isDocument } from "../request/body.ts";
import { requestJsonSchema } from "../request/json-schema.ts";
import { parseRtml } from "../request/rtml/parse.ts";
import { readRtml } from "../request/rtml/read.ts";
import { starterRequest } from "../request/starter.ts";
import { probe } from "./probe.ts";

async function read(file: string, context: CommandContext): Promise<Document> {
  const text = await context.readText(file);
  if (!isDocument(text)) return context.parseDocument(file, text);
  const name = file === "-" ? "stdin" : file;
  return { name, value: text, locate: readRtml(parseRtml(text, name)).locate };
}

/** What `aeon` loads. */
export const plugin: Plugin = {
  facilities: { lt: ({ env }) => lt({ env }) },
  probes: { lt: probe },
  requestFiles: {
    lt: {
      schema: requestJsonSchema,
      starter: (instrument, { env }, _setup, wishes) =>
        starterRequest(instrument, {
          ...wishes,
          proposal: wishes?.proposal ?? readSetting(SERVICE, "PROPOSAL", env),
        }),
      heeds: [
        "target",
        "filters",
        "exposureTimesS",
        "exposureCount",
        "window",
        "proposal",
        "maxAirmass",
      ],
      read,
    },
  },
};

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { cacheDirectory, writeWhole } from "@aeon/core/node";
import * as z from "zod";
import type { ListCache } from "../calls/cache.ts";
import type { SscFacility } from "../calls/facility.ts";
import { ssc } from "../ssc.ts";

const CACHE_VERSION = 1;

const cacheFile = z.object({
  version: z.literal(CACHE_VERSION),
  xml: z.string(),
  etag: z.string().optional(),
  lastModified: z.string().optional(),
});

/** A file for each list. Trouble with one costs a download, and never fails a command. */
function fileCache(context: CommandContext): ListCache {
  const pathOf = (url: string): string => {
    const digest = createHash("sha256").update(url).digest("hex").slice(0, 16);
    return join(cacheDirectory(context.env), `ssc-${digest}.json`);
  };
  return {
    get: (url) =>
      readFile(pathOf(url), "utf8")
        .then((text) => cacheFile.parse(JSON.parse(text)))
        .catch(() => undefined),
    async set(url, list) {
      try {
        await writeWhole(pathOf(url), JSON.stringify({ version: CACHE_VERSION, url, ...list }));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        context.warn(error.message);
      }
    },
  };
}

export function clientFor(context: CommandContext): SscFacility {
  return ssc({ env: context.env, cache: fileCache(context) });
}

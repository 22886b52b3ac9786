import { readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { InputError, isRecord, parseTime, readSetting } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { cacheDirectory, writeWhole } from "@aeon/core/node";
import type { Catalogue } from "../facts/instrument.ts";
import type { OcsFacility } from "../ocs.ts";
import { parseCatalogue } from "../reply/catalogue/from-reply.ts";

/** The cache holds the portal's reply untouched, so that a later release can read more from it. */
const CACHE_VERSION = 1;

const cachePath = (id: string, { env }: CommandContext): string =>
  join(cacheDirectory(env), `${id}-instruments.json`);

/** Reads a saved `instruments/` reply. It is as old as its file. */
export async function readCatalogueFile(file: string, context: CommandContext): Promise<Catalogue> {
  const { name, value } = await context.readDocument(file);
  const date = file === "-" ? context.now : (await stat(file)).mtime;
  try {
    return parseCatalogue(value, date);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

/** Fetches the portal's instruments, and keeps them for later checks. */
export async function refreshCatalogue(
  facility: OcsFacility,
  context: CommandContext,
): Promise<Catalogue> {
  const { signal, env } = context;
  const reply = (
    await facility.raw({ path: "instruments/", safe: true, anonymous: true, signal })
  ).json();
  const fetched = new Date();
  const catalogue = parseCatalogue(reply, fetched);
  const apiRoot = readSetting(facility.id, "API_ROOT", env);
  const path = cachePath(facility.id, context);
  await writeWhole(path, JSON.stringify({ version: CACHE_VERSION, fetched, apiRoot, reply }));
  context.note(`Saved to ${path}.`);
  return catalogue;
}

/** The cached instruments, unless they came from another portal than the one now set. */
export async function readCachedCatalogue(
  id: string,
  context: CommandContext,
): Promise<Catalogue | undefined> {
  const path = cachePath(id, context);
  const text = await readFile(path, "utf8").catch(() => undefined);
  if (text === undefined) return undefined;
  try {
    const cache: unknown = JSON.parse(text);
    if (!isRecord(cache) || cache.version !== CACHE_VERSION)
      throw new Error("Its format is unknown.");
    const apiRoot = readSetting(id, "API_ROOT", context.env);
    if (apiRoot !== undefined && cache.apiRoot !== apiRoot) return undefined;
    return parseCatalogue(cache.reply, parseTime(String(cache.fetched)));
  } catch (error) {
    const reason = error instanceof Error ? error.message : "";
    context.warn(`Ignoring ${path}; \`aeon ${id} instruments --refresh\` replaces it. ${reason}`);
    return undefined;
  }
}

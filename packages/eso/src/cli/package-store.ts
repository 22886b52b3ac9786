import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { InputError, isRecord, pathSegment, ServiceError } from "@aeon/core";
import type { CommandContext, FacilitySetup } from "@aeon/core/cli";
import { cacheDirectory, writeWhole } from "@aeon/core/node";
import { connect } from "../calls/connection.ts";
import { fetchReplies } from "../calls/instrument-package.ts";
import type { InstrumentPackage } from "../facts/instrument-package.ts";
import { readPackage } from "../reply/instrument-package.ts";

const CACHE_VERSION = 1;

const folderOf = ({ env }: CommandContext): string => join(cacheDirectory(env), "eso-packages");

function readSaved(saved: unknown, name: string): InstrumentPackage {
  try {
    if (isRecord(saved) && saved.version === CACHE_VERSION) return readPackage(saved.replies);
  } catch (error) {
    if (!(error instanceof ServiceError)) throw error;
  }
  throw new InputError(`${name} is not a package as \`aeon eso instrument\` saves it.`);
}

/** Fetches a package, and keeps it for later checks. */
export async function refreshPackage(
  instrument: string,
  ipVersion: string | undefined,
  context: CommandContext,
): Promise<InstrumentPackage> {
  const { env, signal, progress: onProgress } = context;
  const connection = connect({ env });
  const replies = await fetchReplies(connection, instrument, { ipVersion, signal, onProgress });
  const fetched = readPackage(replies);
  const path = join(folderOf(context), `${pathSegment(replies.instrument)}.json`);
  await writeWhole(
    path,
    JSON.stringify({
      version: CACHE_VERSION,
      fetched: new Date(),
      apiRoot: connection.root(),
      replies,
    }),
  );
  context.note(`Saved to ${path}.`);
  return fetched;
}

/** The package of `--instruments`, or else those in the cache that came from the server now set. */
export async function loadPackages(
  context: CommandContext,
  { instruments }: FacilitySetup = {},
): Promise<InstrumentPackage[]> {
  if (instruments) return [readSaved((await context.readDocument(instruments)).value, instruments)];
  const names = await readdir(folderOf(context)).catch(() => []);
  const packages: InstrumentPackage[] = [];
  for (const name of names.filter((one) => one.endsWith(".json"))) {
    const [path, root] = [join(folderOf(context), name), connect({ env: context.env }).root()];
    try {
      const saved: unknown = JSON.parse(await readFile(path, "utf8"));
      const one = readSaved(saved, path);
      if (isRecord(saved) && saved.apiRoot === root) packages.push(one);
    } catch {
      context.warn(`Ignoring ${path}, which cannot be read. \`aeon eso instrument\` replaces it.`);
    }
  }
  return packages;
}

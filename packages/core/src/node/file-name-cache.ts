import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { NameCache, Resolution } from "../names/types.ts";
import { DAY_MS } from "../time.ts";
import { isRecord } from "../words.ts";
import { cacheDirectory, writeWhole } from "./files.ts";

const VERSION = 1;
/** The orbit of a new discovery changes with each night's observations. */
const KEPT_MS = { sidereal: 30 * DAY_MS, orbital: DAY_MS / 24 };
const NUMBERS = { sidereal: ["raDeg", "decDeg"], orbital: ["epochMjdTt", "eccentricity"] };

function isFresh(entry: unknown): entry is { resolution: Resolution } {
  if (!isRecord(entry) || entry.version !== VERSION || !isRecord(entry.resolution)) return false;
  const { target, resolvedBy, warnings } = entry.resolution;
  if (!isRecord(target) || typeof resolvedBy !== "string" || !Array.isArray(warnings)) return false;
  const { kind } = target;
  if (kind !== "sidereal" && kind !== "orbital") return false;
  const ageMs = Date.now() - Date.parse(String(entry.savedAt));
  const isWhole = NUMBERS[kind].every((key) => Number.isFinite(target[key]));
  return isWhole && ageMs >= 0 && ageMs < KEPT_MS[kind];
}

/**
 * Keeps resolved names in a folder, which several processes can share: positions for 30 days, and
 * orbits for an hour. An entry that cannot be read or written is only asked for again.
 * @param directory - The cache is its folder `names`. Default: where the `aeon` program has it.
 */
export function fileNameCache(directory: string = cacheDirectory()): NameCache {
  const pathOf = async (key: string): Promise<string> => {
    const { createHash } = await import("node:crypto");
    const digest = createHash("sha256").update(key).digest("hex");
    return join(directory, "names", `${digest.slice(0, 32)}.json`);
  };
  return {
    async get(key) {
      const entry: unknown = await readFile(await pathOf(key), "utf8")
        .then(JSON.parse)
        .catch(() => undefined);
      return isFresh(entry) ? entry.resolution : undefined;
    },
    async set(key, resolution) {
      const entry = { version: VERSION, savedAt: new Date(), resolution };
      await writeWhole(await pathOf(key), JSON.stringify(entry)).catch(() => {});
    },
  };
}

import { createRequire } from "node:module";
import { join } from "node:path";
import { isRecord, type Site } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import type { InstalledPlugin } from "./find.ts";
import { cannotLoad, IS_COMMON_JS, loadFacility } from "./load.ts";

const PLACE = ["latitudeDeg", "longitudeDeg", "heightM"];

const isSite = (site: unknown): site is Site =>
  isRecord(site) &&
  typeof site.code === "string" &&
  PLACE.every((key) => Number.isFinite(site[key]));

/** A facility's sites. Its client is loaded only if its plugin does not say where they are. */
export async function loadSites(
  id: string,
  home: InstalledPlugin,
  context: CommandContext,
): Promise<readonly Site[]> {
  if (home.sites === false) return [];
  if (home.sites === undefined) return (await loadFacility(id, context)).sites ?? [];
  const file = join(home.directory, home.sites);
  try {
    const content: unknown = IS_COMMON_JS ? module.require(file) : createRequire(file)(file);
    const sites = isRecord(content) && isRecord(content.sites) && content.sites[id];
    if (Array.isArray(sites) && sites.every(isSite)) return sites;
    throw new Error(
      `${home.sites} must have a list at sites.${id}, whose sites each have a code, ${PLACE.join(", ")}.`,
    );
  } catch (error) {
    throw cannotLoad(home, error);
  }
}

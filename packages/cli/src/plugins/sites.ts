import { createRequire } from "node:module";
import { join } from "node:path";
import type { Site } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import type { InstalledPlugin } from "./find.ts";
import { cannotLoad, IS_COMMON_JS, loadFacility } from "./load.ts";

type SitesFile = { sites: Record<string, readonly Site[]> };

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
    const { sites }: SitesFile = IS_COMMON_JS ? module.require(file) : createRequire(file)(file);
    return sites[id] ?? [];
  } catch (error) {
    throw cannotLoad(home, error);
  }
}

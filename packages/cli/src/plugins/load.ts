import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  ConfigurationError,
  type Facility,
  isRecord,
  quote,
  readSetting,
  suggestChoice,
  UnsupportedError,
} from "@aeon/core";
import type { CommandContext, FacilitySetup, Plugin } from "@aeon/core/cli";
import { findPlugins, type InstalledPlugin, installHint } from "./find.ts";

/** The file behind an entry of `exports`, as an import from Node would choose it. */
function entryFile(entry: unknown): string | undefined {
  if (typeof entry === "string") return entry;
  return isRecord(entry) ? entryFile(entry.node ?? entry.import ?? entry.default) : undefined;
}

export async function loadPlugin({ name, directory, entry }: InstalledPlugin): Promise<Plugin> {
  try {
    const file = entryFile(entry);
    if (!file) throw new Error('Its package.json exports no "./cli".');
    const { plugin }: { plugin?: Plugin } = await import(pathToFileURL(join(directory, file)).href);
    if (!plugin) throw new Error('Its "./cli" entry exports no `plugin`.');
    return plugin;
  } catch (error) {
    const reason = error instanceof Error ? error.message : error;
    throw new ConfigurationError(`The plugin ${name} cannot be loaded. ${reason}`, {
      cause: error,
    });
  }
}

/** The facility that a shared verb is about. */
export function facilityId(given: string | undefined, { env }: CommandContext): string {
  return given?.toLowerCase() ?? readSetting("default", "FACILITY", env) ?? "lco";
}

/** @throws UnsupportedError if no plugin has the facility. */
export function findHomeOf(id: string, context: CommandContext): InstalledPlugin {
  const plugins = findPlugins(context.env);
  const home = plugins.find(({ facilities }) => Object.hasOwn(facilities, id));
  if (home) return home;
  const installed = plugins.flatMap(({ facilities }) => Object.keys(facilities));
  const choices = installed.length > 0 ? `${suggestChoice(id, installed)} ` : "";
  throw new UnsupportedError(`No facility ${quote(id)} is installed. ${choices}${installHint(id)}`);
}

/** Loads the one plugin that has a facility. */
export async function loadHomeOf(id: string, context: CommandContext): Promise<Plugin> {
  return loadPlugin(findHomeOf(id, context));
}

export async function loadFacility(
  id: string,
  context: CommandContext,
  setup: FacilitySetup = {},
): Promise<Facility> {
  const create = (await loadHomeOf(id, context)).facilities?.[id];
  if (create) return create(context, setup);
  throw new ConfigurationError(
    `The plugin that lists the facility ${quote(id)} does not export it.`,
  );
}

import { join } from "node:path";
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
import { eachPlugin, type InstalledPlugin, installHint } from "./find.ts";

/** `aeon` runs this build. A program that imports `main` may run the other. */
export const IS_COMMON_JS = import.meta.url.endsWith(".cjs");

/** Whether `aeon` itself was started, whose loader gives each module a `require` of its own. */
const isWholeProcess = (): boolean => IS_COMMON_JS && Object.hasOwn(module, "require");

/** The file behind an entry of `exports`, as Node would choose it. */
function entryFile(entry: unknown, way: "import" | "require"): string | undefined {
  if (typeof entry === "string") return entry;
  return isRecord(entry) ? entryFile(entry.node ?? entry[way] ?? entry.default, way) : undefined;
}

/** Our own plugins come in the program's own format. Any other is imported. */
async function loadEntry({ name, directory, entry }: InstalledPlugin): Promise<unknown> {
  const twin = IS_COMMON_JS && name.startsWith("@aeon/") ? entryFile(entry, "require") : undefined;
  if (twin?.endsWith(".cjs")) return module.require(join(directory, twin));
  const file = entryFile(entry, "import");
  if (!file) throw new Error('Its package.json exports no "./cli".');
  const { importFile, shareCommonJsBuilds } = await import("./import-plugin.ts");
  if (isWholeProcess()) shareCommonJsBuilds();
  return importFile(join(directory, file));
}

export function cannotLoad({ name }: InstalledPlugin, cause: unknown): ConfigurationError {
  const reason = cause instanceof Error ? cause.message : cause;
  return new ConfigurationError(`The plugin ${name} cannot be loaded. ${reason}`, { cause });
}

export async function loadPlugin(installed: InstalledPlugin): Promise<Plugin> {
  try {
    const { plugin } = (await loadEntry(installed)) as { plugin?: Plugin };
    if (!plugin) throw new Error('Its "./cli" entry exports no `plugin`.');
    return plugin;
  } catch (error) {
    throw cannotLoad(installed, error);
  }
}

/** The facility that a shared verb is about. */
export function facilityId(given: string | undefined, { env }: CommandContext): string {
  return given?.toLowerCase() ?? readSetting("default", "FACILITY", env) ?? "lco";
}

/** @throws UnsupportedError if no plugin has the facility. */
export function findHomeOf(id: string, context: CommandContext): InstalledPlugin {
  const installed: string[] = [];
  for (const plugin of eachPlugin(context.env)) {
    if (Object.hasOwn(plugin.facilities, id)) return plugin;
    installed.push(...Object.keys(plugin.facilities));
  }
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

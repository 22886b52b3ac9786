import {
  AeonError,
  createRegistry,
  type Facility,
  type NameCache,
  type NameResolver,
  nameResolver,
  readSetting,
  UnsupportedError,
} from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import { cacheDirectory, fileNameCache } from "@aeon/core/node";
import type { SkyTarget } from "@aeon/sky";
import { findPlugins } from "../../plugins/find.ts";
import { loadFacility } from "../../plugins/load.ts";

/** Stands in the place of a facility's id for the planets and the Moon. */
const BUILT_IN = "built-in";

export const refreshOption = {
  refresh: { type: "flag", summary: "look names up afresh, and not in the cache" },
} as const;

/** A target, and the id of the facility that knew its name. */
export type Resolved = SkyTarget & { resolvedBy: string };

interface LookupChoice {
  /** The one facility to ask. */
  only?: string | undefined;
  refresh?: boolean;
}

async function installedFacilities(context: CommandContext): Promise<Facility[]> {
  const ids = new Set(
    findPlugins(context.env).flatMap(({ facilities }) => Object.keys(facilities)),
  );
  const load = (id: string): Promise<Facility | undefined> =>
    loadFacility(id, context).catch((error: unknown) => {
      // One broken plugin must not hide the others.
      if (!(error instanceof AeonError)) throw error;
      return void context.warn(error.message);
    });
  return (await Promise.all([...ids].map(load))).filter((facility) => facility !== undefined);
}

/** Keeps what a sandbox or a relay said apart from what the services themselves did. */
function cacheFor(facilities: Facility[], { env }: CommandContext, refresh: boolean): NameCache {
  const roots = facilities.map(({ id }) => readSetting(id, "API_ROOT", env)).join();
  const cache = fileNameCache(cacheDirectory(env));
  return {
    get: async (key) => (refresh ? undefined : cache.get(`${roots} ${key}`)),
    set: (key, resolution) => cache.set(`${roots} ${key}`, resolution),
  };
}

async function createResolver(
  { only, refresh = false }: LookupChoice,
  context: CommandContext,
): Promise<NameResolver> {
  const loaded = only ? [await loadFacility(only, context)] : await installedFacilities(context);
  const facilities = loaded.filter(({ targets }) => targets);
  if (facilities.length === 0) {
    const problem = only
      ? `${only} does not resolve names.`
      : "No installed facility resolves names.";
    throw new UnsupportedError(
      `${problem} Those that do have "targets" in the list of aeon facilities.`,
    );
  }
  const registry = createRegistry(Object.fromEntries(facilities.map((one) => [one.id, one])));
  return nameResolver(registry, { cache: cacheFor(facilities, context, refresh) });
}

/** Makes the function that resolves a command's names. No plugin is loaded until one is needed. */
export function nameLookup(
  choice: LookupChoice,
  context: CommandContext,
): (name: string) => Promise<Resolved> {
  let resolver: Promise<NameResolver> | undefined;
  return async (name) => {
    const body = choice.only ? undefined : (await import("@aeon/sky")).majorBody(name);
    if (body) return { ...body, resolvedBy: BUILT_IN };
    resolver ??= createResolver(choice, context);
    const { target, resolvedBy, warnings } = await (await resolver).resolve(name, context);
    for (const warning of warnings) context.warn(warning);
    return { ...target, resolvedBy };
  };
}

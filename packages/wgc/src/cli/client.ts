import type { CommandContext } from "@aeon/core/cli";
import { WGC_SERVERS } from "../calls/connection.ts";
import { type WgcFacility, type WgcOptions, wgc } from "../wgc.ts";

const ROOTS = new Map<string | undefined, string>(Object.entries(WGC_SERVERS));

export const server = {
  type: "text",
  placeholder: "NAME|URL",
  summary: `${[...ROOTS.keys()].join(", ")}, or any API root`,
} as const;

export function clientFor(
  values: { server: string | undefined },
  { env }: CommandContext,
  options?: WgcOptions,
): WgcFacility {
  return wgc({
    ...options,
    env,
    apiRoot: ROOTS.get(values.server?.toLowerCase()) ?? values.server,
  });
}

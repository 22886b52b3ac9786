import type { ProgressOptions } from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import { SERVICE } from "../facts/service.ts";
import { orbitsOfBodies } from "../reply/identity.ts";
import { type Orbit, readOrbits } from "../reply/orbit.ts";
import { type OrbitQuery, querySchema } from "../request/orbit.ts";
import type { Connection } from "./connection.ts";

/** Keeps a URL under 2,000 characters. */
const OBJECTS_PER_CALL = 75;

export async function fetchOrbits(
  { get }: Connection,
  query: OrbitQuery,
  options: ProgressOptions = {},
): Promise<Orbit[]> {
  const { objects, site } = parseInput(querySchema, query, SERVICE);
  if (!objects) return readOrbits(await get("orbit", { site }, options));
  const orbits: Orbit[] = [];
  for (let done = 0; done < objects.length; done += OBJECTS_PER_CALL) {
    options.onProgress?.({ label: "Fetching", done, total: objects.length, unit: "orbits" });
    const batch = objects.slice(done, done + OBJECTS_PER_CALL);
    const fetch = async (ids: readonly string[]): Promise<Orbit[]> =>
      readOrbits(await get("orbit", { "object[]": ids }, options));
    orbits.push(...(await orbitsOfBodies(batch, fetch)));
  }
  return orbits;
}

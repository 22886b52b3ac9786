import type { Reach, ReachArc, Site } from "@aeon/core";
import { TRACKS } from "./tracks.generated.ts";

export const SERVICE = "salt";

/** The brightest sky in which SALT's own windows were seen to run. Dark time begins a little later. */
export const MAX_SUN_ALTITUDE_DEG = -15;

function readArc(text: string): ReachArc {
  const points = text.split(" ").map((word) => {
    const [hourAngleS = 0, trackS = 0] = word.split(":").map(Number);
    return [hourAngleS / 3600, trackS] as const;
  });
  const [eastH = 0, westH = 0] = [points[0]?.[0], points.at(-1)?.[0]];
  return { eastH, westH, ...(text.includes(":") && { tracks: points.slice(0, -1) }) };
}

function readReach(): Reach {
  const rows = TRACKS.split("\n").map((line) => {
    const [decDeg, ...arcs] = line.split("|");
    return { decDeg: Number(decDeg), arcs: arcs.map(readArc) };
  });
  // SALT computes its windows from catalogue coordinates, and those decide when a block is queued.
  return { equinox: "J2000", rows };
}

let site: Site | undefined;

/**
 * Where SALT stands, with the ring of sky that it sees and the length of its tracks.
 * @example
 * ```ts
 * import { siderealTarget } from "@aeon/core";
 * import { saltSite } from "@aeon/salt";
 * import { planner } from "@aeon/sky";
 *
 * const m83 = siderealTarget({ name: "M83", ra: 204.254, dec: -29.866 });
 * const { windows, longestTrackS } = planner(saltSite(), { date: "2027-04-10" }).summary(m83);
 * console.log(windows, longestTrackS);
 * ```
 */
export function saltSite(): Site {
  let reach: Reach | undefined;
  site ??= {
    code: SERVICE,
    name: "SALT, Sutherland",
    latitudeDeg: -32.376,
    longitudeDeg: 20.8107,
    heightM: 1798,
    timeZone: "Africa/Johannesburg",
    // Every search for a site meets this one, and few need its table.
    get reach() {
      reach ??= readReach();
      return reach;
    },
  };
  return site;
}

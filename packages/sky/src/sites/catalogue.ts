import type { Site } from "@aeon/core";
import { EVERYDAY } from "./everyday.ts";
import { MPC_CODES } from "./mpc.generated.ts";

/** A code of the MPC's, or a facility's site. */
export interface Entry {
  code: string;
  /** As its source writes it. */
  name: string;
  /** What people call it. */
  aliases: string[];
  /** Absent for a spacecraft, a roving observer or the Earth's centre. */
  site?: Site;
}

/** No border of a time zone runs this near a site that has an everyday name. */
const SAME_ZONE_KM = 10;
const KM_PER_DEG = 111.2;

function readEntries(): Entry[] {
  const everyday = new Map(
    Object.entries(EVERYDAY).flatMap(([timeZone, sites]) =>
      Object.entries(sites).map(([code, names]) => [
        code,
        { timeZone, aliases: names.split(", ") },
      ]),
    ),
  );
  // Thousands of lines at each start of a command, so no arrays are taken apart or spread.
  return MPC_CODES.split("\n").map((line) => {
    const cells = line.split("|");
    const code = cells[0] ?? "";
    const name = cells[1] ?? "";
    const known = everyday.get(code);
    const aliases = known?.aliases ?? [];
    if (cells.length === 2) return { code, name, aliases };
    const site: Site = {
      code,
      name: aliases[0] ?? name,
      latitudeDeg: Number(cells[2]),
      longitudeDeg: Number(cells[3]),
      heightM: Number(cells[4] ?? 0),
    };
    if (known) site.timeZone = known.timeZone;
    return { code, name, aliases, site };
  });
}

let entries: Entry[] | undefined;
let zoned: Site[] | undefined;

export function catalogue(): Entry[] {
  entries ??= readEntries();
  return entries;
}

function distanceKm(a: Site, b: Site): number {
  const eastDeg = ((a.longitudeDeg - b.longitudeDeg + 900) % 360) - 180;
  const squeeze = Math.cos((a.latitudeDeg * Math.PI) / 180);
  return KM_PER_DEG * Math.hypot(a.latitudeDeg - b.latitudeDeg, eastDeg * squeeze);
}

/**
 * A copy of a site, with the time zone of a well-known observatory within 10 km if it has none.
 * @example
 * ```ts
 * import { withTimeZone } from "@aeon/sky/sites";
 *
 * const site = withTimeZone({ code: "mine", latitudeDeg: -30.17, longitudeDeg: -70.8, heightM: 2200 });
 * console.log(site.timeZone); // America/Santiago
 * ```
 */
export function withTimeZone(site: Site): Site {
  if (site.timeZone) return { ...site };
  zoned ??= catalogue().flatMap(({ site }) => (site?.timeZone ? [site] : []));
  const timeZone = zoned.find((known) => distanceKm(site, known) < SAME_ZONE_KM)?.timeZone;
  return timeZone ? { ...site, timeZone } : { ...site };
}

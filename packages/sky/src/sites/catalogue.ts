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
  /** Undefined for a spacecraft, a roving observer or the Earth's centre. */
  site: Site | undefined;
}

/** No border of a time zone runs this near a site that has an everyday name. */
const SAME_ZONE_KM = 10;
const KM_PER_DEG = 111.2;

const everyday = new Map(
  Object.entries(EVERYDAY).flatMap(([timeZone, sites]) =>
    Object.entries(sites).map(([code, names]) => [code, { timeZone, aliases: names.split(", ") }]),
  ),
);

/** A line of the table. A search passes thousands, so each is taken apart only when asked. */
class MpcEntry implements Entry {
  readonly code: string;
  readonly aliases: string[];
  readonly #line: string;

  constructor(line: string) {
    this.#line = line;
    this.code = line.slice(0, line.indexOf("|"));
    this.aliases = everyday.get(this.code)?.aliases ?? [];
  }

  get name(): string {
    return this.#line.split("|")[1] ?? "";
  }

  get site(): Site | undefined {
    const [code = "", name = "", ...numbers] = this.#line.split("|");
    if (numbers.length === 0) return undefined;
    const [latitudeDeg = 0, longitudeDeg = 0, heightM = 0] = numbers.map(Number);
    const place = { code, name: this.aliases[0] ?? name, latitudeDeg, longitudeDeg, heightM };
    const timeZone = everyday.get(code)?.timeZone;
    return timeZone ? { ...place, timeZone } : place;
  }
}

let entries: Entry[] | undefined;
let zoned: Site[] | undefined;

export function catalogue(): Entry[] {
  entries ??= MPC_CODES.split("\n").map((line) => new MpcEntry(line));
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
  zoned ??= catalogue().flatMap((entry) => (everyday.has(entry.code) && entry.site) || []);
  const timeZone = zoned.find((known) => distanceKm(site, known) < SAME_ZONE_KM)?.timeZone;
  return timeZone ? { ...site, timeZone } : { ...site };
}

import { InputError, quote, suggestChoice, type Target } from "@aeon/core";
import { Body, C_AUDAY, GeoMoon, HelioVector } from "astronomy-engine";
import { length, plus, type Vector } from "../math/vector.ts";
import { type Earth, engineDays } from "./ephemeris.ts";

const NAMES = [
  ...["Sun", "Moon", "Mercury", "Venus", "Mars"],
  ...["Jupiter", "Saturn", "Uranus", "Neptune", "Pluto"],
] as const;

/** The Sun, the Moon, a planet or Pluto, whose place comes from a built-in theory, to about 1′. */
export interface MajorBody {
  kind: "body";
  /** In English, with a capital. */
  name: (typeof NAMES)[number];
}

/** Whatever this package can follow. A request takes only a `Target`: see `planetOrbit`. */
export type SkyTarget = Target | MajorBody;

/**
 * The Sun, the Moon, a planet or Pluto by its name in any case, or undefined for any other name.
 * @example
 * ```ts
 * import { majorBody, planner } from "@aeon/sky";
 *
 * const site = { code: "ctio", latitudeDeg: -30.167, longitudeDeg: -70.805, heightM: 2198 };
 * const jupiter = majorBody("Jupiter");
 * const windows = planner(site, { start: "now", end: "+1d" }).windows(jupiter);
 * ```
 */
export function majorBody(name: MajorBody["name"]): MajorBody;
export function majorBody(name: string): MajorBody | undefined;
export function majorBody(name: string): MajorBody | undefined {
  const word = name
    .trim()
    .toLowerCase()
    .replace(/^the +/, "");
  const found = NAMES.find((known) => known.toLowerCase() === word);
  return found && { kind: "body", name: found };
}

export function engineBody({ name }: MajorBody): Body {
  if (NAMES.includes(name)) return Body[name];
  throw new InputError(`${quote(name)} is not a major body. ${suggestChoice(name, NAMES)}`);
}

/** The astrometric position from the Earth, in au: where the body was when its light left. */
export function bodyFromEarth(body: Body, earth: Earth, ms: number): Vector {
  const days = engineDays(ms);
  if (body === Body.Moon) {
    // The theory gives its apparent place, so the Earth's aberration is taken out again.
    const apparent = GeoMoon(days);
    return plus(apparent, earth.velocity, -length(apparent));
  }
  const from = (time: number): Vector => plus(HelioVector(body, time), earth.position, -1);
  return from(days - length(from(days)) / C_AUDAY);
}

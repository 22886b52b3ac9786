import { UnsupportedError } from "./errors.ts";
import type { Capabilities, Facility } from "./facility.ts";
import { quote, suggestChoice } from "./words.ts";

/** Those of a union of facilities that may have one of the {@link Capabilities}, now known to have it. */
export type WithCapability<F, Name extends keyof Capabilities> = F extends unknown
  ? Name extends keyof F
    ? F & Required<Pick<F, Name>>
    : never
  : never;

/** Facilities by key, each with its exact type. */
export interface Registry<Facilities extends Record<string, Facility>> {
  /** The keys of all its facilities. */
  readonly keys: readonly (keyof Facilities & string)[];
  /** Narrows text, such as a user's, to a key. */
  has(key: string): key is keyof Facilities & string;
  /** @throws UnsupportedError, which lists the known keys. */
  get<Key extends keyof Facilities & string>(key: Key): Facilities[Key];
  /** Every facility that has the capability. */
  with<Name extends keyof Capabilities>(
    capability: Name,
  ): WithCapability<Facilities[keyof Facilities], Name>[];
}

/**
 * Gathers facilities: `createRegistry({ lco: lco(), horizons: horizons() })`.
 * @example
 * ```ts
 * import { horizons } from "@aeon/horizons";
 * import { usno } from "@aeon/usno";
 * import { createRegistry } from "@aeon/core";
 *
 * const facilities = createRegistry({ jpl: horizons(), almanac: usno() });
 * console.log(facilities.get("jpl").name);
 * ```
 */
export function createRegistry<Facilities extends Record<string, Facility>>(
  facilities: Facilities,
): Registry<Facilities> {
  const own = { ...facilities };
  const keys = Object.keys(own);
  const has = (key: string): key is keyof Facilities & string => Object.hasOwn(own, key);
  return {
    keys,
    has,
    get(key) {
      if (has(key)) return own[key];
      throw new UnsupportedError(`There is no facility ${quote(key)}. ${suggestChoice(key, keys)}`);
    },
    with: <Name extends keyof Capabilities>(capability: Name) =>
      Object.values(own).filter((facility) => facility[capability] !== undefined) as WithCapability<
        Facilities[keyof Facilities],
        Name
      >[],
  };
}

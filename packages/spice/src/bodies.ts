import { InputError, NotFoundError, nearestName, quote } from "@aeon/core";
import type { KernelPool } from "@aeon/spice-mk";
import { BODY_NAMES } from "./facts/body-names.ts";

/** Numbered asteroids are 2000000 + n in NAIF's list, and 20000000 + n in Horizons' newer files. */
const [OLD_ASTEROIDS, NEW_ASTEROIDS] = [2_000_000, 20_000_000];

/** As in SPICE, case and the number of blanks do not count. */
const keyOf = (name: string): string => name.replace(/\s+/g, " ").trim().toUpperCase();
/** To SPICE an underscore is no blank, so it passes for one only where no name fits exactly. */
const looseKeyOf = (name: string): string => keyOf(name.replaceAll("_", " "));

/** The ids under which a kernel may hold a body's constants: an asteroid has two. */
export function idsOf(id: number): number[] {
  const isAsteroid = (first: number): boolean => id > first && id < first + 1_000_000;
  if (isAsteroid(NEW_ASTEROIDS)) return [id, id - NEW_ASTEROIDS + OLD_ASTEROIDS];
  return isAsteroid(OLD_ASTEROIDS) ? [id, id - OLD_ASTEROIDS + NEW_ASTEROIDS] : [id];
}

/** Names and ids: NAIF's own, and over them those that loaded kernels define. */
export class BodyNames {
  readonly #ids = new Map<string, number>();
  readonly #looseIds = new Map<string, number>();
  readonly #names = new Map<number, string>();
  readonly #hasEphemeris: (id: number) => boolean;

  constructor(pool: KernelPool, hasEphemeris: (id: number) => boolean) {
    this.#hasEphemeris = hasEphemeris;
    for (const [, id, names = ""] of BODY_NAMES.matchAll(/(-?\d+)=([^;]+);/g)) {
      for (const name of names.split("|").reverse()) this.#define(name, Number(id));
    }
    if (!pool.variables.has("NAIF_BODY_NAME")) return;
    const [names, ids] = [pool.strings("NAIF_BODY_NAME"), pool.numbers("NAIF_BODY_CODE")];
    if (names.length !== ids.length) {
      throw new InputError(
        `The loaded kernels give ${names.length} NAIF_BODY_NAME but ${ids.length} NAIF_BODY_CODE.`,
      );
    }
    for (const [index, name] of names.entries()) this.#define(name, ids[index] ?? 0);
  }

  find(body: number | string): number | undefined {
    if (Number.isInteger(body)) return body as number;
    const key = keyOf(String(body));
    const id = this.#ids.get(key) ?? this.#looseIds.get(looseKeyOf(key));
    if (id !== undefined) {
      const newer = id - OLD_ASTEROIDS + NEW_ASTEROIDS;
      const isRenumbered = id > OLD_ASTEROIDS && this.#hasEphemeris(newer);
      return isRenumbered && !this.#hasEphemeris(id) ? newer : id;
    }
    return /^[+-]?\d{1,10}$/.test(key) ? Number(key) : undefined;
  }

  /** @throws NotFoundError */
  id(body: number | string): number {
    const id = this.find(body);
    if (id !== undefined) return id;
    const nearest = nearestName(looseKeyOf(String(body)), this.#looseIds.keys());
    const guess = nearest === undefined ? "" : ` Did you mean ${quote(nearest)}?`;
    throw new NotFoundError(`No body is called ${quote(body)}.${guess} A NAIF id also works.`);
  }

  name(id: number): string | undefined {
    const name = this.#names.get(id);
    // A kernel may have given the name to another body since.
    if (name !== undefined) return this.#ids.get(keyOf(name)) === id ? name : undefined;
    return id > NEW_ASTEROIDS ? this.#names.get(id - NEW_ASTEROIDS + OLD_ASTEROIDS) : undefined;
  }

  /** For messages: `MOON (301)`. */
  label(id: number): string {
    const name = this.name(id);
    return name === undefined ? `body ${id}` : `${name} (${id})`;
  }

  #define(name: string, id: number): void {
    this.#ids.set(keyOf(name), id);
    this.#looseIds.set(looseKeyOf(name), id);
    this.#names.set(id, name);
  }
}

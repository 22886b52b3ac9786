import { type CallOptions, quote } from "@aeon/core";
import { NoMatchError } from "../facts/errors.ts";
import { isListedAs } from "../reply/confirm.ts";
import { ambiguous, candidateOf } from "../reply/matches.ts";
import type { LookupMatch } from "../reply/tables.ts";
import { asciiName } from "../request/identity/names.ts";
import { bodyNamed, searchText } from "../request/identity/wanted.ts";
import type { LookupQuery } from "../request/schemas.ts";

export type Lookup = (query: LookupQuery, options?: CallOptions) => Promise<LookupMatch[]>;

const PLANETS = "MERCURY VENUS EARTH MARS JUPITER SATURN URANUS NEPTUNE PLUTO".split(" ");

/** Names that Horizons finds ambiguous, though NAIF does not: to it, Mars is also a barycentre. */
const IDS = new Map<string, number>([
  ["SOLAR SYSTEM BARYCENTER", 0],
  ["SSB", 0],
  ["SUN", 10],
  ["MOON", 301],
  ["EMB", 3],
  ["EARTH MOON BARYCENTER", 3],
  ...PLANETS.flatMap((name, index): [string, number][] => [
    [name, 100 * (index + 1) + 99],
    [`${name} BARYCENTER`, index + 1],
  ]),
]);

const normalised = (name: string): string =>
  asciiName(name)
    .toUpperCase()
    .replace(/[\s_-]+/g, " ")
    .replace("BARYCENTRE", "BARYCENTER")
    .trim();

/** The NAIF id of the Sun, the Moon, a planet or a barycentre. */
export const majorBodyId = (name: string): number | undefined => IDS.get(normalised(name));

/** Comets and asteroids, which Horizons finds by `DES=` and not by their id alone. */
export const isSmallBody = (id: number): boolean => id >= 1_000_000 && id < 100_000_000;

/** As in NAIF's own list, Io is the moon and Juno the spacecraft before either is an asteroid. */
const SPELLINGS: ((match: LookupMatch) => (string | null)[])[] = [
  ({ name }) => [name],
  ({ name }) => [name.replace(/ \(spacecraft\)$/i, "")],
  ({ name, designation, aliases }) => [
    name.replace(/^\d+ |^\d+[PDI]\/| \(.*\)$/g, ""),
    designation,
    ...aliases,
  ],
];

/** The NAIF id that an id or a name stands for. Horizons's own search would take parts of names. */
export async function naifId(
  body: number | string,
  lookup: Lookup,
  options?: CallOptions,
): Promise<number> {
  if (typeof body === "number" || /^\s*-?\d+\s*$/.test(body)) return Number(body);
  const known = majorBodyId(body);
  if (known !== undefined) return known;

  const isSpelled = (name: string | null): boolean =>
    !!name && normalised(name) === normalised(body);
  const wanted = bodyNamed(body.replace(/(?!^)_/g, " "));
  const { designation } = wanted;
  const sstr = designation ? searchText(designation) : asciiName(body.replaceAll("_", " "));
  const matches = await lookup({ sstr }, options);
  const fits = (
    designation
      ? [matches.filter((match) => isListedAs(match, wanted))]
      : SPELLINGS.map((spell) => matches.filter((match) => spell(match).some(isSpelled)))
  ).find((found) => found.length > 0);
  const [only, ...others] = fits ?? [];
  if (only && others.length === 0) return only.spkId;

  const serverText = matches.map(({ spkId, name }) => `${spkId} ${name}`).join("\n");
  if (!fits) {
    const near = matches.slice(0, 5).map(({ name, spkId }) => ` ${name} is ${spkId}.`);
    throw new NoMatchError(
      `Horizons has no body named ${quote(body)}.${near.join("")}`,
      serverText,
    );
  }
  const candidates = fits.map(candidateOf);
  throw ambiguous(`lookup of ${quote(body)}`, serverText, { parameter: "COMMAND", candidates });
}

import { InputError, nearestName, quote, type Site } from "@aeon/core";
import { describeSite } from "../visibility/describe.ts";
import { catalogue, type Entry, withTimeZone } from "./catalogue.ts";
import { SPACECRAFT } from "./everyday.ts";
import { isPlace, readPlace } from "./place.ts";

/** What else to look among. */
export interface SiteOptions {
  /** Sites of facilities, such as `lco().sites`. Their codes come before any other name. */
  sites?: readonly Site[] | undefined;
}

const MOST_SUGGESTED = 5;
const FILLERS = new Set(["the", "observatory", "observatories", "telescope"]);

const wordsOf = (text: string): string[] =>
  (
    text
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .toLowerCase()
      .match(/[\p{L}\d]+/gu) ?? []
  )
    .filter((word) => !FILLERS.has(word))
    .map((word) => (word === "mt" ? "mount" : word));

const keyOf = (text: string): string => wordsOf(text).join("");

const entriesOf = ({ sites = [] }: SiteOptions): Entry[] => [
  ...sites.map((site) => ({ code: site.code, name: site.name ?? "", aliases: [], site })),
  ...catalogue(),
];

const sitesOf = (entries: Entry[]): Site[] =>
  entries.flatMap(({ site }) => (site ? [withTimeZone(site)] : []));

/** Tests of an entry, from the surest match to the loosest. The first four name a site outright. */
function matchersOf(text: string): ((entry: Entry) => boolean)[] {
  const [plain, words, key] = [text.trim().toLowerCase(), wordsOf(text), keyOf(text)];
  const hasWords = (name: string, isWhole: boolean): boolean => {
    const own = wordsOf(name);
    return words.every((word) =>
      own.some((one) => (isWhole ? one === word : one.startsWith(word))),
    );
  };
  const isDescribed = ({ site }: Entry): boolean =>
    site !== undefined && describeSite(site).toLowerCase() === plain;
  const byCode = (entry: Entry): boolean =>
    entry.code.toLowerCase() === plain || (plain.endsWith(")") && isDescribed(entry));
  if (key === "") return [byCode];
  return [
    byCode,
    ({ aliases }) => aliases.some((alias) => keyOf(alias) === key),
    ({ name }) => name.toLowerCase() === plain,
    ({ name, code }) => keyOf(name) === key || SPACECRAFT[key] === code,
    ({ aliases }) => aliases.some((alias) => hasWords(alias, false)),
    ({ name }) => hasWords(name, true),
    ({ name }) => hasWords(name, false),
    // "Mauna Kea" for "Maunakea", and the reverse.
    ({ name }) => wordsOf(name).some((_, at, own) => own.slice(at).join("").startsWith(key)),
  ];
}

/**
 * The ground sites that match some words, best first: a code, an everyday name, then words of a name.
 * With no words, it gives the facilities' sites and those that have an everyday name.
 * @example
 * ```ts
 * import { searchSites } from "@aeon/sky/sites";
 *
 * console.log(searchSites("gemini").map(({ code }) => code)); // I11, T15, …
 * ```
 */
export function searchSites(words = "", options: SiteOptions = {}): Site[] {
  if (words.trim() === "") {
    const named = sitesOf(catalogue().filter(({ aliases }) => aliases.length > 0));
    return [
      ...(options.sites ?? []).map(withTimeZone),
      ...named.sort((a, b) => describeSite(a).localeCompare(describeSite(b), "en")),
    ];
  }
  const entries = entriesOf(options);
  return sitesOf([...new Set(matchersOf(words).flatMap((matches) => entries.filter(matches)))]);
}

function choices(sites: Site[]): string {
  const more = sites.length - MOST_SUGGESTED;
  return (
    sites.slice(0, MOST_SUGGESTED).map(describeSite).join("; ") +
    (more > 0 ? `; or ${more} more` : "")
  );
}

function hint(text: string, options: SiteOptions): string {
  if (keyOf(text) === "lco")
    return 'It may mean Las Cumbres, which is the facility lco, or "Las Campanas". ';
  const similar = text.trim() === "" ? [] : searchSites(text, options);
  if (similar.length > 0) return `Did you mean ${choices(similar)}? `;
  const names = [
    ...(options.sites ?? []).map(({ code }) => code),
    ...catalogue().flatMap(({ aliases }) => aliases),
  ];
  const nearest = nearestName(text, names);
  return nearest ? `Did you mean ${quote(nearest)}? ` : "";
}

/**
 * The one site that some text names: a code, an everyday name, the MPC's full name, or
 * `LAT,LON,METRES` with north and east positive. Part of a name is never guessed from. A name gives
 * the place alone, and only a facility's code brings a telescope's pointing limits.
 * @example
 * ```ts
 * import { findSite } from "@aeon/sky/sites";
 *
 * console.log(findSite("keck")); // { code: "T16", name: "Keck", timeZone: "Pacific/Honolulu", … }
 * console.log(findSite("309").name); // Paranal
 * ```
 * @throws InputError for an unknown or shared name, and for a spacecraft.
 */
export function findSite(text: string, options: SiteOptions = {}): Site {
  if (isPlace(text)) return withTimeZone(readPlace(text));
  const entries = entriesOf(options);
  for (const [rank, matches] of matchersOf(text).slice(0, 4).entries()) {
    const found = entries.filter(matches);
    const [first] = found;
    if (!first) continue;
    if (rank > 0 && sitesOf(found).length > 1) {
      throw new InputError(
        `${quote(text)} names several sites. Give the code of one: ${choices(sitesOf(found))}.`,
      );
    }
    const [site] = sitesOf(found);
    if (site) return site;
    throw new InputError(
      `The MPC's code ${first.code} is ${first.name}, which has no fixed place on the ground, and so no night.`,
    );
  }
  throw new InputError(
    `There is no site ${quote(text)}. ${hint(text, options)}Give a name, an MPC code or LAT,LON,METRES.`,
  );
}

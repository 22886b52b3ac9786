import { InputError, isSmallBodyName, type NameFit, quote, transientName } from "@aeon/core";
import { SERVICE, type SesameDatabase } from "./facts.ts";

const LONGEST_NAME = 200;
/** Sesame takes these for coordinates, which it gives back changed, or for its own options. */
const NO_NAME = /^[\d\s.,:+-]*$|^-|^[\d\s.:hms]+[+-][\d\s.:dms°'"]+$|\p{Cc}|\p{Surrogate}/u;

export const fit = (name: string): NameFit =>
  NO_NAME.test(name) || isSmallBodyName(name) ? "never" : "possible";

/** @throws InputError */
export function checkedName(given: string): string {
  const name = typeof given === "string" ? given.trim() : "";
  if (name.length <= LONGEST_NAME && !NO_NAME.test(name)) return name;
  throw new InputError(`${quote(given)} is not the name of an object, such as M42 or HD 209458.`, {
    service: SERVICE,
  });
}

/** SIMBAD has a supernova only with its prefix. */
function spelled(name: string): string {
  const transient = /^\d/.test(name) && transientName(name);
  return transient ? `SN ${transient}` : name;
}

/** Asks for XML with magnitudes. The query is the bare name, in which a plus must be `%2B`. */
export function pathFor(
  name: string,
  databases: readonly SesameDatabase[],
  { skipCache = false } = {},
): string {
  const initials = databases.map((database) => database.charAt(0)).join("");
  return `-oxpF/${skipCache ? "~" : ""}${initials}?${encodeURIComponent(spelled(name))}`;
}

import { type Designation, findDesignation, minorPlanetNumber } from "@aeon/core";
import { asciiName } from "./names.ts";

/** A small body, by what an observer or Horizons calls it. It has a designation, a name, or both. */
export interface Body {
  designation?: Designation | undefined;
  name?: string | undefined;
}

const isSmall = ({ kind }: Designation): boolean => !/satellite|temporary/.test(kind);

/** The designation of an asteroid or a comet. Horizons has no NEOCP names, so `2024yr4` is one too. */
export function smallDesignation(text: string): Designation | undefined {
  const found = findDesignation(text);
  const again = found?.kind === "temporary" && /^\d/.test(text);
  const designation = again ? findDesignation(text.toUpperCase()) : found;
  return designation && isSmall(designation) ? designation : undefined;
}

/** Reads `433 Eros (A898 PA)`, `Hale-Bopp (C/1995 O1)`, `Apophis (99942)` or a name alone. */
export function bodyNamed(text: string): Body {
  const designation = smallDesignation(text.trim().replace(/^(\D+) \((\d+)\)$/, "($2) $1"));
  return designation ? { designation, name: designation.name } : { name: asciiName(text) };
}

/** The `COMMAND` that finds every solution of a body. Horizons ignores case, so nothing is packed. */
export function searchFor(designation: Designation): string {
  const number = minorPlanetNumber(designation);
  return number === undefined ? `DES=${designation.unpacked};` : `${number};`;
}

/** What the lookup API knows a body by. It has a comet's designation without a type letter only packed. */
export function searchText({ kind, packed, unpacked }: Designation): string {
  return kind === "provisional-comet" && !unpacked.includes("/") ? packed : unpacked;
}

const COMET_BY_NAME = /^(?:comet (?:[PCD]\/)?|[PCD]\/)(\p{L}.*)/iu;

/** A comet's name without the word or letter that says it is one. */
export const bareName = (name: string): string => COMET_BY_NAME.exec(name)?.[1] ?? name;

/**
 * The `COMMAND` for a body's current solution. A word never matches a part of a moon's or a
 * spacecraft's name, as Eros would match Kerberos.
 */
export function commandFor({ designation, name = "" }: Body): string {
  if (!designation)
    return COMET_BY_NAME.test(name) ? `COMNAM=${bareName(name)};CAP;NOFRAG;` : `${name};`;
  const search = searchFor(designation);
  // CAP searches comets alone. JPL files 1I and A/ objects as asteroids, and no nI comes back.
  if (!/^DES=(?:\d+[PD]\b|[PCDX]\/)/.test(search)) return search;
  return `${search}CAP;${/-[A-Z]+$/.test(designation.unpacked) ? "" : "NOFRAG;"}`;
}

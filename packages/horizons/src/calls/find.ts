import { AeonError, type CallOptions, findDesignation, quote, RefusedError } from "@aeon/core";
import { AmbiguousNameError, NoMatchError, SERVICE } from "../facts/errors.ts";
import {
  answersTo,
  CUT_SHORT,
  compareBodies,
  designationsOf,
  isListedAs,
  otherBody,
} from "../reply/confirm.ts";
import { ambiguous, candidateOf } from "../reply/matches.ts";
import type { HorizonsTable, LookupMatch } from "../reply/tables.ts";
import {
  type Body,
  bareName,
  bodyNamed,
  commandFor,
  searchText,
} from "../request/identity/wanted.ts";
import { type Lookup, majorBodyId } from "./naif.ts";

type Table = HorizonsTable<string, object>;

/** The barycentres of the solar system and of Earth, the Sun, the Moon and Earth. */
const NOT_FOLLOWED = [0, 3, 10, 301, 399];

/** The id of a planet, also as Horizons prints it: `Mars (499)`. */
function planetId(name: string): number | undefined {
  const [, planet = name, printed] = /^(\D+) \((\d+)\)$/.exec(name) ?? [];
  const id = majorBodyId(planet);
  const isSatellite = findDesignation(name)?.kind.endsWith("satellite");
  if (/^-\d+$/.test(name) || isSatellite || NOT_FOLLOWED.includes(id ?? -1)) {
    throw new RefusedError(
      `${name} is not on a two-body orbit around the Sun that a telescope could follow. Point at it from an observer table.`,
      { service: SERVICE },
    );
  }
  return printed === undefined || Number(printed) === id ? id : undefined;
}

/** The small bodies that the lookup API knows by a body's designation or name. */
async function catalogued(
  body: Body,
  lookup: Lookup,
  options: CallOptions,
): Promise<LookupMatch[]> {
  const { designation, name = "" } = body;
  const sstr = designation ? searchText(designation) : bareName(name);
  const matches = await lookup({ sstr }, options);
  return matches.filter((match) => designationsOf(match).length > 0 && isListedAs(match, body));
}

/** A second opinion that cannot be had is no opinion. */
function noOpinion(error: unknown): LookupMatch[] {
  if (error instanceof AeonError) return [];
  throw error;
}

/** Whether a reply is of a body that the lookup API listed. */
const isOf = ({ target }: Table, match: LookupMatch): boolean =>
  target !== null && answersTo(match, bodyNamed(target.replace(CUT_SHORT, "")));

/**
 * Fetches a table of the body that an observer means by a name, and makes sure that it is of that body.
 * Where the reply calls it something else, the lookup API decides.
 * @throws NoMatchError, AmbiguousNameError, RefusedError
 */
export async function tableOfBody<Found extends Table>(
  given: string,
  fetch: (command: string) => Promise<Found>,
  lookup: Lookup,
  options: CallOptions,
): Promise<Found> {
  const name = given.trim();
  // Horizons's own syntax and its record numbers mean what Horizons says they do.
  if (name.includes(";")) return fetch(name);
  if (/^[59]\d{7}$/.test(name)) return fetch(`${name};`);
  const planet = planetId(name);
  if (planet !== undefined) {
    const table = await fetch(`${planet}`);
    if (table.target?.endsWith(`(${planet})`)) return table;
    throw otherBody(given, table);
  }

  const body = bodyNamed(name);
  async function through([match, ...others]: LookupMatch[], failure: Error): Promise<Found> {
    if (!match) throw failure;
    if (others.length > 0) {
      const candidates = [match, ...others].map((one) => ({
        ...candidateOf(one),
        select: commandFor({ designation: designationsOf(one)[0] }),
      }));
      throw ambiguous(`lookup of ${quote(name)}`, "", { parameter: "COMMAND", candidates });
    }
    const table = await fetch(commandFor({ designation: designationsOf(match)[0] }));
    if (isOf(table, match)) return table;
    throw otherBody(given, table);
  }

  const command = commandFor(body);
  // No COMMAND can hold an apostrophe, but the lookup API takes one.
  if (command.includes("'")) {
    const unknown = `Horizons has no body named ${quote(name)}. Give its number or designation.`;
    return through(await catalogued(body, lookup, options), new NoMatchError(unknown, ""));
  }
  const secondOpinion = (): Promise<LookupMatch[]> =>
    catalogued(body, lookup, options).catch(noOpinion);
  let table: Found;
  try {
    table = await fetch(command);
  } catch (error) {
    // An asteroid that has become a comet has apparitions, and the reverse is not found with CAP.
    const hasApparitions = error instanceof AmbiguousNameError && body.designation;
    if (!(error instanceof NoMatchError || hasApparitions)) throw error;
    const matches = await secondOpinion();
    return through(matches.length === 1 ? matches : [], error);
  }

  const verdict = compareBodies(body, table.target);
  if (verdict === "same") return table;
  if (verdict === "different") throw otherBody(given, table);
  const matches = await secondOpinion();
  const isRight =
    matches.length > 0 ? matches.some((match) => isOf(table, match)) : verdict === "numbered-since";
  if (isRight) return table;
  throw otherBody(given, table);
}

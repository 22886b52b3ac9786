import { compareDesignations, type Designation, type DesignationMatch, quote } from "@aeon/core";
import { NoMatchError } from "../facts/errors.ts";
import { respelledBody } from "../request/identity/command.ts";
import { isNameOf, resembles } from "../request/identity/names.ts";
import { type Body, bareName, bodyNamed, smallDesignation } from "../request/identity/wanted.ts";
import type { HorizonsTable, LookupMatch } from "./tables.ts";

/** What is left of the designation where Horizons cuts a long name short. */
export const CUT_SHORT = / \(([^()]*)$/;

/** What a reply's own words tell about whether it is of the body asked for. */
export function compareBodies(asked: Body, target: string | null): DesignationMatch {
  const { designation, name = "" } = asked;
  const found = bodyNamed(target?.replace(CUT_SHORT, "") ?? "");
  if (!designation) return isNameOf(bareName(name), found.name ?? "") ? "same" : "unknown";
  const [, start] = CUT_SHORT.exec(target ?? "") ?? [];
  const fitsStart = !!start && designation.unpacked.startsWith(start);
  if (!found.designation && !fitsStart) return "unknown";
  if (name && found.name && !resembles(name, found.name)) return "different";
  return found.designation ? compareDesignations(designation, found.designation) : "same";
}

/** All that the lookup API calls a body, its primary designation first. */
export function designationsOf({ name, designation, aliases }: LookupMatch): Designation[] {
  // A bare number among the aliases is an SPK id.
  const others = aliases.filter((alias) => !/^\d+$/.test(alias));
  return [name, designation ?? "", ...others].flatMap((text) => smallDesignation(text) ?? []);
}

/** Whether the lookup API calls a body by a designation, or failing one by a name. */
export function answersTo(match: LookupMatch, { designation, name = "" }: Body): boolean {
  if (designation) {
    return designationsOf(match).some((one) => compareDesignations(designation, one) === "same");
  }
  const names = [bodyNamed(match.name).name, match.designation, ...match.aliases];
  return names.some((one) => isNameOf(bareName(name), one ?? ""));
}

/** As `answersTo`, unless the name that was given beside the designation is another body's. */
export function isListedAs(match: LookupMatch, body: Body): boolean {
  const { name } = bodyNamed(match.name);
  const agrees = !body.designation || !body.name || !name || resembles(body.name, name);
  return agrees && answersTo(match, body);
}

/** The error for a reply that is not, or cannot be shown to be, of the body asked for. */
export function otherBody(
  given: string,
  { target, objectData }: Pick<HorizonsTable<string, object>, "target" | "objectData">,
): NoMatchError {
  const wayOut = target ? " If that is the body you mean, ask for it by its own designation." : "";
  return new NoMatchError(
    `Horizons was asked for ${quote(given)}, and gave ${target ?? "a body that it does not name"}.${wayOut}`,
    objectData,
  );
}

/** @throws NoMatchError if a `COMMAND` was rewritten, and the table is plainly of another body. */
export async function checked<Found extends HorizonsTable<string, object>>(
  query: { COMMAND: unknown },
  reply: Promise<Found>,
): Promise<Found> {
  const table = await reply;
  const given = typeof query.COMMAND === "string" ? query.COMMAND : "";
  const body = respelledBody(given);
  if (!body || compareBodies(body, table.target) !== "different") return table;
  throw otherBody(given, table);
}

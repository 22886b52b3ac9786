import { compareBodies, otherBody } from "../../reply/confirm.ts";
import type { HorizonsTable } from "../../reply/tables.ts";
import { type Body, bodyNamed, searchFor, smallDesignation } from "./wanted.ts";

/** A `COMMAND` that is a designation in a form that Horizons would miss or misread. */
function respelledBody(command: string): Body | undefined {
  const text = command.trim();
  if (/[;=@*]|^\d+$|\(\d+\)$/.test(text)) return undefined;
  const body = bodyNamed(text);
  return body.designation && body.designation.unpacked !== text ? body : undefined;
}

/**
 * Rewrites a designation that is packed, miswritten or given with its name, and leaves any other
 * `COMMAND` as it is. Horizons ignores case, and would take `K12Tb3C` for `K12TB3C`.
 */
export function respell(command: string): string {
  const designation = respelledBody(command)?.designation;
  if (designation) return searchFor(designation);
  return command.replace(/^((?:DES ?= ?)?)([IJK_]\w{6})(?=;)/i, (whole, key, packed) => {
    const found = smallDesignation(packed);
    return found?.kind === "provisional" ? `${key || "DES="}${found.unpacked}` : whole;
  });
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

import { type Body, bodyNamed, searchFor, smallDesignation } from "./wanted.ts";

/** A `COMMAND` that is a designation in a form that Horizons would miss or misread. */
export function respelledBody(command: string): Body | undefined {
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

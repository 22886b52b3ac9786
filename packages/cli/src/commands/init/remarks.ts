import type { CommandContext } from "@aeon/core/cli";
import type { LeftOut } from "@aeon/core/requests";

const MOST_NAMES = 5;
const MOST_WARNINGS = 20;

function some(names: readonly string[]): string {
  const more = names.length > MOST_NAMES ? ` and ${names.length - MOST_NAMES} more` : "";
  return names.slice(0, MOST_NAMES).join(", ") + more;
}

/** Gathers warnings, so that one which holds for many targets of a list is said once. */
export class Remarks {
  readonly #names = new Map<string, Set<string>>();

  add(name: string, message: string): void {
    this.#names.set(message, (this.#names.get(message) ?? new Set<string>()).add(name));
  }

  /** Says those that concern the targets which are kept. */
  say(kept: ReadonlySet<string>, context: CommandContext): void {
    const lines = [...this.#names].flatMap(([message, all]) => {
      const names = [...all].filter((name) => kept.has(name));
      return names.length > 0 ? [`${some(names)}: ${message}`] : [];
    });
    for (const line of lines.slice(0, MOST_WARNINGS)) context.warn(line);
    if (lines.length > MOST_WARNINGS) context.warn(`And ${lines.length - MOST_WARNINGS} more.`);
  }
}

/** Names every target that is left out, with why. */
export function reportLeftOut(
  leftOut: readonly LeftOut[],
  total: number,
  context: CommandContext,
): void {
  const namesByReason = new Map<string, string[]>();
  for (const { target, reasons } of leftOut) {
    const why = reasons.join("\n    ");
    namesByReason.set(why, [...(namesByReason.get(why) ?? []), target.name]);
  }
  for (const [why, names] of namesByReason) context.note(`${names.join(", ")} cannot run: ${why}`);
  if (leftOut.length === total) context.note("aeon: No request is written.");
  else if (leftOut.length > 0) {
    const verb = leftOut.length === 1 ? "is" : "are";
    context.note(`aeon: ${leftOut.length} of ${total} targets cannot run, and ${verb} left out.`);
  }
}

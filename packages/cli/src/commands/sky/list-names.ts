import { AeonError, ServiceError, UnsupportedError } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import type { SkyTarget, TargetRow } from "@aeon/sky";
import { nameLookup } from "./names.ts";

type Row = { line: number; target?: SkyTarget | undefined; problem?: string | undefined };

/**
 * Gives the rows of a list with their lone names resolved, one after another, and says who answered.
 * @throws ServiceError if an outage has left the list without any target.
 */
export async function* withNamesResolved(
  batches: AsyncIterable<TargetRow[]>,
  refresh: boolean,
  context: CommandContext,
): AsyncGenerator<Row[]> {
  const lookUp = nameLookup({ refresh }, context);
  const answered = new Map<string, number>();
  let [done, hasTarget] = [0, false];
  let outage: ServiceError | undefined;

  async function resolved(line: number, name: string): Promise<Row> {
    context.progress({ label: "Resolving", done: done++, unit: "names" });
    try {
      const target = await lookUp(name);
      const { resolvedBy } = target;
      answered.set(resolvedBy, (answered.get(resolvedBy) ?? 0) + 1);
      // The list's own name stays, so that results can be matched with its rows.
      const keepsName = target.kind !== "body" && !name.startsWith(`${resolvedBy}:`);
      return { line, target: keepsName ? { ...target, name } : target };
    } catch (error) {
      if (!(error instanceof AeonError) || error instanceof UnsupportedError) throw error;
      if (error instanceof ServiceError) outage = error;
      return { line, problem: error.message };
    }
  }

  for await (const batch of batches) {
    for (const given of batch) {
      const row: Row = given.name === undefined ? given : await resolved(given.line, given.name);
      // The list knows better than a catalogue how bright its targets are now.
      const { magnitudes } = given;
      if (magnitudes && row.target?.kind === "sidereal") row.target = { ...row.target, magnitudes };
      hasTarget ||= row.target !== undefined;
      yield [row];
    }
  }
  if (outage && !hasTarget) throw outage;
  if (outage) context.setExitCode(3);
  const counts = Array.from(answered, ([id, count]) => `${count} by ${id}`);
  if (counts.length > 0) context.note(`Names resolved: ${counts.join(", ")}.`);
}

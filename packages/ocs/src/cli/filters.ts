import { InputError } from "@aeon/core";
import type { CommandContext, OptionSpec } from "@aeon/core/cli";
import type { FilterSpec, Filters, FilterTable } from "../request/filters.ts";

const camelCase = (key: string): string =>
  key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

const toOption = (spec: FilterSpec): OptionSpec =>
  spec.type === "boolean"
    ? { type: "text", summary: spec.summary, placeholder: "BOOLEAN", choices: ["true", "false"] }
    : { ...spec, type: spec.type };

/** An option for each filter: `created_after` becomes `--created-after`. */
export function filterOptions(table: FilterTable): Record<never, OptionSpec> {
  return Object.fromEntries(
    Object.entries(table).map(([key, spec]) => [camelCase(key), toOption(spec)]),
  );
}

/** The filters among the values of a command that has {@link filterOptions}. */
export function givenFilters<Specs extends FilterTable>(
  table: Specs,
  values: Readonly<Record<string, unknown>>,
): Filters<Specs> {
  const given = Object.entries(table).flatMap(([key, { type }]) => {
    const value = values[camelCase(key)];
    if ([value ?? []].flat().length === 0) return [];
    return [[key, type === "boolean" ? value === "true" : value]];
  });
  return Object.fromEntries(given);
}

/** The option that {@link gather} goes by. */
export const limitOption = { limit: { type: "integer", summary: "stop after this many" } } as const;

/** Reads a list to its end or its limit, and shows how far it has come. */
export async function gather<Item>(
  list: AsyncIterable<Item>,
  { limit = Infinity }: { limit?: number | undefined },
  context: CommandContext,
): Promise<Item[]> {
  if (limit < 1) throw new InputError(`--limit must be at least 1, not ${limit}.`);
  const items: Item[] = [];
  for await (const item of list) {
    if (items.push(item) >= limit) break;
    context.progress({ label: "listed", done: items.length });
  }
  return items;
}

import { type CallOptions, InputError, type Table } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import type { OcsFacility } from "../ocs.ts";
import type { Filters, FilterTable } from "../request/filters.ts";
import { filterOptions, gather, givenFilters, limitOption } from "./filters.ts";
import type { FacilityFactory } from "./setup.ts";

/** One kind of record on a portal. */
interface Collection<Specs extends FilterTable, Item> {
  name: string;
  summary: string;
  /** The name of the id in help, and what it shows. */
  argument: [name: string, summary: string];
  filters: Specs;
  calls(portal: OcsFacility): {
    list(filters: Filters<Specs>, options: CallOptions): AsyncIterable<Item>;
    get(id: string, options: CallOptions): Promise<NoInfer<Item | Item[]>>;
  };
  table(items: Item[], filters: Filters<Specs>): Table;
}

/** A command that lists records under filters, or shows what belongs to one id. */
export function browseCommand<Specs extends FilterTable, Item>(
  create: FacilityFactory,
  collection: Collection<Specs, Item>,
): Command {
  const [key, summary] = collection.argument;
  return defineCommand({
    name: collection.name,
    summary: collection.summary,
    arguments: { [key]: { summary, optional: true } },
    options: { ...filterOptions(collection.filters), ...limitOption },
    async run(values, context) {
      const { env, signal } = context;
      const [id, filters] = [values[key], givenFilters(collection.filters, values)];
      if (id !== undefined && Object.keys(filters).length > 0) {
        throw new InputError(`Give a ${key} or filters, not both.`);
      }
      const { list, get } = collection.calls(create({ env }));
      const json =
        id === undefined
          ? await gather(list(filters, { signal }), values, context)
          : await get(id, { signal });
      const table = collection.table(Array.isArray(json) ? json : [json], filters);
      await context.print({ json, table });
    },
  });
}

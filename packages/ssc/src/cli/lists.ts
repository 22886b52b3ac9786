import { InputError, tableOf } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { clientFor } from "./client.ts";

function printList(rows: object[], names: string[], context: CommandContext): Promise<void> {
  return context.print({ json: rows, table: tableOf(rows, names) });
}

export const observatories = defineCommand({
  name: "observatories",
  summary: "List the satellites and their coverage, and keep the list for checks",
  arguments: { ids: { summary: "only these", optional: true, variadic: true } },
  options: { spase: { type: "flag", summary: "only those that have a SPASE id" } },
  async run({ ids, spase }, context) {
    if (spase && ids.length > 0) throw new InputError("Give ids or --spase, not both.");
    const { signal } = context;
    const client = clientFor(context);
    const rows = await (spase
      ? client.spaseObservatories({ signal })
      : client.observatories({ ids, signal }));
    return printList(rows, ["id", "name", "resolutionS", "start", "end", "resourceId"], context);
  },
});

export const stations = defineCommand({
  name: "stations",
  summary: "List the ground stations",
  async run(_, context) {
    const rows = await clientFor(context).groundStations({ signal: context.signal });
    return printList(rows, ["id", "name", "latitudeDeg", "longitudeDeg"], context);
  },
});

export const example = defineCommand({
  name: "example",
  summary: "Show code that fetches a satellite's orbit with one of NASA's clients",
  arguments: { id: { summary: "a satellite" } },
  options: {
    library: { type: "text", choices: ["sscwsPy", "sscwsIdl"], summary: "default sscwsPy" },
  },
  async run({ id, library }, context) {
    const code = await clientFor(context).clientExample(id, library, { signal: context.signal });
    return context.print({ json: { code }, text: code.trimEnd() });
  },
});

export const wadl = defineCommand({
  name: "wadl",
  summary: "Show the service's description of itself",
  async run(_, context) {
    const xml = await clientFor(context).wadl({ signal: context.signal });
    return context.print({ json: { xml }, text: xml.trimEnd() });
  },
});

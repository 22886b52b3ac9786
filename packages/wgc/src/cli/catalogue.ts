import { tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { matchingSets } from "../calls/catalogue.ts";
import { clientFor, server } from "./client.ts";

const info = defineCommand({
  name: "info",
  summary: "Show the server's name and version",
  options: { server },
  async run(values, context) {
    const json = await clientFor(values, context).info(context);
    const rows = Object.entries(json).map(([field, value]) => ({ field, value }));
    return context.print({ json, table: tableOf(rows, ["field", "value"]) });
  },
});

const kernelSets = defineCommand({
  name: "kernel-sets",
  summary: "List the server's kernel sets",
  arguments: { name: { summary: "only those whose name contains this", optional: true } },
  options: { server },
  async run(values, context) {
    const sets = await clientFor(values, context).kernelSets(context);
    const json = matchingSets(sets, values.name ?? "");
    const wide = context.format === "csv" ? ["description"] : [];
    const table = tableOf(json, ["kernelSetId", "missionId", "sclkId", "caption", ...wide]);
    return context.print({ json, table });
  },
});

function contents(
  kind: "bodies" | "frames" | "instruments" | "surfaces",
  ...more: string[]
): Command {
  return defineCommand({
    name: kind,
    summary: `List the ${kind} of a kernel set`,
    arguments: { set: { summary: "its name or id" } },
    options: { server },
    async run(values, context) {
      const json = await clientFor(values, context)[kind](values.set, context);
      return context.print({ json, table: tableOf(json, ["id", "name", ...more]) });
    },
  });
}

export const catalogueCommands: Command[] = [
  info,
  kernelSets,
  contents("bodies"),
  contents("frames", "centerBodyID", "frameClass"),
  contents("instruments"),
  contents("surfaces", "bodyId"),
];

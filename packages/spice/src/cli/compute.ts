import { type Command, defineCommand } from "@aeon/core/cli";
import { formatTdb } from "../time-scales.ts";
import { etsOf, kernelFlags, timeFlags } from "./flags.ts";
import { openFiles } from "./open.ts";

export const timeCommand: Command = defineCommand({
  name: "time",
  summary: "Convert between UTC and ephemeris time",
  options: { ...timeFlags, ...kernelFlags },
  async run(values, context) {
    const facility = await openFiles(values.kernel, values, context);
    const rows = etsOf(values, facility, context).map((et) => ({
      utc: facility.toUtc(et, 6),
      et,
      tdb: formatTdb(et),
    }));
    const columns = [{ name: "utc" }, { name: "et", unit: "s" }, { name: "tdb" }];
    await context.print({ json: rows, table: { columns, rows } });
  },
});

export const bodyCommand: Command = defineCommand({
  name: "body",
  summary: "Show the ids, names, masses and radii of bodies",
  arguments: { bodies: { summary: "NAIF ids or names", variadic: true } },
  options: kernelFlags,
  async run(values, context) {
    const facility = await openFiles(values.kernel, values, context);
    const rows = values.bodies.map((given) => {
      const { id, name = null, gmKm3S2 = null, radiiKm = null, coverage } = facility.body(given);
      return { id, name, gmKm3S2, radiiKm, coverage };
    });
    const columns = ["id", "name", "gmKm3S2", "radiiKm"].map((name) => ({ name }));
    await context.print({ json: rows, table: { columns, rows } });
  },
});

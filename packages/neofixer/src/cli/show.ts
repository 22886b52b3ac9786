import type { Table } from "@aeon/core";
import type { CommandContext } from "@aeon/core/cli";
import type { Observations } from "../reply/astrometry/observation.ts";
import type { LinkResult } from "../reply/link.ts";
import type { Orbit } from "../reply/orbit.ts";

const PROBLEMS_SHOWN = 20;

/** What people see first. CSV has these, then every other field. */
const GIST = {
  targets: "name priority score costMin vmag raDeg decDeg rateArcsecMin uncertaintyDeg status",
  orbits: "object epoch a e q i asc_node arg_per M Tp H",
  ephem: "time raDeg decDeg magnitude rateArcsecMin altitudeDeg exposureS uncertaintyArcsec",
  obs: "object time kind raDeg decDeg magnitude band delayUs dopplerHz station",
  uncert: "raArcsec decArcsec",
};

/** Sexagesimal angles become endless decimals; six are 4 milliarcseconds. */
const rounded = (row: object): object =>
  Object.fromEntries(
    Object.entries(row).map(([key, value]) => [
      key,
      typeof value === "number" ? Number(value.toFixed(6)) : value,
    ]),
  );

function gistTable(gist: string, rows: readonly object[], { format }: CommandContext): Table {
  const present = new Set<string>();
  for (const row of rows) for (const key of Object.keys(row)) present.add(key);
  const first = gist.split(" ").filter((name) => present.has(name) || rows.length === 0);
  const names = format === "csv" ? new Set([...first, ...present]) : first;
  return {
    columns: Array.from(names, (name) => ({ name })),
    rows: format === "text" ? rows.map(rounded) : rows,
  };
}

const flatOrbit = ({ object, packed, elements }: Orbit): object => ({
  object,
  packed,
  ...elements,
});

function warnAbout({ problems }: Observations, context: CommandContext): void {
  if (problems.length === 0) return;
  for (const { line, message } of problems.slice(0, PROBLEMS_SHOWN)) {
    context.warn(`line ${line}: ${message}`);
  }
  context.warn(`${problems.length} of the records could not be read.`);
  context.setExitCode(2);
}

/** Prints the result of any method that reads. */
export function show({ kind, value }: LinkResult, context: CommandContext): Promise<void> {
  if (kind === "text") return context.print({ json: value, text: value.trimEnd() });
  const print = (json: unknown, rows: readonly object[]): Promise<void> =>
    context.print({ json, table: gistTable(GIST[kind], rows, context) });
  if (kind === "orbits") return print(value, value.map(flatOrbit));
  if (kind === "uncert") return print(value, value.offsets);
  if (kind !== "obs") return print(value, value);
  warnAbout(value, context);
  return print(value.observations, value.observations);
}

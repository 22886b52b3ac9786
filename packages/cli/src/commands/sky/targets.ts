import { csvLine, formatDec, formatRa, formatTable, type Target, tableOf } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import type { TargetListLayout } from "@aeon/sky";
import { withoutBodies } from "./choose-targets.ts";
import { listOptions, readList } from "./list.ts";
import { type Listing, stream } from "./stream.ts";

const MOST_TARGETS_SHOWN = 20;
const MOST_LAYOUTS_SHOWN = 5;
const STAR_KEYS = [
  "name",
  "raDeg",
  "decDeg",
  "pmRaMasYr",
  "pmDecMasYr",
  "parallaxMas",
  "epochYear",
];
const ORBIT_KEYS = [
  ...["epochMjdTt", "eccentricity", "inclinationDeg", "ascendingNodeDeg", "argPerihelionDeg"],
  ...["semiMajorAxisAu", "meanAnomalyDeg", "perihelionAu", "perihelionMjdTt"],
];
/** The header is written before the list is known, and a list may mix stars and orbits. */
const KEYS = [...STAR_KEYS, ...ORBIT_KEYS];

const LISTINGS: Record<"json" | "csv", Listing<Target>> = {
  json: {
    head: "[\n",
    entry: (target) => `  ${JSON.stringify(target)}`,
    between: ",\n",
    tail: "\n]\n",
  },
  csv: {
    head: `${csvLine(KEYS)}\n`,
    entry: (target) => `${csvLine(KEYS.map((key) => Reflect.get(target, key)))}\n`,
    between: "",
    tail: "",
  },
};

function describeLayout({ format, frame, columns }: TargetListLayout): string {
  const converted = frame === "ICRS" ? "" : ", converted to ICRS";
  const rows = columns.map(({ role, label, unit }) => ({ "read as": role, column: label, unit }));
  return [
    `Format: ${format}${frame ? `\nFrame:  ${frame}${converted}` : ""}`,
    formatTable(tableOf(rows, ["read as", "column", "unit"])),
  ].join("\n\n");
}

function describeTargets(targets: Target[]): string {
  const rounded = (value: unknown): unknown =>
    typeof value === "number" ? Number(value.toFixed(6)) : value;
  const rows = targets.map(
    (target): Record<string, unknown> => ({
      ...Object.fromEntries(Object.entries(target).map(([key, value]) => [key, rounded(value)])),
      ...(target.kind === "sidereal" && {
        ra: formatRa(target.raDeg),
        dec: formatDec(target.decDeg),
      }),
    }),
  );
  const keys = ["name", "ra", "dec", ...KEYS.slice(1)].filter((key) =>
    rows.some((row) => key in row),
  );
  return formatTable(tableOf(rows, keys));
}

async function summarize(
  read: (onLayout: (layout: TargetListLayout) => void) => AsyncIterable<Target[]>,
  context: CommandContext,
): Promise<string> {
  const [layouts, first] = [new Set<string>(), [] as Target[]];
  let count = 0;
  const keep = (layout: TargetListLayout): void => {
    if (layouts.size < MOST_LAYOUTS_SHOWN) layouts.add(describeLayout(layout));
  };
  for await (const batch of read(keep)) {
    for (const target of batch) if (++count <= MOST_TARGETS_SHOWN) first.push(target);
    context.signal.throwIfAborted();
  }
  const more =
    count > first.length
      ? `, of which these are the first ${first.length}. --csv or --json gives all`
      : "";
  const total = `${count} ${count === 1 ? "target" : "targets"}${more}.`;
  return `${[...layouts, describeTargets(first), total].join("\n\n")}\n`;
}

export const targets = defineCommand({
  name: "targets",
  summary: "Show how a list of targets is understood, or write it as clean CSV or JSON",
  arguments: {
    file: {
      summary: "text, ECSV, IPAC, VOTable, FITS, xlsx, JSON, YAML or MPC orbits; - for stdin",
    },
  },
  options: listOptions,
  async run(options, context) {
    // The summary shows which magnitudes other commands would take.
    const choice = { ...options, takesMagnitudes: context.format === "text" };
    const read = (onLayout?: (layout: TargetListLayout) => void) =>
      withoutBodies(readList(options.file, choice, context, onLayout), context);
    if (context.format === "text") await context.write(await summarize(read, context));
    else await stream(read(), LISTINGS[context.format], "Reading", context);
  },
});

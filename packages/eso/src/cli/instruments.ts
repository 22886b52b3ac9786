import { InputError, isRecord, quote, suggestChoice, tableOf } from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import {
  findPackage,
  type InstrumentPackage,
  type ValueRule,
} from "../facts/instrument-package.ts";
import { ephemerisFromTable, type PositionTable } from "../request/ephemeris/from-table.ts";
import { packageTypes } from "../request/package-types.ts";
import { describeRanges } from "../request/ranges.ts";
import { loadPackages, refreshPackage } from "./package-store.ts";

const instrumentArgument = { instrument: { summary: "such as FORS2" } } as const;
const fetchOptions = {
  refresh: { type: "flag", summary: "fetch it again" },
  ipVersion: {
    type: "text",
    placeholder: "VERSION",
    summary: "fetch this version, as a run names it",
  },
} as const;

async function packageFor(
  {
    instrument,
    refresh,
    ipVersion,
  }: { instrument: string; refresh: boolean; ipVersion: string | undefined },
  context: CommandContext,
): Promise<InstrumentPackage> {
  const cached =
    refresh || ipVersion ? undefined : findPackage(await loadPackages(context), instrument);
  return cached ?? refreshPackage(instrument, ipVersion, context);
}

const rowOf = ({ values, ranges, ...rule }: ValueRule): object => ({
  ...rule,
  allowed: [...values.map(quote), describeRanges(ranges)].filter(Boolean).join(", "),
});

export const instrument = defineCommand({
  name: "instrument",
  summary: "Fetch an instrument's package for offline checks, and show its templates",
  arguments: {
    ...instrumentArgument,
    template: { summary: "show its parameters; or `constraints`", optional: true },
  },
  options: fetchOptions,
  async run(options, context) {
    const known = await packageFor(options, context);
    const { templates, constraints } = known;
    context.note(`${known.instrument} ${known.ipVersion}`);
    if (!options.template)
      return context.print({ json: known, table: tableOf(templates, ["templateName", "type"]) });
    const lists = new Map([
      ["constraints", constraints],
      ...templates.map((one) => [one.templateName, one.parameters] as const),
    ]);
    const rules = lists.get(options.template);
    if (!rules)
      throw new InputError(
        `There is no template ${quote(options.template)}. ${suggestChoice(options.template, [...lists.keys()])}`,
      );
    return context.print({
      json: rules,
      table: tableOf(rules.map(rowOf), ["name", "type", "default", "allowed", "label"]),
    });
  },
});

export const types = defineCommand({
  name: "types",
  summary: "Write exact TypeScript types for an instrument's templates and constraints",
  arguments: instrumentArgument,
  options: fetchOptions,
  async run(options, context) {
    const source = packageTypes(await packageFor(options, context));
    await context.print({ json: { source }, text: source.trimEnd() });
  },
});

export const ephemeris = defineCommand({
  name: "ephemeris",
  summary: "Write ESO's ephemeris file from a Horizons table",
  arguments: {
    ...instrumentArgument,
    file: { summary: "the output of aeon horizons observer --json" },
  },
  async run({ instrument: at, file }, context) {
    const { name, value } = await context.readDocument(file);
    if (!isRecord(value) || !Array.isArray(value.rows) || !value.rows.every(isRecord)) {
      throw new InputError(`${name} is not a table. Make one with aeon horizons observer --json.`);
    }
    const text = ephemerisFromTable(value as unknown as PositionTable, at);
    if (!value.header)
      context.warn(
        "The table does not say where it is seen from. Its centre must be 309 for Paranal, or 809 for La Silla.",
      );
    await context.print({ json: { ephemeris: text }, text: text.trimEnd() });
  },
});

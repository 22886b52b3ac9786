import { InputError, type TimeWindow, tableOf } from "@aeon/core";
import { defineCommand, type Result } from "@aeon/core/cli";
import { callOptions, connect, periodOptions, positionOf, positionOptions } from "./shared.ts";

function presentWindows(windows: TimeWindow[]): Result {
  const rows = windows.map(({ start, end }) => ({ start, end, durationS: (+end - +start) / 1000 }));
  return { json: rows, table: tableOf(rows, ["start", "end", "durationS"]) };
}

export const resolve = defineCommand({
  name: "resolve",
  summary: "Find the position of a name",
  arguments: { name: { summary: "as Simbad, TNS or MARS knows it", variadic: true } },
  async run({ name }, context) {
    const target = await connect(context).targets.resolve(name.join(" "), callOptions(context));
    const table = tableOf([target], ["name", "raDeg", "decDeg", "resolver"]);
    await context.print({ json: target, table });
  },
});

export const visibility = defineCommand({
  name: "visibility",
  summary: "Show when Swift could point at a target; by default for 7 days from now",
  options: {
    ...positionOptions,
    ...periodOptions,
    highResolution: { type: "flag", summary: "also heed the Earth and the SAA; at most 20 days" },
  },
  async run(options, context) {
    const { start = context.now, end, days: lengthDays, highResolution } = options;
    const target = positionOf(options);
    if (target === undefined) throw new InputError("Give --name, or --ra and --dec.");
    const query = { target, start, end, lengthDays, highResolution };
    await context.print(
      presentWindows(await connect(context).visibility(query, callOptions(context))),
    );
  },
});

export const saa = defineCommand({
  name: "saa",
  summary: "Show passages through the South Atlantic Anomaly; by default for a day",
  options: {
    ...periodOptions,
    start: { ...periodOptions.start, required: true },
    bat: { type: "flag", summary: "go by the BAT's own estimate" },
  },
  async run({ days: lengthDays, ...rest }, context) {
    const passages = await connect(context).saaPassages(
      { ...rest, lengthDays },
      callOptions(context),
    );
    await context.print(presentWindows(passages));
  },
});

export const uvotMode = defineCommand({
  name: "uvot-mode",
  summary: "Show the filters of a UVOT mode; with a target, check that it is safe there",
  arguments: { mode: { summary: "such as 0x30ed" } },
  options: positionOptions,
  async run(options, context) {
    const query = { mode: options.mode, target: positionOf(options) };
    const filters = await connect(context).uvotMode(query, callOptions(context));
    const table = tableOf(filters, [
      "filter",
      "eventMode",
      "fieldOfViewArcmin",
      "binning",
      "maxExposureS",
      "weight",
      "comment",
    ]);
    await context.print({ json: filters, table });
  },
});

import { InputError } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import type { SpiceFacility } from "../types.ts";
import { kernelFlags, kernelsOf, moreKernels, timeFlags } from "./flags.ts";
import { openFiles } from "./open.ts";

function onlyClock({ clocks }: SpiceFacility): number {
  const ids = clocks();
  if (ids.length === 1 && ids[0] !== undefined) return ids[0];
  throw new InputError(
    ids.length === 0
      ? "No loaded kernel defines a clock. Give a clock kernel (SCLK, .tsc) with --kernel FILE."
      : `The kernels define the clocks ${ids.join(", ")}. Choose one with --spacecraft.`,
  );
}

export const clockCommand: Command = defineCommand({
  name: "clock",
  summary: "Convert between a spacecraft's clock and UTC or ephemeris time",
  arguments: moreKernels,
  options: {
    ...kernelFlags,
    spacecraft: {
      type: "text",
      placeholder: "BODY",
      summary: "NAIF id or name; by default, the only clock",
    },
    sclk: {
      type: "text",
      placeholder: "TEXT",
      repeatable: true,
      summary: "a clock string, such as 1/1465644281.128",
    },
    ticks: {
      type: "number",
      placeholder: "N",
      repeatable: true,
      summary: "ticks from the clock's start, as in a CK",
    },
    ...timeFlags,
  },
  async run(values, context) {
    const { sclk, ticks, et, time } = values;
    if ([sclk, ticks, et, time].filter(({ length }) => length > 0).length !== 1) {
      throw new InputError("Give one of --sclk, --ticks, --et and --time.");
    }
    const facility = await openFiles(kernelsOf(values), values, context);
    const clock = facility.clock(values.spacecraft ?? onlyClock(facility));
    const readings = [...sclk.map(clock.parse), ...ticks];
    const times = [...et, ...time.map((text) => facility.toEt(text, context.now))];
    const rows = [
      ...readings.map((ticks) => ({ ticks, et: clock.toEt({ ticks }) })),
      ...times.map((et) => ({ ticks: clock.toTicks({ et }), et })),
    ].map(({ ticks, et }) => ({
      sclk: clock.format(ticks),
      ticks,
      et,
      utc: facility.toUtc(et, 6),
    }));
    const columns = [
      { name: "sclk" },
      { name: "ticks" },
      { name: "et", unit: "s" },
      { name: "utc" },
    ];
    await context.print({ json: rows, table: { columns, rows } });
  },
});

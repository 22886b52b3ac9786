import { InputError } from "@aeon/core";
import { type Command, type CommandContext, defineCommand } from "@aeon/core/cli";
import { pathFlags } from "@aeon/spice-mk/cli";
import { parseCorrection } from "../aberration.ts";
import { parseFrame } from "../frames.ts";
import { formatTdb } from "../time-scales.ts";
import type { SpiceFacility } from "../types.ts";
import { openFiles } from "./open.ts";

const kernelFlags = {
  kernel: {
    type: "text",
    placeholder: "FILE",
    repeatable: true,
    summary: "a kernel, a metakernel or a cached generic kernel; later ones win",
  },
  ...pathFlags,
} as const;

const timeFlags = {
  et: { type: "number", placeholder: "S", repeatable: true, summary: "TDB seconds from J2000" },
  time: {
    type: "text",
    placeholder: "TIME",
    repeatable: true,
    summary: "UTC, unless it names a scale such as TDB",
  },
} as const;

function etsOf(
  { et, time }: { et: number[]; time: string[] },
  facility: SpiceFacility,
  { now }: CommandContext,
): number[] {
  if (et.length > 0 === time.length > 0) throw new InputError("Give either --et or --time.");
  return [...et, ...time.map((text) => facility.toEt(text, now))];
}

const axes = (prefix: string, unit: string): { name: string; unit: string }[] =>
  [..."xyz"].map((axis) => ({ name: `${prefix}${axis}`, unit }));

export const stateCommand: Command = defineCommand({
  name: "state",
  summary: "Give the position and velocity of one body from another",
  arguments: {
    files: { summary: "more kernels, after --kernel FILE", optional: true, variadic: true },
  },
  options: {
    ...kernelFlags,
    target: { type: "text", placeholder: "BODY", required: true, summary: "NAIF id or name" },
    observer: { type: "text", placeholder: "BODY", required: true, summary: "NAIF id or name" },
    ...timeFlags,
    frame: { type: "text", placeholder: "FRAME", summary: "J2000 (default), ECLIPJ2000 or B1950" },
    abcorr: { type: "text", placeholder: "KIND", summary: "NONE (default), LT, LT+S, CN or CN+S" },
  },
  async run(values, context) {
    const { kernel, files, target, observer } = values;
    if (kernel.length + files.length === 0) throw new InputError("Give --kernel FILE.");
    if (kernel.length > 1 && files.length > 0) {
      throw new InputError(
        "The load order is unclear. Put --kernel before each file, or only once.",
      );
    }
    const frame = parseFrame(values.frame ?? "J2000");
    const correction = parseCorrection(values.abcorr ?? "NONE");
    const facility = await openFiles([...kernel, ...files], values, context);
    const states = etsOf(values, facility, context).map((et) => ({
      ...facility.state({ target, observer, frame, correction }, { et }),
      time: facility.toUtc(et),
    }));
    const rows = states.map(({ time, et, positionKm: [x, y, z], velocityKmS: [vx, vy, vz] }) => {
      return { time, et, x, y, z, vx, vy, vz };
    });
    const columns = [
      { name: "time" },
      { name: "et", unit: "s" },
      ...axes("", "km"),
      ...axes("v", "km/s"),
    ];
    await context.print({ json: states, table: { columns, rows } });
  },
});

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

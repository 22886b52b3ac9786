import { tableOf } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import type { FrameSummary } from "../frames/listing.ts";
import { etsOf, kernelFlags, kernelsOf, moreKernels, timeFlags } from "./flags.ts";
import { openFiles } from "./open.ts";

export const rotationCommand: Command = defineCommand({
  name: "rotation",
  summary: "Give the matrix that takes vectors from one frame to another",
  arguments: moreKernels,
  options: {
    ...kernelFlags,
    from: { type: "text", placeholder: "FRAME", required: true, summary: "name or NAIF id" },
    to: { type: "text", placeholder: "FRAME", required: true, summary: "name or NAIF id" },
    ...timeFlags,
    state: { type: "flag", summary: "give the 6×6 matrix for positions with velocities" },
  },
  async run(values, context) {
    const facility = await openFiles(kernelsOf(values), values, context);
    const matrixAt = values.state ? facility.stateTransformation : facility.rotation;
    const json = etsOf(values, facility, context).map((et) => ({
      et,
      matrix: matrixAt(values.from, values.to, { et }),
    }));
    const axes = ["x", "y", "z", ...(values.state ? ["vx", "vy", "vz"] : [])];
    const rows = json.flatMap(({ et, matrix }) =>
      matrix.map((row, index) => ({
        time: facility.toUtc(et),
        et,
        row: axes[index],
        ...Object.fromEntries(axes.map((axis, column) => [axis, row[column]])),
      })),
    );
    await context.print({ json, table: tableOf(rows, ["time", "et", "row", ...axes]) });
  },
});

export const framesCommand: Command = defineCommand({
  name: "frames",
  summary: "List the frames of kernels, and what each rests on",
  arguments: moreKernels,
  options: {
    ...kernelFlags,
    frame: {
      type: "text",
      placeholder: "FRAME",
      summary: "only this one, and all that it rests on",
    },
    all: { type: "flag", summary: "also the built-in frames that lack their kernels" },
  },
  async run(values, context) {
    const facility = await openFiles(kernelsOf(values), values, context);
    const all = facility.frames();
    const needed = new Set(all.flatMap(({ restsOn }) => restsOn));
    const isShown = ({ builtIn, problem, name }: FrameSummary): boolean =>
      values.all || !builtIn || !problem || needed.has(name);

    function chainOf(frame: string): FrameSummary[] {
      const names = new Set([facility.frame(frame).name]);
      const found = (name: string): FrameSummary[] => all.filter((other) => other.name === name);
      // A set is walked through what is added to it on the way.
      for (const name of names) for (const base of found(name)[0]?.restsOn ?? []) names.add(base);
      return [...names].flatMap(found);
    }

    const json = values.frame === undefined ? all.filter(isShown) : chainOf(values.frame);
    const rows = json.map((frame) => ({ ...frame, restsOn: frame.restsOn.join(", ") }));
    const table = tableOf(rows, ["id", "name", "kind", "center", "restsOn", "problem"]);
    await context.print({ json, table });
  },
});

import { InputError } from "@aeon/core";
import { type Command, defineCommand } from "@aeon/core/cli";
import { parseCorrection } from "../aberration.ts";
import { azimuthElevation, planetocentric, planetodetic, raDec } from "../coordinates.ts";
import type { Body, EphemerisState } from "../types.ts";
import { etsOf, kernelFlags, kernelsOf, moreKernels, timeFlags } from "./flags.ts";
import { openFiles } from "./open.ts";

const SYSTEMS = ["planetocentric", "planetodetic", "ra-dec", "az-el"] as const;

const COORDINATES: Record<
  (typeof SYSTEMS)[number],
  (state: EphemerisState, observer: Body) => object
> = { planetocentric, planetodetic, "ra-dec": raDec, "az-el": (state) => azimuthElevation(state) };

const axes = (prefix: string, unit: string): { name: string; unit: string }[] =>
  [..."xyz"].map((axis) => ({ name: `${prefix}${axis}`, unit }));

export const stateCommand: Command = defineCommand({
  name: "state",
  summary: "Give the position and velocity of one body from another",
  arguments: moreKernels,
  options: {
    ...kernelFlags,
    target: { type: "text", placeholder: "BODY", required: true, summary: "NAIF id or name" },
    observer: { type: "text", placeholder: "BODY", required: true, summary: "NAIF id or name" },
    ...timeFlags,
    frame: { type: "text", placeholder: "FRAME", summary: "any name or id; default J2000" },
    abcorr: { type: "text", placeholder: "KIND", summary: "NONE (default), LT, LT+S, CN or CN+S" },
    coordinates: {
      type: "text",
      choices: SYSTEMS,
      summary: "give the position in these, within --frame",
    },
  },
  async run(values, context) {
    const { target, observer, frame, coordinates } = values;
    const kernels = kernelsOf(values);
    if (kernels.length === 0) throw new InputError("Give --kernel FILE.");
    if (coordinates && coordinates !== "ra-dec" && frame === undefined) {
      const example = coordinates === "az-el" ? "DSS-14_TOPO" : "IAU_EARTH";
      throw new InputError(`--coordinates ${coordinates} needs a --frame, such as ${example}.`);
    }
    const correction = parseCorrection(values.abcorr ?? "NONE");
    const facility = await openFiles(kernels, values, context);
    const results = etsOf(values, facility, context).map((et) => {
      const state = facility.state({ target, observer, frame, correction }, { et });
      const place = coordinates && COORDINATES[coordinates](state, facility.body(observer));
      const [[x, y, z], [vx, vy, vz]] = [state.positionKm, state.velocityKmS];
      const time = facility.toUtc(et);
      const row = { time, et, ...(place ?? { x, y, z, vx, vy, vz }) };
      return { json: { ...state, time, ...place }, row, place };
    });
    const place = results[0]?.place;
    const columns = [
      { name: "time" },
      { name: "et", unit: "s" },
      ...(place
        ? Object.keys(place).map((name) => ({ name }))
        : [...axes("", "km"), ...axes("v", "km/s")]),
    ];
    const rows = results.map(({ row }) => row);
    await context.print({ json: results.map(({ json }) => json), table: { columns, rows } });
  },
});

import { tableOf } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { calculateExposure } from "../check/exposure.ts";

export const exposureCommand = defineCommand({
  name: "exposure",
  summary: "Work out magnitude, exposure time or signal to noise from the other two, offline",
  arguments: { instrument: { summary: "sinistro, qhy600 or muscat" } },
  options: {
    filter: { type: "text", placeholder: "NAME", summary: "such as V or rp", required: true },
    mag: { type: "number", summary: "of a point source: Vega in UBVRI, and AB in the rest" },
    exposureTime: { type: "number", placeholder: "S", summary: "in seconds" },
    snr: { type: "number", summary: "signal to noise" },
    airmass: { type: "number", summary: "default: 1.3" },
    moon: {
      type: "text",
      placeholder: "PHASE",
      summary: "default: half",
      choices: ["new", "half", "full"],
    },
  },
  run({ mag, exposureTime, ...question }, context) {
    const json = calculateExposure({ ...question, magnitude: mag, exposureTimeS: exposureTime });
    const { magnitude, magnitudeSystem, exposureTimeS, snr, instrument, filter } = json;
    if (json.maySaturate) context.warn("The star may saturate.");
    const lines = [
      `Magnitude ${magnitude} (${magnitudeSystem}) reaches a signal to noise of ${snr} in ${exposureTimeS} s.`,
      `That is for ${instrument} in ${filter}, at airmass ${json.airmass} and ${json.moon} Moon.`,
      "It is the model of LCO's calculator: a point source, with all its light within 3″.",
    ];
    const table = tableOf([json], Object.keys(json) as (keyof typeof json)[]);
    return context.print({ json, table, text: lines.join("\n") });
  },
});

import * as z from "zod";
import { between, count, exposureTime, multipleOf, spectrumFields } from "../fields.ts";

const stepSchema = () =>
  z.strictObject({
    /** In seconds. It is read in groups of 0.728 s. */
    exposureTimeS: exposureTime(),
    /** Default `Science`. */
    exposureType: z
      .enum(["Science", "Sky", "Arc", "Bias", "Dark", "Flat Field"])
      .default("Science"),
    /** Default `Faint`. */
    gain: z.enum(["Faint", "Bright"]).default("Faint"),
    /** How the offset is made. Default `Tracker Guided Offset`. */
    offsetType: z
      .enum(["Tracker Guided Offset", "FIF Offset", "Bundle Separation Offset", "Unguided Offset"])
      .default("Tracker Guided Offset"),
    /** Horizontal at the telescope, up to 100″ either way. Default 0. */
    offsetXArcsec: between(-100, 100).default(0),
    /** Vertical at the telescope, up to 100″ either way. Default 0. */
    offsetYArcsec: between(-100, 100).default(0),
  });

export const nirwalsSchema = () =>
  z.strictObject({
    /** The instrument. */
    name: z.literal("NIRWALS"),
    /** Default `ng0950`, the only one. */
    grating: z.enum(["ng0950"]).default("ng0950"),
    /** From 0° to 50°. */
    gratingAngleDeg: between(0, 50),
    /** The camera's angle, in steps of 0.5°. Default: the step nearest to twice the grating's. */
    articulationDeg: multipleOf(0.5, 100).optional(),
    /** Default `Clear`. */
    cameraFilter: z
      .enum(["Clear", "Cutoff 1.5um", "Cutoff 1.7um", "Diffuser", "Block"])
      .default("Clear"),
    /** Between the object's bundle and the sky's, from 54″ to 165″. Default 97. */
    bundleSeparationArcsec: between(54, 165).default(97),
    /** The exposures, each after its offset. The first has no offset, unless from a reference star. */
    steps: z.array(stepSchema()).min(1),
    /** How often to run all steps. Default 1. */
    cycles: count().default(1),
    /** Takes SALT's default flat at night. Default false. */
    flat: z.boolean().default(false),
    ...spectrumFields(),
  });

/** Near-infrared integral-field spectra with NIRWALS. */
export interface NirwalsSetup extends z.input<ReturnType<typeof nirwalsSchema>> {}

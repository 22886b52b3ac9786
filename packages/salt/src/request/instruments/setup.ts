import * as z from "zod";
import { WAVE_PLATE_PATTERNS } from "../../facts/instruments.ts";
import { type HrsSetup, hrsSchema } from "./hrs.ts";
import { type NirwalsSetup, nirwalsSchema } from "./nirwals.ts";
import {
  type RssIfuSetup,
  type RssImagingSetup,
  type RssLongSlitSetup,
  type RssMultiObjectSetup,
  rssSchema,
} from "./rss.ts";
import { type SalticamSetup, salticamSchema } from "./salticam.ts";

/** An instrument and how to use it. `name`, and for RSS `mode`, tell them apart. */
export type InstrumentSetup =
  | SalticamSetup
  | RssImagingSetup
  | RssLongSlitSetup
  | RssMultiObjectSetup
  | RssIfuSetup
  | HrsSetup
  | NirwalsSetup;

export const setupSchema = () =>
  z.discriminatedUnion("name", [salticamSchema(), rssSchema(), hrsSchema(), nirwalsSchema()]);

/** A setup with its defaults filled in. */
export type Setup<Name = string> = Extract<
  z.output<ReturnType<typeof setupSchema>>,
  { name: Name }
>;

export function plateSteps({ polarimetry = [] }: Setup<"RSS">) {
  if (typeof polarimetry !== "string") return polarimetry;
  const pattern: readonly (readonly number[])[] = WAVE_PLATE_PATTERNS[polarimetry];
  return pattern.map(([halfWaveDeg, quarterWaveDeg]) => ({ halfWaveDeg, quarterWaveDeg }));
}

export const ditherSteps = ({ dither }: Setup<"RSS" | "Salticam">): number =>
  dither ? (dither.steps ?? dither.rows * dither.columns) : 1;

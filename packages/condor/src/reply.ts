import { numberFromText } from "@aeon/core/schema";
import * as z from "zod";

/**
 * One exposure: every field of Condor's record under its own name, and the main ones again as real
 * values. Condor publishes no schema, so any of them may be absent.
 */
export interface Exposure {
  /** The number of the record. */
  id?: number | undefined;
  /** The name of the FITS file, which `exposure` takes. */
  filename?: string | undefined;
  /** When the exposure began. */
  startTime?: Date | undefined;
  /** The number of a telescope of the array. */
  telescopeId?: number | undefined;
  /** The filter's name, such as `g'`. */
  filter?: string | undefined;
  /** The target's name. */
  targetName?: string | undefined;
  /** Where the mount pointed, in J2000. */
  raDeg?: number | undefined;
  /** Declination of the same pointing, in degrees. */
  decDeg?: number | undefined;
  [field: string]: unknown;
}

function figure(value: unknown, scale = 1): number | undefined {
  const number = numberFromText(value);
  return typeof number === "number" && Number.isFinite(number * scale) ? number * scale : undefined;
}

const words = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;

function toExposure(record: Record<string, unknown>): Exposure {
  const start = new Date(
    (figure(record.system_exposure_start_timestamp_microsecond) ?? Number.NaN) / 1000,
  );
  const derived = Object.entries({
    id: figure(record.exposure_id),
    filename: words(record.system_filename),
    startTime: Number.isNaN(start.getTime()) ? undefined : start,
    telescopeId: figure(record.system_telescope_id),
    filter: words(record.filter_wheel_name),
    targetName: words(record.program_target_name),
    raDeg: figure(record.mount_ra_j2000_hours, 15),
    decDeg: figure(record.mount_dec_j2000_degs),
  });
  return { ...record, ...Object.fromEntries(derived.filter(([, value]) => value !== undefined)) };
}

export const exposureSchema = z.looseObject({}).transform(toExposure);

export const pageSchema = z.object({
  next: z.string().nullish(),
  results: z.array(exposureSchema),
});

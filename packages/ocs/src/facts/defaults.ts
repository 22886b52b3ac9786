import { lookUp } from "./instrument.ts";

interface Default {
  value: unknown;
  /** The key of the object in which every portal stores it, where the field is left out. */
  storedIn?: string;
  /** Whether it says nothing of a field of this name in another object. */
  onlyThere?: boolean;
}

/** What applies where a request is silent, and its instrument has no default of its own. */
export const DEFAULTS = {
  acceptability_threshold: { value: 90 },
  configuration_repeats: { value: 1, storedIn: "requests" },
  optimization_type: { value: "TIME", storedIn: "requests" },
  fill_window: { value: false },
  max_airmass: { value: 1.6, storedIn: "constraints" },
  min_lunar_distance: { value: 30, storedIn: "constraints" },
  max_lunar_phase: { value: 1, storedIn: "constraints" },
  proper_motion_ra: { value: 0, storedIn: "target" },
  proper_motion_dec: { value: 0, storedIn: "target" },
  parallax: { value: 0, storedIn: "target" },
  epoch: { value: 2000, storedIn: "target" },
  mode: { value: "OFF", storedIn: "acquisition_config", onlyThere: true },
  optional: { value: true, storedIn: "guiding_config" },
  self_guide: { value: false },
  defocus: { value: 0 },
  offset_ra: { value: 0, storedIn: "extra_params" },
  offset_dec: { value: 0, storedIn: "extra_params" },
  rotator_angle: { value: 0 },
  x1: { value: 0, storedIn: "rois", onlyThere: true },
  y1: { value: 0, storedIn: "rois", onlyThere: true },
  orientation: { value: 0 },
  center: { value: false },
} satisfies Record<string, Default>;

/** The default of a field, wherever it stands. */
export function defaultOf(name: string): unknown {
  const found = lookUp<Default>(DEFAULTS, name);
  return found?.onlyThere ? undefined : found?.value;
}

/** What every portal stores for a field that is left out of the object under the key `holder`. */
export function storedDefault(holder: string, name: string): unknown {
  const found = lookUp<Default>(DEFAULTS, name);
  return found?.storedIn === holder ? found.value : undefined;
}

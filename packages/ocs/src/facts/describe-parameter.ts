import { type FieldRule, lookUp } from "./instrument.ts";

/** What the common parameters mean. A portal's list of instruments gives only their limits. */
const MEANINGS: Record<string, string> = {
  acquire_radius: "How far from the position to look for the brightest star, in arcseconds.",
  bin_x: "Binning along x.",
  bin_y: "Binning along y.",
  defocus: "How far to move the focus, in mm.",
  exposure_time_g: "The exposure in the g band, in seconds.",
  exposure_time_i: "The exposure in the i band, in seconds.",
  exposure_time_r: "The exposure in the r band, in seconds.",
  exposure_time_z: "The exposure in the z band, in seconds.",
  rotator_angle: "The position angle, in degrees east of north.",
  sub_expose: "Whether to take each exposure in shorter parts.",
  sub_exposure_time: "The length of each part, in seconds.",
};

/** The doc comment of one of `extra_params`, or nothing if its type says all that is known. */
export function describeParameter(name: string, rule: FieldRule): string {
  const sentences = [
    lookUp(MEANINGS, name),
    rule.min !== undefined && `At least ${rule.min}.`,
    rule.max !== undefined && `At most ${rule.max}.`,
    rule.default !== undefined && `Default ${JSON.stringify(rule.default)}.`,
  ];
  // A portal's text must not end the comment.
  return sentences.filter(Boolean).join(" ").replaceAll("*/", "*\\/");
}

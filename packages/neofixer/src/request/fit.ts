import { findDesignation, type NameFit } from "@aeon/core";

/** Observers give their candidates six or seven letters and digits, as in `P21abcd`. */
const CANDIDATE = /^(?=.*\d)(?=.*[a-z])[a-z\d]{6,7}$/i;
/** `SAR2667` is a candidate too, but most names of this form are like `NGC4258` or `SN1987A`. */
const LIKE_CATALOGUE = /^[a-z]+\d+$|^(?:SN|AT)?\d{4}[a-z]+$/i;

/** NEOfixer alone knows the candidates. Its other orbits are a part of those that JPL has. */
export function fit(name: string): NameFit {
  const designation = findDesignation(name);
  if (!designation) return "never";
  if (designation.kind !== "temporary") return designation.name ? "never" : "spare";
  if (!CANDIDATE.test(name)) return "never";
  return LIKE_CATALOGUE.test(name) ? "spare" : "unlikely";
}

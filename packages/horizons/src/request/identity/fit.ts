import { isSmallBodyName, type NameFit } from "@aeon/core";
import { smallDesignation } from "./wanted.ts";

/** `Tempel 1` is a comet, but most names of this form are like `Terzan 5`. */
const NUMBERED_NAME = /^\D*\p{Ll}{2}\D* \d{1,2}$/u;

/** Whether a name may be that of a body. No name of one has a digit, but for a comet's number. */
export function fit(name: string): NameFit {
  if (isSmallBodyName(name) || name.endsWith(";")) return "certain";
  if (!/\d/.test(name) || smallDesignation(name)) return "possible";
  return NUMBERED_NAME.test(name) || /\(.+\)$/.test(name) ? "unlikely" : "never";
}

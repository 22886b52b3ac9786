import { InputError, quote, suggestChoice } from "@aeon/core";
import * as z from "zod";
import { QUANTITIES, QUANTITY_NAMES, type Quantity } from "../facts/quantities.ts";

/** Quantities by name or by Horizons's number, in a list or as Horizons takes them: `"1,9,20"`. */
export type QuantityList = readonly (Quantity | number | `${number}`)[] | `${number}${string}`;

const nameOf = (given: unknown): Quantity | undefined =>
  QUANTITY_NAMES.find((name) => name === given || `${QUANTITIES[name][0]}` === `${given}`);

const itemsOf = (list: string): string[] =>
  list
    .replace(/^\s*(['"])(.*)\1\s*$/, "$2")
    .trim()
    .split(/\s*,\s*|\s+/);

/** The schema of `QUANTITIES`, which gives names. */
export const quantities = z.preprocess((given: QuantityList) => {
  const items = typeof given === "string" ? itemsOf(given) : given;
  return Array.isArray(items) ? items.map((item) => nameOf(item) ?? item) : items;
}, z.array(z.enum(QUANTITY_NAMES)).min(1).readonly());

/** Reads the list of a command line. @throws InputError */
export function toQuantities(list: string): Quantity[] {
  return itemsOf(list).map((item) => {
    const name = nameOf(item);
    if (name) return name;
    const advice = /^[\d.-]+$/.test(item)
      ? `Their numbers run from 1 to ${QUANTITY_NAMES.length}.`
      : suggestChoice(item, QUANTITY_NAMES);
    throw new InputError(`There is no quantity ${quote(item)}. ${advice}`);
  });
}

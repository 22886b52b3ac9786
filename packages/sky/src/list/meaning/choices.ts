import { InputError, quote, suggestChoice } from "@aeon/core";
import type { ColumnRole, TargetListOptions } from "../types.ts";
import type { Labelled } from "./labels.ts";

// Columns that the user has named by hand.

export type Choices = NonNullable<TargetListOptions["columns"]>;

const ROLES: readonly ColumnRole[] = [
  ...(["name", "ra", "dec", "coordinates", "l", "b"] as const),
  ...(["frame", "equinox", "epoch", "pmra", "pmdec", "parallax"] as const),
];
const MOST_LISTED = 12;

export const BY_HAND = "Say which is which with --columns name=…,ra=…,dec=…, by label or number.";

/** @throws InputError */
export function checkRoles(choices: Choices): void {
  const stray = Object.keys(choices).find((key) => !ROLES.some((role) => role === key));
  if (stray === undefined) return;
  throw new InputError(`--columns takes no ${quote(stray)}. ${suggestChoice(stray, ROLES)}`);
}

export function listLabels(columns: readonly { label: string }[]): string {
  const shown = columns.slice(0, MOST_LISTED).map(({ label }) => quote(label));
  const more = columns.length - shown.length;
  return shown.join(", ") + (more > 0 ? ` and ${more} more` : "");
}

function find(columns: readonly Labelled[], word: string): Labelled | undefined {
  const bare = (label: string): string => label.replace(/^#\s*(?=.)/, "").toLowerCase();
  return (
    columns.find(({ label }) => label === word) ??
    columns.find(({ label }) => bare(label) === bare(word)) ??
    (/^\d+$/.test(word) ? columns[Number(word) - 1] : undefined)
  );
}

/** The columns of a choice such as `RA:hours` or `2+3+4`, or undefined if the table lacks one. */
export function lookUp(columns: readonly Labelled[], choice: string): Labelled[] | undefined {
  if (choice === "") return [];
  // A label may itself hold a colon or a plus.
  const whole = find(columns, choice);
  if (whole) return [whole];
  const [, words = choice, unit] = /^(.+):([^:]+)$/.exec(choice) ?? [];
  const parts = find(columns, words) ? [words] : words.split("+");
  const found = parts.flatMap((word) => find(columns, word.trim()) ?? []);
  if (found.length < parts.length) return undefined;
  return unit ? found.map((column) => ({ ...column, unit, chosenUnit: unit })) : found;
}

/**
 * The columns for a role: those that the user chose, or else those that pass the test.
 * @throws InputError if a chosen column is missing.
 */
export function columnsFor(
  role: ColumnRole,
  columns: readonly Labelled[],
  choices: Choices,
  test: (column: Labelled) => boolean,
): Labelled[] {
  const choice = choices[role];
  if (choice === undefined) {
    const taken = Object.values(choices).flatMap((other) => lookUp(columns, other ?? "") ?? []);
    return columns.filter((column) => test(column) && !taken.some((t) => t.index === column.index));
  }
  const found = lookUp(columns, choice);
  if (found) return found;
  throw new InputError(
    `--columns gives ${quote(choice)} for ${role}, but the columns are ${listLabels(columns)}.`,
  );
}

import { InputError } from "@aeon/core";
import { fixedLayout } from "./fixed-layout.ts";
import { isRule, readPreamble } from "./header.ts";
import { b1950In } from "./labels.ts";
import { blockLayout, csvLayout, type Layout } from "./layouts.ts";
import { observerFields } from "./observer-fields.ts";
import { holdsData, type RowPlan, readRows } from "./rows.ts";
import { stateFields, unitsInLegend } from "./state-fields.ts";
import type { HorizonsReply } from "./tables.ts";

/** The labels of vectors take a few lines, and stand just above the rows. */
const MOST_HEADER_LINES = 40;

export const startsTable = (line: string): boolean => line.trimStart().startsWith("$$SOE");
const endsTable = (line: string): boolean => line.trimStart().startsWith("$$EOE");

function layoutOf(above: string[], firstRow: string | undefined): Layout {
  const near = above.slice(-MOST_HEADER_LINES).filter((line) => !isRule(line));
  const at = near.findLastIndex((line) => /^\s*(Date_|JD(TDB|UT|TT|CT)\b)/.test(line));
  const heading = near[at];
  if (heading === undefined) {
    throw new InputError("The line that names the columns, above $$SOE, is missing.");
  }
  if (heading.includes(",")) return csvLayout(heading, firstRow);
  if (heading.includes("Date_")) return fixedLayout(heading, firstRow);
  return blockLayout(near.slice(at), firstRow);
}

/** Reads a table of vectors, elements or observer quantities, whose `$$SOE` is at an index. */
export function readEphemeris(lines: string[], marker: number): HorizonsReply {
  const below = lines.slice(marker + 1);
  const length = below.findIndex(endsTable);
  if (length < 0) throw new InputError("The table has no $$EOE line, so it has been cut short.");
  if (below.some(startsTable)) {
    throw new InputError("The text holds more than one table. Give them one at a time.");
  }
  const above = lines.slice(0, marker);
  const preamble = readPreamble(above);
  const { header } = preamble;
  const rowLines = below.slice(0, length);
  const firstRow = rowLines.find(holdsData);
  const isEmpty = firstRow?.includes("No ephemeris meets criteria");
  const layout = layoutOf(above, firstRow);

  const isObserver = layout.labels[0]?.startsWith("Date_");
  const fieldsOf: RowPlan["fieldsOf"] = isObserver
    ? observerFields
    : (labels) => stateFields(labels, header["Output units"] ?? unitsInLegend(below.slice(length)));
  const kind = isObserver ? "observer" : layout.labels.includes("EC") ? "elements" : "vectors";
  const start = marker + 1;
  const body = { lines, start, end: isEmpty ? start : start + length };
  const frame = preamble.frame ?? b1950In(layout.labels);
  return { kind, ...preamble, frame, ...readRows(body, { layout, header, fieldsOf }) };
}

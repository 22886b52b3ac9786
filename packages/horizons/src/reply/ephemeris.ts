import { InputError } from "@aeon/core";
import { fixedLayout } from "./fixed-layout.ts";
import { isRule, readPreamble } from "./header.ts";
import { b1950In } from "./labels.ts";
import { blockLayout, csvLayout, type Layout } from "./layouts.ts";
import { LineCursor, toLines } from "./lines.ts";
import { observerFields } from "./observer-fields.ts";
import { holdsData, type RowPlan, readRows } from "./rows.ts";
import { stateFields, unitsInLegend } from "./state-fields.ts";
import type { HorizonsReply } from "./tables.ts";

/** The labels of vectors take a few lines, and stand just above the rows. */
const MOST_HEADER_LINES = 40;

/** A line that opens or closes the rows, with the offsets at which it and the next line start. */
interface Marker {
  opens: boolean;
  start: number;
  next: number;
}

function* markersIn(text: string): Generator<Marker, undefined> {
  for (let at = text.indexOf("$$"); at >= 0; ) {
    const start = text.lastIndexOf("\n", at) + 1;
    const next = text.indexOf("\n", at) + 1 || text.length;
    const [, letter] = /^\s*\$\$([SE])OE/.exec(text.slice(start, next)) ?? [];
    if (letter) yield { opens: letter === "S", start, next };
    at = text.indexOf("$$", next);
  }
}

/** The `$$SOE` and `$$EOE` of the one table, or undefined if there is none. */
function boundsOf(text: string): [Marker, Marker] | undefined {
  let first: Marker | undefined;
  let last: Marker | undefined;
  let hasAnother = false;
  for (const marker of markersIn(text)) {
    if (!marker.opens) last ??= first && marker;
    else if (first) hasAnother = true;
    else first = marker;
  }
  if (!first) return undefined;
  if (!last) throw new InputError("The table has no $$EOE line, so it has been cut short.");
  if (hasAnother)
    throw new InputError("The text holds more than one table. Give them one at a time.");
  return [first, last];
}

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

/** Reads the table of vectors, elements or observer quantities in a plain text, if it has one. */
export function readEphemeris(text: string): HorizonsReply | undefined {
  const [opening, closing] = boundsOf(text) ?? [];
  if (!opening || !closing) return undefined;
  const above = toLines(text.slice(0, opening.start)).slice(0, -1);
  const below = toLines(text.slice(closing.start));
  const preamble = readPreamble(above);
  const { header } = preamble;
  const lines = new LineCursor(text.slice(opening.next, closing.start), above.length + 1);
  while (lines.line !== undefined && !holdsData(lines.line)) lines.advance();
  const firstRow = lines.line;
  const isEmpty = firstRow?.includes("No ephemeris meets criteria");
  const layout = layoutOf(above, firstRow);

  const isObserver = layout.labels[0]?.startsWith("Date_");
  const fieldsOf: RowPlan["fieldsOf"] = isObserver
    ? observerFields
    : (labels) => stateFields(labels, header["Output units"] ?? unitsInLegend(below));
  const kind = isObserver ? "observer" : layout.labels.includes("EC") ? "elements" : "vectors";
  const body = isEmpty ? new LineCursor("", 0) : lines;
  const frame = preamble.frame ?? b1950In(layout.labels);
  return { kind, ...preamble, frame, ...readRows(body, { layout, header, fieldsOf }) };
}

import { InputError, quote } from "@aeon/core";
import { labelsUnder } from "./labels.ts";
import { counted, type Layout } from "./layouts.ts";
import { isKnown, sexagesimalUnit } from "./observer-fields.ts";

const CALENDAR = String.raw`(b?\d{4}-[A-Za-z]{3}-\d\d \d\d:\d\d(?::\d\d(?:\.\d+)?)?)`;
const JULIAN_DATE = String.raw`(-?\d+\.\d+)`;
const MARKERS = String.raw` ([^\da-z+.-])( |[^\d+.-](?![a-z]))`;
/** A web page or a mail may have kept only one blank of each run, and so no blank marker. */
const SQUEEZED_MARKERS = " ()((?:[a-z](?= ))?)";
const SURFACE_MARKERS = "[ /]?([N-])([L-])(?= )";

/** A slash joins some neighbours, as in `46.3/ 18.1776` and `14775.52/*`. */
const WORD = /\/?[^\s/]+/g;

interface Slot {
  label: string;
  sexagesimal: boolean;
  /** For an unknown column: where its heading ends, and so its cell. */
  end: number | undefined;
}

/** Cuts by words, not by position: headings have not always been aligned with their values. */
function cells(line: string, from: number, slots: Slot[]): string[] {
  WORD.lastIndex = from;
  let next = WORD.exec(line);
  const take = (): string => {
    const word = next?.[0] ?? "";
    next &&= WORD.exec(line);
    return word;
  };
  const found: string[] = [];
  for (const { label, sexagesimal, end = 0 } of slots) {
    if (!next) break;
    let cell = take();
    if (sexagesimal && /^[+-]?\d+$/.test(cell)) cell += ` ${take()} ${take()}`;
    while (next && WORD.lastIndex <= end) cell += ` ${take()}`;
    found.push(cell.startsWith("/") && label !== "/r" ? cell.slice(1) : cell);
  }
  while (next) found.push(take());
  return found;
}

/** An observer table in fixed-width columns. */
export function fixedLayout(header: string, firstLine = ""): Layout {
  const headings = [...header.matchAll(/\S+/g)];
  const times = headings.map(([heading]) => heading).filter((one) => one.startsWith("Date_"));
  const slots = headings.slice(times.length).flatMap(({ 0: heading, index }) =>
    labelsUnder(heading).map((label, _, { length }) => ({
      label,
      sexagesimal: sexagesimalUnit(label) !== undefined,
      end: isKnown(label) || length > 1 ? undefined : index + heading.length,
    })),
  );
  const stamps = times.map((label) => (label.includes("JD") ? JULIAN_DATE : CALENDAR));
  const time = `^ *${stamps.join(" +")}`;
  const plain = time + MARKERS;
  const squeezed = new RegExp(time + SQUEEZED_MARKERS);
  const onSurface = new RegExp(plain + SURFACE_MARKERS).test(firstLine);
  const start = new RegExp(onSurface ? plain + SURFACE_MARKERS : plain);
  const markers = Array<string>(onSurface ? 4 : 2).fill("");
  const labels = [...times, ...markers, ...slots.map(({ label }) => label)];
  return {
    labels,
    split(line) {
      const lead = start.exec(line) ?? (header.includes("  ") ? null : squeezed.exec(line));
      if (lead) return counted([...lead.slice(1), ...cells(line, lead[0].length, slots)], labels);
      throw new InputError(`${quote(line)} does not start with a time and its two markers.`);
    },
  };
}

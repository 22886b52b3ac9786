import { InputError, quote } from "@aeon/core";
import { counted, type Layout } from "./layouts.ts";
import { isKnown, sexagesimalUnit } from "./observer-fields.ts";

const CALENDAR = String.raw`(b?\d{4}-[A-Za-z]{3}-\d\d \d\d:\d\d(?::\d\d(?:\.\d+)?)?)`;
const JULIAN_DATE = String.raw`(-?\d+\.\d+)`;
const MARKERS = " ([^\\d+.-])([^\\d+.-])";
const SURFACE_MARKERS = "[ /]?([N-])([L-])(?= )";

/** A slash joins some neighbours, as in `46.3/ 18.1776` and `14775.52/*`. */
const WORD = /\/?[^\s/]+/g;

/** One heading can stand over two columns: `R.A._____(ICRF)_____DEC`, `T-O-M/MN_Illu%`. */
function labelsUnder(heading: string): string[] {
  const [, first, frame, second] = /^([A-Za-z.]+)_+(\(.+\))_+([A-Za-z]+)\.?$/.exec(heading) ?? [];
  if (frame) return [`${first}_${frame}`, `${second}_${frame}`];
  if (heading === "ang-sep/v") return ["ang-sep", "vis."];
  return /^T-O-\w\/[^/]+$/.test(heading) ? heading.split("/") : [heading];
}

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
  const plain = `^ *${stamps.join(" +")}${MARKERS}`;
  const onSurface = new RegExp(plain + SURFACE_MARKERS).test(firstLine);
  const start = new RegExp(onSurface ? plain + SURFACE_MARKERS : plain);
  const markers = Array<string>(onSurface ? 4 : 2).fill("");
  const labels = [...times, ...markers, ...slots.map(({ label }) => label)];
  return {
    labels,
    split(line) {
      const lead = start.exec(line);
      if (lead) return counted([...lead.slice(1), ...cells(line, lead[0].length, slots)], labels);
      throw new InputError(`${quote(line)} does not start with a time and its two markers.`);
    },
  };
}

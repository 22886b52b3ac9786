import { InputError, quote } from "@aeon/core";
import { type Field, numberField, readText, unknownField } from "./fields.ts";
import { isRule, readPreamble } from "./header.ts";
import { counted, type Layout } from "./layouts.ts";
import { LineCursor } from "./lines.ts";
import { readRows } from "./rows.ts";
import type { ApproachRow, HorizonsTable } from "./tables.ts";

const NAMES = new Map([
  ["CA Dist", "distanceAu"],
  ["MinDist", "minDistanceAu"],
  ["MaxDist", "maxDistanceAu"],
  ["Vrel", "relativeSpeedKmS"],
  ["TCA3Sg", "time3SigmaMin"],
  ["SMaA-1Sg", "ellipseMajorKm"],
  ["SMiA-1Sg", "ellipseMinorKm"],
  ["B.T", "bDotTKm"],
  ["B.R", "bDotRKm"],
  ["Theta0", "ellipseAngleDeg"],
  ["Nsigs", "sigmasToImpact"],
  ["P_i/p", "impactProbability"],
]);

const LABEL = /Time \(JD\w+\)|Date \(\w+\)|CA Dist|[^\s,]+/g;
const TIMES = /^ *(?:(\d+\.\d+)[ ,]+)?((?:A\.D\. |B\.C\. )?\d{4} \w{3} \d\d\.\d+)/;
const PLAIN_HEADING = "Date (TDB) Body CA Dist MinDist MaxDist Vrel TCA3Sg Nsigs P_i/p";

export const startsApproaches = (line: string): boolean =>
  line.trimStart().startsWith("Close-approach results");

function layoutOf(heading: string): Layout {
  const labels: string[] = heading.match(LABEL) ?? [];
  const numbers = labels.length - labels.indexOf("Body") - 1;
  return {
    labels,
    split(line) {
      const [lead, ...times] = TIMES.exec(line) ?? [];
      if (!lead) throw new InputError(`${quote(line.trim())} does not start with a date.`);
      const words: string[] = line.slice(lead.length).match(/[^\s,]+/g) ?? [];
      // A body's name may have several words, but only its first can be a number.
      const nameEnd = words.findIndex((word, at) => at > 0 && /^-?\d*\.\d/.test(word));
      const body = words.splice(0, nameEnd < 0 ? words.length - numbers : nameEnd).join(" ");
      return counted([...times.filter(Boolean), body, ...words], labels);
    },
  };
}

function fieldOf(label: string): Field {
  if (label === "Body") return { name: "body", label, read: readText };
  const name = NAMES.get(label);
  return name ? numberField(name, label) : unknownField(label);
}

/** Reads the table whose title is at an index. It has no `$$SOE`, and ends at a rule of asterisks. */
export function readApproaches(
  lines: string[],
  title: number,
): HorizonsTable<"approaches", ApproachRow> {
  const end = lines.findIndex((line, at) => at > title && isRule(line));
  if (end < 0) throw new InputError("The close approaches end in no rule, so they are cut short.");
  const block = lines.slice(title + 1, end);
  const at = block.findIndex((line) =>
    /^\s*(Time \(JD\w+\)[\s,]+)?Date \(\w+\)[\s,]+Body\b/.test(line),
  );
  if (at < 0 && block.some((line) => /\d\.\d/.test(line))) {
    throw new InputError("The line that names the columns of the close approaches is missing.");
  }
  const underlined = /^\s*-{3}/.test(block[at + 1] ?? "");
  const start = at < 0 ? end : title + at + (underlined ? 3 : 2);
  const preamble = readPreamble(lines.slice(0, title));
  const { rows, ...shape } = readRows(
    new LineCursor([...lines.slice(start, end), ""].join("\n"), start),
    {
      layout: layoutOf(block[at] ?? PLAIN_HEADING),
      header: preamble.header,
      fieldsOf: (labels) => labels.map(fieldOf),
    },
  );
  return { kind: "approaches", ...preamble, ...shape, rows: rows as ApproachRow[] };
}

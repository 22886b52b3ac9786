import { labelled } from "../../meaning/labels.ts";
import { locate } from "../../meaning/locate.ts";
import type { Column } from "../../table.ts";
import { decimalPairAt, EQUINOX, YEAR_LABEL } from "./decimals.ts";
import { cellsOf, DELIMITERS, type Split, splitter } from "./delimited.ts";
import { fits, type Layout } from "./layout.ts";
import { pairIn } from "./pair.ts";
import { starlist } from "./starlist.ts";

// Lists without a header, whose columns are told by their values.

/** The labels of a position that is spread over so many cells. */
const SPANS = [
  ["coordinates"],
  ["ra", "dec"],
  ["RAh", "RAm", "RAs", "DEd", "DEm", "DEs"],
  ["RAh", "RAm", "RAs", "DE-", "DEd", "DEm", "DEs"],
];
const MOST_SEARCHED = 40;
/** A frame that only some rows may give, after their position. */
const FRAME = /^(?:B1950(?:\.0)?|FK4|galactic)$/i;
/** MeerKAT's tags stand before the position, and begin with its frame. */
const TAGS = /^(?:radec|azel)\b|^gal (?:target|\w+cal)\b/;

/** Where in a row a position may start, and its labels. */
type Span = [start: number, labels: string[]];

function spansIn(cells: string[], takesDecimals: boolean): Span[] {
  const found = cells.slice(0, MOST_SEARCHED).flatMap((_, start) =>
    SPANS.flatMap((labels): Span[] => {
      const own = cells.slice(start, start + labels.length);
      const isEven =
        labels.length > 2 ? !/[ :]/.test(own.join("")) : own.every((cell) => /\d\D+\d/.test(cell));
      const pair =
        isEven && own[0] && own.at(-1) && own.length === labels.length && pairIn(own.join(" "));
      const isWhole =
        pair && pair.before + pair.after === "" && (labels.length !== 2 || pair.ra === own[0]);
      return isWhole && (labels.length < 6 || pair.hasSeconds) ? [[start, labels]] : [];
    }),
  );
  const decimal = takesDecimals && found.length === 0 ? decimalPairAt(cells) : undefined;
  return decimal === undefined ? found : [[decimal, ["ra", "dec"]]];
}

/** The span that the most rows have, unless another has as many. */
function commonSpan(rows: string[][], takesDecimals: boolean): Span | undefined {
  const votes = new Map<string, { span: Span; count: number; signs: number }>();
  for (const cells of rows) {
    for (const span of spansIn(cells, takesDecimals)) {
      const vote = votes.get(span.join()) ?? { span, count: 0, signs: 0 };
      vote.count++;
      vote.signs += Number(/[+−-]/.test(cells.slice(span[0], span[0] + span[1].length).join()));
      votes.set(span.join(), vote);
    }
  }
  const all = [...votes.values()];
  const signed = all.filter(({ signs }) => signs > 0);
  const [first, second] = (signed.length > 0 ? signed : all).toSorted((a, b) => b.count - a.count);
  if (!first || second?.count === first.count) return undefined;
  // Any table of small numbers has some rows with six that could be a position.
  const [start, { length }] = first.span;
  const isMarked = (cells: string[]): boolean =>
    /[+−.-]/.test(cells.slice(start, start + length).join());
  const isChance = length >= 6 && (first.count < 0.9 * (rows.length - 1) || !rows.some(isMarked));
  return isChance ? undefined : first.span;
}

function layoutOf(format: string, columns: Column[], split: Split): Layout {
  return {
    table: { format, columns },
    position: locate(labelled(columns)),
    split,
  };
}

function delimited(lines: string[], delimiter: string, takesDecimals: boolean): Layout | undefined {
  const split = splitter(delimiter);
  const rows = lines.filter((line) => line.includes(delimiter)).map((line) => cellsOf(split, line));
  const [start, span] = commonSpan(rows, takesDecimals) ?? [];
  if (start === undefined || !span) return undefined;
  const isAll = (index: number, test: (cell: string) => boolean): boolean =>
    rows.filter((cells) => test(cells[index] ?? "")).length * 2 > rows.length;
  const width = Math.min(Math.max(...rows.map(({ length }) => length)), MOST_SEARCHED + 8);
  const labels = Array.from({ length: width }, (_, index) => {
    if (index >= start && index < start + span.length) return span[index - start] ?? "";
    const isNext = index === start + span.length;
    const isYear = (cell: string): boolean =>
      EQUINOX.test(cell) && (isNext || /^[JBFI]|^(?:1950|2000)/.test(cell));
    if (isAll(index, (cell) => isYear(cell.replace(/\s[#!].*/, "")))) return YEAR_LABEL;
    const marks = isNext ? FRAME : index === start - 1 ? TAGS : undefined;
    const isFrame = rows.some((cells) => marks?.test(cells[index] ?? ""));
    return isFrame ? "frame" : `column ${index + 1}`;
  });
  const free = [...labels.keys()].filter((index) => labels[index]?.startsWith("column"));
  const isText = (index: number): boolean => isAll(index, (cell) => /\p{L}/u.test(cell));
  // A first column of numbers names the rows, unless words between it and the position tell them apart.
  const isDistinct = (index: number): boolean =>
    new Set(rows.map((cells) => cells[index])).size * 10 > rows.length * 9;
  const name =
    free.find(
      (index) =>
        isText(index) && (index === 0 || (isDistinct(index) && (index < start || start === 0))),
    ) ?? (start > 0 ? 0 : -1);
  if (free.includes(name)) labels[name] = "name";
  const format = `${DELIMITERS.get(delimiter)} without a header`;
  return layoutOf(
    format,
    labels.map((label) => ({ label })),
    split,
  );
}

export const mostFitting = (layouts: (Layout | undefined)[], lines: string[]): Layout | undefined =>
  layouts
    .map((layout) => ({
      layout,
      count: lines.filter((line) => layout && fits(layout, line)).length,
    }))
    .filter(({ count }) => count > 0)
    .toSorted((a, b) => b.count - a.count)[0]?.layout;

/**
 * The layout that the values of some lines show.
 * @param takesDecimals - Whether two decimals may be taken for a position.
 */
export function layoutByValues(lines: string[], takesDecimals: boolean): Layout | undefined {
  const layouts = [...DELIMITERS.keys()].map((mark) => delimited(lines, mark, takesDecimals));
  const spaced = starlist(lines, takesDecimals);
  const best = mostFitting(
    [...layouts, layoutOf(spaced.format, spaced.columns, spaced.split)],
    lines,
  );
  const fitting = lines.filter((line) => best && fits(best, line));
  const numeric = lines.filter((line) => /\d\D+\d+\D+\d/.test(line.slice(0, 500)));
  // A few lines, or lines of bare whole numbers, may fit by chance.
  return 2 * fitting.length >= numeric.length &&
    fitting.some((line) => /[+−-] ?\d|\d[.,:hd°]/.test(line))
    ? best
    : undefined;
}

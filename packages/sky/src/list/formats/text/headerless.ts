import { axisOf } from "../../meaning/axes.ts";
import { labelled } from "../../meaning/labels.ts";
import { locate } from "../../meaning/locate.ts";
import type { Column } from "../../table.ts";
import type { TargetListOptions } from "../../types.ts";
import { decimalColumnsAt, decimalPairAt, EQUINOX, YEAR_LABEL } from "./decimals.ts";
import { cellsOf, DELIMITERS, type Split, splitter } from "./delimited.ts";
import { isContinuation, isProse } from "./headings.ts";
import { type Finding, fits, type Layout, mostFitting } from "./layout.ts";
import { COMMENT, FIGURES, isContent, NOTHING } from "./marks.ts";
import { areHemispheres, pairIn } from "./pair.ts";
import { starlist } from "./starlist.ts";
import { roughCells } from "./ways.ts";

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
/** Only an equinox behind it tells such a word from a class of object. */
const SYSTEM = /^(?:equatorial|galactic|ecliptic)$/i;
/** MeerKAT's tags stand before the position, and begin with its frame. */
const TAGS = /^(?:radec|azel)\b|^gal (?:target|\w+cal)\b/;

/** Where in a row a position may start, and its labels. */
type Span = [start: number, labels: string[]];

function spansIn(cells: string[], takesDecimals: boolean): Span[] {
  const found = cells.slice(0, MOST_SEARCHED).flatMap((_, start) =>
    SPANS.flatMap((labels): Span[] => {
      const own = cells.slice(start, start + labels.length);
      if (/^[+−-]$/.test(own[labels.indexOf("DEd")] ?? "")) return [];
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
  const decimals = takesDecimals ? decimalColumnsAt(rows) : undefined;
  const [start, span] =
    decimals === undefined ? (commonSpan(rows, takesDecimals) ?? []) : [decimals, ["ra", "dec"]];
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
    if (isNext && areHemispheres(rows.map((cells) => cells[index]))) return "hemisphere";
    const isSystem =
      isAll(index, (cell) => SYSTEM.test(cell)) && isAll(index + 1, (cell) => EQUINOX.test(cell));
    if (isSystem) return "frame";
    const marks = isNext ? FRAME : index === start - 1 ? TAGS : undefined;
    const isFrame = rows.some((cells) => marks?.test(cells[index] ?? ""));
    return isFrame ? "frame" : `column ${index + 1}`;
  });
  const format = `${DELIMITERS.get(delimiter)} without a header`;
  return layoutOf(
    format,
    labels.map((label) => ({ label })),
    split,
  );
}

/**
 * The layout that the values of some lines show.
 * @param takesDecimals - Whether two decimals may be taken for a position.
 */
function layoutByValues(lines: string[], takesDecimals: boolean): Layout | undefined {
  const layouts = [...DELIMITERS.keys()].map((mark) => delimited(lines, mark, takesDecimals));
  const spaced = starlist(lines, takesDecimals);
  const best = mostFitting(
    [...layouts, layoutOf(spaced.format, spaced.columns, spaced.split)],
    lines,
  );
  const fitting = lines.filter((line) => best && fits(best, line));
  const numeric = lines.filter(
    (line) => /\d\D+\d+\D+\d/.test(line.slice(0, 500)) && !isProse(line) && !isContinuation(line),
  );
  // A few lines, or lines of bare whole numbers, may fit by chance.
  return 2 * fitting.length >= numeric.length &&
    fitting.some((line) => /[+−-][\s,;|]?\d|\d[.,:hd°]/.test(line))
    ? best
    : undefined;
}

/** A header whose coordinates are not understood still tells what the other columns hold. */
function borrowLabels({ table, split }: Layout, header: string, row: string): void {
  const labels = FIGURES.test(header) ? [] : cellsOf(split, header.replace(COMMENT, ""));
  if (labels.length !== cellsOf(split, row).length) return;
  for (const [at, column] of table.columns.entries()) {
    const [own] = labelled([{ label: labels[at] ?? "" }]);
    if (own?.key && column.label.startsWith("column") && !axisOf(own)) column.label = own.label;
  }
}

/** Finds a table by its values alone, in the lines from one on. */
export function findByValues(
  lines: readonly string[],
  from: number,
  sample: string[],
  { onWarning }: TargetListOptions,
): Finding | undefined {
  const firstWith = (test: (line: string) => boolean): number =>
    lines.findIndex((line, at) => at >= from && isContent(line) && test(line));
  const firstRow = firstWith((line) => /\d\D{1,2}\d.*\d/.test(line) && !isProse(line));
  const row = lines[firstRow];
  if (row === undefined) return undefined;
  const above = lines.slice(0, firstRow).filter((line) => !NOTHING.test(line));
  // A spreadsheet pads its title with empty cells.
  const isAsWide = (line: string): boolean =>
    roughCells(line).length === roughCells(row).length && roughCells(line).slice(1).some(Boolean);
  // Decimals under a header that is not understood may be anything.
  const takesDecimals =
    !above.some((line) =>
      /galactic|\bg?l(?:on)?[ ,]+g?(?:b|lat)\b|ecliptic|pixel|hours?\b|radian/i.test(line),
    ) &&
    !isAsWide(above.at(-1)?.replace(COMMENT, "") ?? "") &&
    !above.filter(isContent).some(isAsWide);
  const sexagesimal = layoutByValues(sample, false);
  const layout = sexagesimal ?? (takesDecimals ? layoutByValues(sample, true) : undefined);
  if (!layout) return undefined;
  // An array that a program has saved may hold anything.
  if (!sexagesimal && ((row.match(/\d\.\d/g)?.length ?? 0) > 2 || /\de[+-]/.test(row))) {
    onWarning?.(
      "The list has no header, so the two decimals that look most like RA and Dec were taken. If that is wrong, give --columns.",
    );
  }
  borrowLabels(layout, above.at(-1) ?? "", row);
  // Lines above the first row are a title, unless they look like rows that are wrong.
  const isRow = (line: string): boolean =>
    fits(layout, line) ||
    (/\d[.:]\d\d.*[\s,;|][+-]?\d+[.:]\d\d/.test(line.slice(0, 500)) && !isProse(line));
  return { layout, start: firstWith(isRow), hasHeader: false };
}

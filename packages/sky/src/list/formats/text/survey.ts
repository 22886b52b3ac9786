import { InputError } from "@aeon/core";
import { axisOf } from "../../meaning/axes.ts";
import { isBlank } from "../../meaning/cells.ts";
import { labelled } from "../../meaning/labels.ts";
import { locate } from "../../meaning/locate.ts";
import type { TargetListOptions } from "../../types.ts";
import { cellsOf, DELIMITERS, splitter } from "./delimited.ts";
import { layoutByValues } from "./headerless.ts";
import { fits, isSure, type Layout, layoutsOf } from "./layout.ts";
import { COMMENT, FIGURES, mayNameCoordinates, NOTHING } from "./marks.ts";
import { headsNames, layoutOfNames } from "./names-only.ts";
import { layoutByNumbers } from "./numbered.ts";
import { givesMotion } from "./starlist.ts";
import { takeRule } from "./subheader.ts";
import { wordsIn } from "./words.ts";

/** How a text is laid out, and the first of its lines below any header, from 0. */
export interface Finding {
  layout: Layout;
  start: number;
  hasHeader: boolean;
}

const MOST_LINES_BEFORE_DATA = 1000;
/** Comments and empty lines are not counted above, since archives write hundreds. */
const MOST_LINES = 20_000;
const MOST_CHARACTERS = 2 ** 19;
const MOST_TITLE_LINES = 10;
const SAMPLE_SIZE = 200;
/** Two numbers with parts, or four whole ones in a row. */
const MAY_BE_POSITION = /\d[.:h°]\d.*[\s,;|][+-]?\d+[.:d°]\d|(?:[\s,;|]+[+-]?\d+){4}/;
/** Their labels differ, since three alike would be taken for the parts of one angle. */
const NUMBERED = labelled(Array.from({ length: 200 }, (_, at) => ({ label: `column ${at + 1}` })));

const isContent = (line: string): boolean => !NOTHING.test(line) && !COMMENT.test(line);
const mayNameRa = (label: string): boolean => labelled([{ label }]).some(axisOf);
const isPlain = ({ position }: Layout): boolean => !position?.isLoose;

/** The cells of a line, however it is divided. */
function roughCells(line: string): string[] {
  const delimiter = [...DELIMITERS.keys()].find((mark) => line.includes(mark));
  return delimiter ? cellsOf(splitter(delimiter), line) : wordsIn(line).map(({ text }) => text);
}

/**
 * Looks at the first lines of a text until it knows their layout. A line that names coordinates is the
 * header only once a row fits it: until then it may be a title that mentions RA and Dec.
 */
export class Survey {
  readonly lines: string[] = [];
  readonly #options: TargetListOptions;
  readonly #isGrid: boolean;
  /** Whether the user's numbers find the coordinates, whatever the labels. */
  readonly #isNumbered: boolean;
  #header: { at: number; layouts: [Layout, ...Layout[]]; fitting?: Layout | undefined } | undefined;
  #contentCount = 0;
  #length = 0;

  constructor(options: TargetListOptions, isGrid: boolean) {
    this.#options = options;
    this.#isGrid = isGrid;
    this.#isNumbered = locate(NUMBERED, options.columns) !== undefined;
  }

  /** Gives the layout as soon as it is known. */
  add(line: string): Finding | undefined {
    const at = this.lines.push(line) - 1;
    if (isContent(line)) this.#contentCount++;
    this.#length += line.length;
    const isLong = at >= MOST_LINES || this.#length > MOST_CHARACTERS;
    if (isLong || this.#contentCount > MOST_LINES_BEFORE_DATA) return this.conclude();
    const header = this.#header;
    if (header?.fitting) return undefined;
    if (NOTHING.test(line)) {
      for (const layout of header?.layouts ?? []) takeRule(layout, line);
      const misfit = ({ shape }: Layout): number => Number(shape !== undefined && !shape.isRuled);
      header?.layouts.sort((a, b) => misfit(a) - misfit(b));
      return undefined;
    }
    if (this.#takeHeader(line, at)) return undefined;
    if (!header || !isContent(line)) return undefined;
    header.fitting = header.layouts.find((layout) => fits(layout, line));
    // Aligned rows may yet turn out to be a starlist's.
    return header.fitting && !header.fitting.shape ? this.conclude() : undefined;
  }

  #takeHeader(line: string, at: number): boolean {
    if (this.#isNumbered || !(this.#options.columns || mayNameCoordinates(line))) return false;
    const old = this.#header;
    const [first, ...others] =
      old && FIGURES.test(line) ? [] : layoutsOf(line, this.#options, this.#isGrid);
    if (!first || (FIGURES.test(line) && (first.shape || !isSure(first)))) return false;
    if (old && isPlain(old.layouts[0])) {
      const isOldSure =
        isContent(this.lines[old.at] ?? "") && (isSure(old.layouts[0]) || !old.layouts[0].shape);
      // A comment may be the header, but a remark about coordinates must not displace one.
      if (!isPlain(first) || (isOldSure && !isContent(line))) return true;
      const isRepeat = first.table.columns.length === old.layouts[0].table.columns.length;
      if (isOldSure && isRepeat && at > old.at + 1) old.fitting = old.layouts[0];
      if (old.fitting) return true;
    }
    this.#header = { at, layouts: [first, ...others] };
    return true;
  }

  /** @throws InputError if the text is empty. */
  conclude(): Finding {
    const content = this.lines.filter(isContent);
    const sample = content.slice(0, SAMPLE_SIZE);
    if (this.#isNumbered) return this.#byNumbers(sample) ?? this.#unknown();
    const header = this.#header;
    if (!header) return this.#byValues(sample) ?? this.#unknown();

    const layout = header.fitting ?? header.layouts[0];
    const below = this.lines
      .slice(header.at + 1)
      .filter(isContent)
      .slice(0, SAMPLE_SIZE);
    const isFirm = isSure(layout) && isContent(this.lines[header.at] ?? "");
    const holds = header.fitting
      ? !(layout.shape && below.some(givesMotion))
      : isFirm && below.some((line) => cellsOf(layout.split, line).length > 1);
    const found = { layout, start: header.at + 1, hasHeader: true };
    if (holds) return found;
    const isLikely = isPlain(layout) || !layout.shape;
    return this.#byValues(below, header.at + 1) ?? (isLikely ? found : this.#unknown());
  }

  #byValues(sample: string[], from = 0): Finding | undefined {
    const firstRow = this.lines.findIndex(
      (line, at) => at >= from && isContent(line) && /\d\D{1,2}\d.*\d/.test(line),
    );
    if (firstRow < 0) return undefined;
    const above = this.lines.slice(0, firstRow).filter((line) => !NOTHING.test(line));
    const width = roughCells(this.lines[firstRow] ?? "").length;
    // Decimals under a header that is not understood may be anything.
    const takesDecimals =
      !above.some((line) => /galactic|ecliptic|pixel|hours?\b|radian/i.test(line)) &&
      roughCells(above.at(-1)?.replace(COMMENT, "") ?? "").length !== width &&
      above.every((line) => !isContent(line) || roughCells(line).length !== width);
    const sexagesimal = layoutByValues(sample, false);
    const layout = sexagesimal ?? (takesDecimals ? layoutByValues(sample, true) : undefined);
    if (!layout) return undefined;
    if (!sexagesimal && (this.lines[firstRow]?.match(/\d\.\d/g)?.length ?? 0) > 2) {
      this.#options.onWarning?.(
        "The list has no header, and its first two decimals were read as RA and Dec. If that is wrong, give --columns.",
      );
    }
    // Lines above the first row are a title, unless they look like rows that are wrong.
    const isRow = (line: string): boolean =>
      fits(layout, line) || /\d[.:]\d\d.*[\s,;|][+-]?\d+[.:]\d\d/.test(line.slice(0, 500));
    return {
      layout,
      start: this.lines.findIndex((line, at) => at >= from && isContent(line) && isRow(line)),
      hasHeader: false,
    };
  }

  #byNumbers(sample: string[]): Finding | undefined {
    const layout = layoutByNumbers(sample, this.#options);
    const index = layout?.position?.longitude[0].column.index;
    if (!layout || index === undefined) return undefined;
    const cellsAt = (at: number): string[] => cellsOf(layout.split, this.lines[at] ?? "");
    // pandas writes `0,1,2` for a header.
    const isRow = (line: string, at: number): boolean =>
      isContent(line) && /^\W*\d/.test(cellsAt(at)[index] ?? "") && !/^,?0,1,2/.test(line);
    const start = Math.max(this.lines.findIndex(isRow), 0);
    const width = cellsAt(start).length;
    const above = [...this.lines.keys()].filter(
      (at) => at < start && !NOTHING.test(this.lines[at] ?? "") && cellsAt(at).length === width,
    );
    // A row without a position is no header, and a title may have as many words as one.
    const labels = above.filter((at) => !isBlank(cellsAt(at)[index] ?? ""));
    const at = labels.find((at) => mayNameRa(cellsAt(at)[index] ?? "")) ?? labels[0];
    if (at === undefined) {
      const first = above.find((at) => isContent(this.lines[at] ?? ""));
      return { layout, start: first ?? start, hasHeader: false };
    }
    for (const [place, label] of cellsAt(at).entries()) {
      const column = layout.table.columns[place];
      if (column) column.label = label;
    }
    return { layout, start: at + 1, hasHeader: true };
  }

  #namesOnly(start: number): Finding {
    const remark = (this.lines[start - 1] ?? "").replace(COMMENT, "").replace(/^#+/, "");
    const row = this.lines[start] ?? "";
    const heads = (line: string): boolean => headsNames(line, this.#options, this.#isGrid);
    // The comment above the first row is its header if it has a label for each cell.
    if (heads(remark) && !heads(row) && roughCells(remark).length === roughCells(row).length)
      return { ...layoutOfNames(remark, this.#options, this.#isGrid), start };
    const below = this.lines
      .slice(start, start + MOST_TITLE_LINES)
      .findIndex((line) => isContent(line) && heads(line));
    const at = start + Math.max(below, 0);
    const found = layoutOfNames(this.lines[at] ?? "", this.#options, this.#isGrid);
    return { ...found, start: at + Number(found.hasHeader) };
  }

  /** Takes the first line for the labels, so that the interpreter can say what is missing. */
  #unknown(): Finding {
    const first = this.lines.findIndex(isContent);
    const start = first < 0 ? this.lines.findIndex((line) => !NOTHING.test(line)) : first;
    if (start < 0) throw new InputError("The list is empty.");
    if (this.#options.takesNames) return this.#namesOnly(start);
    const columns = roughCells(this.lines[start] ?? "")
      .slice(0, 200)
      .map((label) => ({ label }));
    const content = this.lines.filter(isContent).map((line) => line.slice(0, 500));
    const hasOnlyNames = content.every(
      (line) => /\p{L}/u.test(line) && !MAY_BE_POSITION.test(line),
    );
    return {
      layout: {
        table: { format: "text", columns, isUnknown: true, hasOnlyNames },
        position: undefined,
        split: roughCells,
      },
      start,
      hasHeader: false,
    };
  }
}

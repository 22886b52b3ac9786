import { InputError } from "@aeon/core";
import type { TargetListOptions } from "../../types.ts";
import { noteSpacedAngles } from "./aligned.ts";
import { cellsOf } from "./delimited.ts";
import { findByValues } from "./headerless.ts";
import {
  countFitting,
  type Finding,
  fits,
  isPlain,
  isSure,
  type Layout,
  layoutsOf,
  mostFitting,
} from "./layout.ts";
import { FIGURES, isContent, mayNameCoordinates, NOTHING } from "./marks.ts";
import { findNamesAbove } from "./name-above.ts";
import { findNamesOnly } from "./names-only.ts";
import { findByNumbers, isNumbered } from "./numbered.ts";
import { oneWordPairIn } from "./one-word.ts";
import { layoutUnder, legendIn } from "./relabel.ts";
import { givesMotion, showsPosition } from "./starlist.ts";
import { takeRule } from "./subheader.ts";
import { roughCells } from "./ways.ts";

const MOST_LINES_BEFORE_DATA = 1000;
/** Comments and empty lines are not counted above, since archives write hundreds. */
const MOST_LINES = 20_000;
const MOST_CHARACTERS = 2 ** 19;
const ROWS_THAT_SETTLE = 3;
const SAMPLE_SIZE = 200;
/** Two numbers with parts, or four whole ones in a row. */
const MAY_BE_POSITION = /\d[.:h°]\d.*[\s,;|][+-]?\d+[.:d°]\d|(?:[\s,;|]+[+-]?\d+){4}/;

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
  /** Of the lines with a position, as far as they matter. */
  #rowCount = 0;
  #length = 0;

  constructor(options: TargetListOptions, isGrid: boolean) {
    this.#options = options;
    this.#isGrid = isGrid;
    this.#isNumbered = isNumbered(options);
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
    if (this.#rowCount < ROWS_THAT_SETTLE && isContent(line) && showsPosition(line))
      this.#rowCount++;
    if (!header || !isContent(line)) return undefined;
    header.fitting = header.layouts.find((layout) => fits(layout, line));
    // Aligned rows may yet turn out to be a starlist's.
    return header.fitting && !header.fitting.shape ? this.conclude() : undefined;
  }

  #takeHeader(line: string, at: number): boolean {
    if (this.#isNumbered || !(this.#options.columns || mayNameCoordinates(line))) return false;
    const old = this.#header;
    // Sorting may move a list's only header down among the rows. Any other line there is a remark.
    if (this.#rowCount === ROWS_THAT_SETTLE && (old || !isContent(line))) return false;
    const [first, ...others] =
      old && FIGURES.test(line) ? [] : layoutsOf(line, this.#options, this.#isGrid);
    if (!first || (FIGURES.test(line) && (first.shape || !isSure(first)))) return false;
    if (showsPosition(line)) return false;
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
    const [lines, header, options] = [this.lines, this.#header, this.#options];
    const start = header ? header.at + 1 : 0;
    const below = lines.slice(start).filter(isContent).slice(0, SAMPLE_SIZE);
    if (this.#isNumbered) return findByNumbers(lines, below, options) ?? this.#unknown();
    if (!header) {
      const found = this.#byLegend(below) ?? findNamesAbove(lines, below);
      return found ?? findByValues(lines, 0, below, options) ?? this.#unknown();
    }

    const { layouts, fitting, at } = header;
    for (const { shape } of layouts) if (shape) noteSpacedAngles(shape, below);
    const layout = (fitting?.shape && mostFitting(layouts, below)) ?? fitting ?? layouts[0];
    const found = { layout, start, hasHeader: true };
    const isStarlist = layout.shape && below.some(givesMotion);
    const count = fitting && !isStarlist ? countFitting(layout, below) : 0;
    if (fitting && !isStarlist && (!fitting.shape || 2 * count >= below.length)) return found;

    // The header explains few of the rows, so other readings get their turn.
    const labels = layout.table.columns.map(({ label }) => label);
    const relabelled = isStarlist ? undefined : layoutUnder(labels, below, options);
    if (relabelled) return { ...found, layout: relabelled };
    const isFirm = isSure(layout) && isContent(lines[at] ?? "") && !below.some(oneWordPairIn);
    if (isFirm && !fitting && below.some((line) => cellsOf(layout.split, line).length > 1))
      return found;
    const other = this.#byLegend(below) ?? findByValues(lines, start, below, options);
    if (other && countFitting(other.layout, below) > 2 * count) return other;
    return count > 0 || isPlain(layout) || !layout.shape ? found : this.#unknown();
  }

  #byLegend(sample: string[]): Finding | undefined {
    const start = this.lines.findIndex(isContent);
    const labels = legendIn(this.lines.slice(0, start));
    const layout = labels.length > 0 && layoutUnder(labels, sample, this.#options);
    return layout ? { layout, start, hasHeader: true } : undefined;
  }

  /** Takes the first line for the labels, so that the interpreter can say what is missing. */
  #unknown(): Finding {
    const first = this.lines.findIndex(isContent);
    const start = first < 0 ? this.lines.findIndex((line) => !NOTHING.test(line)) : first;
    if (start < 0) throw new InputError("The list is empty.");
    const named =
      this.#options.takesNames && findNamesOnly(this.lines, start, this.#options, this.#isGrid);
    if (named) return named;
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

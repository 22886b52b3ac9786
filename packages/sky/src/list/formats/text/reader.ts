import { InputError, quote } from "@aeon/core";
import { tableBelow } from "../../meaning/frame-notes.ts";
import { byLines, type LineReader } from "../../source/lines.ts";
import type { Reader, Row } from "../../table.ts";
import type { TargetListOptions } from "../../types.ts";
import { RowJoiner, unfinished } from "./delimited.ts";
import { isAside, isContinuation, isHeading, isOutsideBars, mayBeName } from "./headings.ts";
import { type Finding, fits, isSure, type Layout, layoutsOf } from "./layout.ts";
import { COMMENT, FIGURES, mayNameCoordinates, NOTHING } from "./marks.ts";
import { showsPosition } from "./starlist.ts";
import { takeRule, takeUnits, takeUnitsAbove } from "./subheader.ts";
import { Survey } from "./survey.ts";
import { headerJoiner } from "./wrapped-header.ts";

/** Of the comments between two rows, so many may be a header. */
const MOST_REMARKS_TRIED = 100;
/** VizieR writes several tables into one file. */
const NEW_TABLE = /^#Table\t/;

/** Reads a table with any delimiter or none, with a header or without. */
export class TextReader implements LineReader {
  readonly #options: TargetListOptions;
  /** The name of the format, if the lines are the rows of a sheet. */
  readonly #grid: string | undefined;
  readonly #survey: Survey;
  readonly #joiner = new RowJoiner((text, line, isLast) => this.#take(text, line, isLast));
  readonly #opening: RowJoiner;
  #layout: Layout | undefined;
  #hasHeader = false;
  #hasRows = false;
  #isBelowHeader = false;
  #isInOtherTable = false;
  /** Whether the rows begin at the margin. */
  #isFlush = false;
  /** Whether the header begins with a bar. */
  #isInBars = false;
  #remarksTried = 0;
  #rows: Row[] = [];
  /** Whether the text has proved to hold no coordinates, so that the rest need not be read. */
  isDone = false;

  constructor(options: TargetListOptions, grid?: string) {
    this.#options = options;
    this.#grid = grid;
    this.#survey = new Survey(options, grid !== undefined);
    this.#opening = headerJoiner(options, this.#pass.bind(this), () => !!this.#layout);
  }

  read(text: string, line: number, rows: Row[]): void {
    this.#rows = rows;
    if (this.#layout) this.#pass(text, line);
    else this.#opening.push(text, line);
  }

  #pass(text: string, line: number): void {
    if (this.isDone) return;
    if (this.#layout) this.#joiner.push(text, line);
    else this.#begin(this.#survey.add(text));
  }

  end(rows: Row[]): void {
    this.#rows = rows;
    this.#opening.end();
    if (!this.#layout) this.#begin(this.#survey.conclude());
    this.#joiner.end();
  }

  #begin(finding: Finding | undefined): void {
    if (!finding) return;
    const { layout, start, hasHeader } = finding;
    const { lines } = this.#survey;
    const above = lines.slice(0, hasHeader ? start - 1 : start);
    const firstRow = lines.findIndex(
      (text, at) => at >= start && !COMMENT.test(text) && FIGURES.test(text),
    );
    const remarks = lines
      .slice(start, firstRow < 0 ? start : firstRow)
      .filter((text) => COMMENT.test(text));
    layout.table.notes = [...above, ...remarks];
    this.#isFlush = /^\S/.test(lines[firstRow] ?? "");
    this.#isInBars = hasHeader && /^\s*\|/.test(lines[start - 1] ?? "");
    if (hasHeader) takeUnitsAbove(layout, above.at(-1) ?? "");
    this.#use(layout, hasHeader);
    if (layout.table.isUnknown) {
      this.isDone = true;
      this.#rows.push({ line: start + 1, table: layout.table, cells: [] });
      return;
    }
    for (const [at, text] of above.entries()) this.#passOver(text, at + 1, layout);
    for (const [at, text] of lines.splice(0).entries())
      if (at >= start) this.#joiner.push(text, at + 1);
  }

  /** What stands above a table is its title, unless it looks like a target. */
  #passOver(text: string, line: number, layout: Layout): void {
    if (COMMENT.test(text)) return;
    // Sorting a file moves its header down among the rows.
    if (this.#hasHeader && layout.position && fits(layout, text))
      this.#rows.push({ line, problem: `${quote(text)} stands above the header.` });
    else if (!this.#hasHeader && mayBeName(text))
      this.#options.onWarning?.(`Line ${line} has no position, so it was taken for a title.`);
  }

  #use(layout: Layout, hasHeader: boolean): void {
    layout.table.format = this.#grid ?? layout.table.format;
    this.#layout = layout;
    this.#hasHeader = hasHeader;
    this.#isBelowHeader = hasHeader;
    this.#isInOtherTable = false;
  }

  /** Lists that were joined end to end each bring their header. */
  #takeHeader(text: string, { table }: Layout): boolean {
    if (COMMENT.test(text) && ++this.#remarksTried > MOST_REMARKS_TRIED) return false;
    const labels = table.columns.map(({ label }) => label);
    if (!mayNameCoordinates(text) && !labels.every((label) => text.includes(label))) return false;
    if (showsPosition(text)) return false;
    const [layout] = layoutsOf(text, this.#options, this.#grid !== undefined);
    const own = layout?.table.columns.map(({ label }) => label);
    if (!layout || !own) return false;
    const isRepeat = own.join() === labels.join();
    const isRemark = COMMENT.test(text) && (!this.#hasHeader || own.length !== labels.length);
    const isNew = !isRemark && (isSure(layout) || this.#isInOtherTable);
    if (!isRepeat && !isNew) return false;
    if (isRepeat && !this.#hasHeader) return true;
    layout.table.notes = table.notes;
    layout.table.frame = table.frame;
    this.#use(layout, true);
    return true;
  }

  /** Lists that grew over the years may change their frame on the way. */
  #takeFrame(text: string, layout: Layout): boolean {
    // Comments above the first row are among the table's notes already.
    const table = tableBelow(layout.table, text, this.#hasRows && COMMENT.test(text));
    if (table) this.#layout = { ...layout, table };
    return table !== undefined;
  }

  #takeHeading(text: string, line: number, layout: Layout): boolean {
    const { takesNames, onWarning } = this.#options;
    if (layout.hasNamesAbove) return false;
    if (COMMENT.test(text) || !isHeading(text, takesNames) || fits(layout, text)) return false;
    onWarning?.(`Line ${line} looks like the heading of a section, so it was left out.`);
    return true;
  }

  #leaveOut(line: number): void {
    this.#options.onWarning?.(`Line ${line} looks like a remark, so it was left out.`);
  }

  /** Gives false if the row needs another line. */
  #take(text: string, line: number, isLast: boolean): boolean {
    const layout = this.#layout;
    if (!layout) return true;
    if (NOTHING.test(text)) {
      if (this.#isBelowHeader) takeRule(layout, text);
      return true;
    }
    if (this.#isBelowHeader && takeUnits(layout, text)) return true;
    if (isAside(text) && !isHeading(text) && !(layout.position && fits(layout, text))) {
      this.#leaveOut(line);
      return true;
    }
    if (!FIGURES.test(text)) {
      if (this.#takeHeader(text, layout) || this.#takeFrame(text, layout)) return true;
      if (this.#takeHeading(text, line, layout)) return true;
    }
    if (COMMENT.test(text)) {
      this.#isInOtherTable ||= NEW_TABLE.test(text);
      if (layout.position && fits(layout, text))
        this.#options.onWarning?.(
          `Line ${line} begins with ${text.trim()[0]}, so it was left out.`,
        );
      return true;
    }
    this.#isBelowHeader = false;
    this.#hasRows = true;
    this.#remarksTried = 0;
    if (this.#isInOtherTable) {
      this.#options.onWarning?.("A later table of the file has no coordinates, and is left out.");
      return true;
    }
    if (this.#isInBars && isOutsideBars(text)) {
      this.#leaveOut(line);
      return true;
    }
    try {
      const cells = layout.split(text);
      if (!cells && isLast) throw unfinished(text);
      if (cells) this.#rows.push({ line, table: layout.table, cells });
      return cells !== undefined;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Lines that fail together may each be a row.
      if (text.includes("\n")) return false;
      if (this.#isFlush && isContinuation(text)) this.#leaveOut(line);
      else this.#rows.push({ line, problem: error.message });
      return true;
    }
  }
}

export const read: Reader<string> = (text, options) => byLines(text, new TextReader(options));

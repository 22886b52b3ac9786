import { InputError, quote } from "@aeon/core";
import { CellReader } from "./cells.ts";
import { unitOf } from "./columns.ts";
import { type CsvParser, type Layout, layoutOf, unmatchedQuote } from "./layout.ts";
import type { RowReader, TargetListOptions, TargetRow } from "./types.ts";

const LONGEST_LINE = 65_536;
const MOST_LINES_BEFORE_DATA = 1000;
const MOST_LINES_IN_ROW = 20;

/** Empty rows, rules, and the fence of a code block. */
const NOTHING = /^[\s,;|"=+:_─-]*$|^```/;
/** Spreadsheets write their errors with a `#` too. */
const COMMENT = /^\s*#(?!N\/A|[A-Z/0]+[!?])/;

/** Reads a table with any delimiter. What stands above its header is a title. */
export class TableReader implements RowReader {
  readonly #Parser: CsvParser;
  readonly #options: TargetListOptions;
  readonly #cells: CellReader;
  #layout: Layout | undefined;
  /** Until a row has been read, the header may yet prove to be a title that mentions RA and Dec. */
  #proven = false;
  #hasPlainHeader = false;
  #rows: TargetRow[] = [];
  #rest = "";
  /** Lines not yet made into rows, and the number of the first. */
  #lines: string[] = [];
  #line = 1;
  /** The lines above the first header, by number. */
  readonly #title = new Map<number, string>();

  constructor(Parser: CsvParser, options: TargetListOptions) {
    this.#Parser = Parser;
    this.#options = options;
    this.#cells = new CellReader(options);
  }

  push(text: string): TargetRow[] {
    // A last CR may be half of a CRLF.
    const lines = (this.#rest + text).replace(/[\u00a0\u202f]/g, " ").split(/\r\n|\n|\r(?!$)/);
    const tooLong = lines.findIndex((line) => line.length > LONGEST_LINE);
    if (tooLong >= 0) {
      const line = this.#line + this.#lines.length + tooLong;
      throw new InputError(`Line ${line} is longer than ${LONGEST_LINE} characters.`);
    }
    this.#rest = lines.pop() ?? "";
    this.#lines = this.#lines.concat(lines);
    this.#readLines(false);
    return this.#proven ? this.#rows.splice(0) : [];
  }

  end(): TargetRow[] {
    this.#lines.push(this.#rest.replace("\r", ""));
    this.#readLines(true);
    if (!this.#layout) throw this.#noHeader();
    this.#cells.end();
    return this.#rows;
  }

  #noHeader(): InputError {
    const [firstText] = this.#title.values();
    if (firstText === undefined) return new InputError("The list is empty.");
    return new InputError(
      `No header names a right ascension and a declination. The list begins ${quote(firstText)}; put a line such as name,ra,dec above the targets.`,
    );
  }

  #readLines(atEnd: boolean): void {
    let at = 0;
    while (at < this.#lines.length) {
      const used = this.#readRow(at, atEnd);
      if (used === 0) break;
      at += used;
      if (this.#line + at <= MOST_LINES_BEFORE_DATA + 1) continue;
      if (!this.#layout) throw this.#noHeader();
      this.#proven = true;
    }
    this.#lines = this.#lines.slice(at);
    this.#line += at;
  }

  /** Gives the number of lines that it used, or 0 if the row needs more than have come. */
  #readRow(at: number, atEnd: boolean): number {
    const first = this.#lines[at] ?? "";
    const line = this.#line + at;
    if (NOTHING.test(first)) return 1;
    const layout = this.#layout;
    const isComment = COMMENT.test(first);
    if (!this.#proven && this.#takeHeader(first)) return 1;
    if (!layout) {
      this.#title.set(line, first);
      return 1;
    }

    let used = 1;
    try {
      let cells = layout.split(first);
      while (!cells) {
        const hasMore = at + used < this.#lines.length;
        if (!hasMore && !atEnd && !isComment) return 0;
        if (!hasMore || isComment || used === MOST_LINES_IN_ROW) throw unmatchedQuote(first);
        cells = layout.split(this.#lines.slice(at, at + ++used).join("\n"));
      }
      if (takeUnits(cells, layout)) return used;
      const target = this.#cells.target(cells, layout.columns, `line ${line}`);
      if (isComment) this.#options.onWarning?.(`Line ${line} begins with #, so it was left out.`);
      else this.#rows.push({ line, target });
      this.#proven ||= !isComment;
      return used;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // Lists that were joined end to end each bring their header.
      if (!this.#takeHeader(first) && !isComment) this.#rows.push({ line, problem: error.message });
      // What a stray quotation mark took in is read again, as rows of its own.
      return 1;
    }
  }

  #takeHeader(text: string): boolean {
    const layout = layoutOf(text, this.#Parser);
    if (!layout || (this.#layout && /\d[.,:]\d\d/.test(text))) return false;
    const isRepeat = layout.columns.labels.length === this.#layout?.columns.labels.length;
    // A comment may be the header, but a remark about coordinates must not displace one.
    if (COMMENT.test(text) && !isRepeat && (this.#proven || this.#hasPlainHeader)) return false;
    this.#hasPlainHeader = !COMMENT.test(text);
    this.#layout = layout;
    if (this.#proven || isRepeat) return true;
    // Sorting a file moves its header down among the rows.
    this.#rows = [...this.#title]
      .filter(([, above]) => !COMMENT.test(above) && isTarget(above, layout))
      .map(([line, above]) => ({ line, problem: `${quote(above)} stands above the header.` }));
    return true;
  }
}

function isTarget(row: string, { split, columns }: Layout): boolean {
  try {
    return Boolean(new CellReader({}).target(split(row) ?? [], columns, ""));
  } catch {
    return false;
  }
}

/** Reads a row such as `deg deg` below the header, if it is one. */
function takeUnits(cells: string[], { columns }: Layout): boolean {
  const angles = [...columns.ra, ...columns.dec];
  const words = angles.map(({ index }) => cells[index] ?? "");
  if (!words.every((word) => /[\p{L}°]/u.test(word) && unitOf(word) !== null)) return false;
  for (const column of angles) column.unit ??= unitOf(cells[column.index] ?? "") ?? undefined;
  return true;
}

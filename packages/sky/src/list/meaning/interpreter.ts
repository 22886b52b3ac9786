import { InputError } from "@aeon/core";
import type { Row, Table } from "../table.ts";
import type { TargetListOptions, TargetRow } from "../types.ts";
import { BY_HAND, checkRoles, listLabels } from "./choices.ts";
import { describeFrame } from "./frames.ts";
import { labelled } from "./labels.ts";
import { isNameLabel } from "./names.ts";
import { Reading } from "./reading.ts";
import { chosenFrame } from "./row-frame.ts";
import { sampleOf } from "./sample.ts";

/** A list whose first rows all fail is refused whole, so that junk takes no time. */
const MOST_PROBLEMS_FIRST = 10_000;
const BY_NAME =
  "To look up its names, give --resolve. If it does have coordinates, point to them with --columns name=…,ra=…,dec=….";

/** Turns the rows of any tables into targets. */
export class Interpreter {
  readonly #options: TargetListOptions;
  readonly #describeFormat: (format: string) => string;
  readonly #readings = new WeakMap<Table, Reading | InputError>();
  /** Tables without coordinates. Workbooks and VOTables often have some beside the list. */
  readonly #passedOver: Table[] = [];
  #first: readonly Row[] = [];
  #latest: { table?: Table; frame?: string } = {};
  #firstProblem: string | undefined;
  #largestUnmarkedDeg = -1;
  #largestDecDeg = 0;
  #targets = 0;
  #rows = 0;

  /** @throws InputError for options that make no sense. */
  constructor(options: TargetListOptions, describeFormat: (format: string) => string) {
    checkRoles(options.columns ?? {});
    chosenFrame(options.frame);
    this.#options = options;
    this.#describeFormat = describeFormat;
  }

  /** Takes the first rows as a sample, before any is read. */
  preview(first: readonly Row[]): void {
    this.#first = first;
  }

  /**
   * Undefined for a row of a table that is passed over.
   * @throws InputError if the list as a whole cannot be read.
   */
  read(row: Row): TargetRow | undefined {
    const result = row.problem === undefined ? this.#interpret(row) : row;
    if (!result) return undefined;
    this.#rows++;
    if (result.problem === undefined || "name" in result) this.#targets++;
    else this.#firstProblem ??= `Line ${result.line}: ${result.problem}`;
    if (this.#targets > 0 || this.#rows <= MOST_PROBLEMS_FIRST) return result;
    throw new InputError(
      `None of the first ${MOST_PROBLEMS_FIRST} rows can be read. ${this.#firstProblem}`,
    );
  }

  /** @throws InputError if no table had coordinates. */
  end(): void {
    const { onWarning } = this.#options;
    for (const table of this.#passedOver) {
      if (this.#rows === 0) throw new InputError(this.#noPlaces(table));
      onWarning?.(
        `The table with ${listLabels(table.columns)} has no coordinates, and is left out.`,
      );
    }
    if (this.#largestUnmarkedDeg <= 0 || this.#largestUnmarkedDeg > 24) return;
    onWarning?.(
      "Every right ascension is a decimal of at most 24, and was read as degrees. Give --ra-unit hours if they are hours, or --ra-unit deg if not.",
    );
    if (
      this.#targets < 3 ||
      this.#largestUnmarkedDeg > 2 * Math.PI ||
      this.#largestDecDeg > Math.PI / 2
    )
      return;
    onWarning?.(
      "Both angles could also be radians. If so, give --columns ra=LABEL:rad,dec=LABEL:rad.",
    );
  }

  #noPlaces({ columns, isRecord, isUnknown, hasOnlyNames }: Table): string {
    const chosen = Object.entries(this.#options.columns ?? {}).map((pair) => pair.join("="));
    const labels = listLabels(columns);
    if (chosen.length > 0) return `--columns ${chosen} finds no coordinates among ${labels}.`;
    const isNamed = isUnknown ? hasOnlyNames : labelled(columns).some(isNameLabel);
    const advice = isNamed && !this.#options.takesNames ? BY_NAME : BY_HAND;
    if (isRecord) return `The keys ${labels} hold neither ra and dec nor an orbit. ${advice}`;
    if (advice === BY_NAME)
      return `No coordinates were found. The list begins with ${labels}. ${advice}`;
    return `No header names a right ascension and a declination. The list begins with ${labels}. ${BY_HAND}`;
  }

  #isList({ hasPlaces, hasNames }: Reading): boolean {
    return hasPlaces || (hasNames && this.#options.takesNames === true);
  }

  #readingOf(table: Table): Reading | InputError {
    let reading = this.#readings.get(table);
    if (reading) return reading;
    try {
      reading = new Reading(table, sampleOf(table, this.#first), this.#options);
      if (!this.#isList(reading) && table.isRecord) throw new InputError(this.#noPlaces(table));
      if (!this.#isList(reading)) this.#passedOver.push(table);
    } catch (error) {
      if (!(error instanceof InputError && table.isRecord)) throw error;
      reading = error;
    }
    const doubt = reading instanceof Reading && reading.stars?.doubt;
    if (doubt) throw new InputError(doubt);
    this.#readings.set(table, reading);
    return reading;
  }

  /** Whether the latest row has another table or frame than the one before it. */
  #isNews(table: Table, { stars }: Reading): boolean {
    const before = this.#latest;
    this.#latest = { table, frame: describeFrame(stars?.frame ?? {}) };
    return table !== before.table || this.#latest.frame !== before.frame;
  }

  #interpret({ line, table, cells }: Extract<Row, { table: Table }>): TargetRow | undefined {
    const reading = this.#readingOf(table);
    if (!(reading instanceof Reading)) return { line, problem: reading.message };
    if (!this.#isList(reading)) return undefined;
    try {
      const lone = this.#options.takesNames && reading.loneName(cells);
      if (lone)
        return {
          line,
          problem: `${lone} has no coordinates.`,
          name: lone,
          ...reading.brightness(cells),
        };
      const name =
        reading.name(cells) || (table.isRecord ? `target ${this.#rows + 1}` : `line ${line}`);
      const target = reading.target(cells, name);
      const unmarkedDeg = reading.stars?.largestUnsettledDeg ?? -1;
      this.#largestUnmarkedDeg = Math.max(this.#largestUnmarkedDeg, unmarkedDeg);
      if (target.kind === "sidereal")
        this.#largestDecDeg = Math.max(this.#largestDecDeg, Math.abs(target.decDeg));
      if (this.#options.onLayout && this.#isNews(table, reading)) {
        const format = this.#describeFormat(table.format);
        this.#options.onLayout({ format, ...reading.describe(cells, target) });
      }
      return { line, target };
    } catch (error) {
      if (error instanceof InputError) return { line, problem: error.message };
      throw error;
    }
  }
}

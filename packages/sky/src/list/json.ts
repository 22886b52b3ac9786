import { InputError, isRecord, orbitalTarget, quote, type Target } from "@aeon/core";
import { CellReader, cleanName } from "./cells.ts";
import { type Columns, columnsOf } from "./columns.ts";
import type { RowReader, TargetListOptions, TargetRow } from "./types.ts";

const MOST_DEPTH = 64;
const LONGEST_OBJECT = 4 * 2 ** 20;

function toOrbital(item: Record<string, unknown>, name: string): Target {
  const number = (key: string): number => {
    const value = item[key];
    if (typeof value === "number") return value;
    throw new InputError(
      `The orbit of ${quote(name)} needs a number for ${key}, not ${quote(value)}.`,
    );
  };
  const isComet = item.form === "comet" || !("semiMajorAxisAu" in item);
  return orbitalTarget({
    name,
    epochMjdTt: number("epochMjdTt"),
    eccentricity: number("eccentricity"),
    inclinationDeg: number("inclinationDeg"),
    ascendingNodeDeg: number("ascendingNodeDeg"),
    argPerihelionDeg: number("argPerihelionDeg"),
    ...(isComet
      ? { perihelionAu: number("perihelionAu"), perihelionMjdTt: number("perihelionMjdTt") }
      : { semiMajorAxisAu: number("semiMajorAxisAu"), meanAnomalyDeg: number("meanAnomalyDeg") }),
  });
}

/** Quotes whole numbers that a double would round, as it would the ids of Gaia and Rubin. */
function keepLongIds(text: string): string {
  return text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-\d.eE+]+/g, (token) =>
    /^\d{16,}$/.test(token) ? `"${token}"` : token,
  );
}

/** The object, or words for what is wrong with it. */
function parseObject(text: string, keyCount: number): Record<string, unknown> | string {
  try {
    const item = JSON.parse(keepLongIds(text.replaceAll("\u00a0", " ")));
    return Object.keys(item).length < keyCount ? "gives a key twice." : item;
  } catch {
    return "is not valid. JSON takes straight double quotes, and no comment, NaN or trailing comma.";
  }
}

function cellOf(value: unknown): string {
  return typeof value === "object" && value !== null ? quote(value) : String(value ?? "").trim();
}

/**
 * Reads a JSON array of objects, or objects one after another, as they arrive. It finds where each
 * object ends and leaves its inside to `JSON.parse`, so that every target keeps its line.
 */
export class JsonReader implements RowReader {
  readonly #cells: CellReader;
  #line = 1;
  #last = "";
  #inArray = false;
  /** Between objects, a comment or the fence of a code block runs to the end of its line. */
  #remarkLine = 0;
  #inString = false;
  #escaped = false;
  #depth = 0;
  /** The object being read: its text so far, its first line, and how many keys it has shown. */
  #object = { text: "", line: 1, keys: 0 };
  #count = 0;
  #known: { keys: string; columns: Columns | undefined } | undefined;

  constructor(options: TargetListOptions) {
    this.#cells = new CellReader(options);
  }

  *push(text: string): Iterable<TargetRow> {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const mark = text.charAt(at);
      if (mark === "\r" || (mark === "\n" && this.#last !== "\r")) this.#line++;
      this.#last = mark;
      if (this.#depth === 0) {
        if (this.#opensObject(text, at)) from = at;
      } else if (this.#closesObject(mark)) {
        this.#object.text += text.slice(from, at + 1);
        yield* this.#readObject();
      }
    }
    if (this.#depth > 0) this.#object.text += text.slice(from);
    if (this.#object.text.length > LONGEST_OBJECT) {
      throw new InputError(
        `The object at line ${this.#object.line} is over 4 MiB. Give a bare array of targets.`,
      );
    }
  }

  end(): TargetRow[] {
    if (this.#depth > 0 || this.#inArray) {
      throw new InputError(
        `The JSON stops before its end, at line ${this.#line}. Was the file cut short?`,
      );
    }
    this.#cells.end();
    return [];
  }

  #opensObject(text: string, at: number): boolean {
    const mark = text.charAt(at);
    if (mark === "`" || (mark === "/" && text[at + 1] !== "*")) this.#remarkLine = this.#line;
    if (this.#remarkLine === this.#line) return false;
    if (mark === "{") {
      this.#depth = 1;
      this.#object = { text: "", line: this.#line, keys: 0 };
    } else if (mark === (this.#inArray ? "]" : "[")) {
      this.#inArray = !this.#inArray;
    } else if (!/[\s,]/.test(mark)) {
      const found = quote(text.slice(at, at + 20).split(/[\r\n]/)[0]);
      throw new InputError(
        `Line ${this.#line} has ${found} where the JSON object of a target should begin.`,
      );
    }
    return mark === "{";
  }

  #closesObject(mark: string): boolean {
    if (this.#inString) {
      this.#inString = this.#escaped || mark !== '"';
      this.#escaped = !this.#escaped && mark === "\\";
    } else if (mark === '"') this.#inString = true;
    else if (mark === ":" && this.#depth === 1) this.#object.keys++;
    else if (mark === "}" || mark === "]") this.#depth--;
    else if ((mark === "{" || mark === "[") && ++this.#depth > MOST_DEPTH) {
      throw new InputError(
        `At line ${this.#line} the JSON is nested more than ${MOST_DEPTH} levels deep.`,
      );
    }
    return this.#depth === 0;
  }

  *#readObject(): Iterable<TargetRow> {
    const { text, line, keys } = this.#object;
    const item = parseObject(text, keys);
    if (typeof item === "string") {
      const shown = text.slice(0, 400).replace(/\s+/g, " ").replaceAll('"', "'");
      yield { line, problem: `${quote(shown)} ${item}` };
    } else if (Array.isArray(item.targets)) {
      for (const [index, inner] of item.targets.entries()) {
        yield this.#readItem(inner, line, `targets[${index}]: `);
      }
    } else yield this.#readItem(item, line, "");
  }

  #readItem(item: unknown, line: number, place: string): TargetRow {
    try {
      return { line, target: this.#toTarget(item, `target ${++this.#count}`) };
    } catch (error) {
      if (error instanceof InputError) return { line, problem: place + error.message };
      throw error;
    }
  }

  #toTarget(item: unknown, fallbackName: string): Target {
    if (!isRecord(item)) throw new InputError(`A target must be an object, not ${quote(item)}.`);
    const labels = Object.keys(item);
    const keys = JSON.stringify(labels);
    if (this.#known?.keys !== keys) this.#known = { keys, columns: columnsOf(labels) };
    const { columns } = this.#known;
    if (columns) return this.#cells.target(Object.values(item).map(cellOf), columns, fallbackName);
    if ("eccentricity" in item)
      return toOrbital(item, cleanName(cellOf(item.name)) || fallbackName);
    throw new InputError(
      `The keys ${quote(labels.join(", "))} hold neither ra and dec nor an orbit.`,
    );
  }
}

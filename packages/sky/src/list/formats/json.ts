import { InputError, isRecord, quote } from "@aeon/core";
import type { Reader, Row, Table } from "../table.ts";
import { Records } from "./records.ts";
import { declaredColumns, rowOf } from "./shapes.ts";

const MOST_DEPTH = 64;
const LONGEST_OBJECT = 4 * 2 ** 20;
const LONGEST_HEAD = 2 ** 19;

/** A string, a number, a word for no number, or a comma before a closing bracket. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?Infinity|NaN|[-\d.eE+]+|,(?=\s*[\]}])/g;

/**
 * Quotes whole numbers that a double would round, as it would the ids of Gaia and Rubin. Takes out the
 * `NaN` that Python writes, and the trailing commas that people leave.
 */
const mended = (text: string): string =>
  text.replace(TOKEN, (token) => {
    if (/^\d{16,}$/.test(token)) return `"${token}"`;
    return /^-?[IN]/.test(token) ? "null" : token.replace(/^,/, "");
  });

/** The value, or undefined if the text is not JSON. */
export function parse(text: string): unknown {
  try {
    const needsMending = /\d{16}|NaN|Infinity|,\s*[\]}]/.test(text);
    return JSON.parse((needsMending ? mended(text) : text).replaceAll("\u00a0", " "));
  } catch {
    return undefined;
  }
}

function problemWith(text: string, words: string): string {
  return `${quote(text.slice(0, 400).replace(/\s+/g, " ").replaceAll('"', "'"))} ${words}`;
}

/**
 * Reads a JSON array of objects, objects one after another, or the rows of a TAP service's reply, as
 * they arrive. It finds where each ends and leaves its inside to `JSON.parse`, so that each keeps its line.
 */
class JsonReader {
  readonly #records: Records;
  #line = 1;
  #last = "";
  #inArray = false;
  /** Between objects, a comment or the fence of a code block runs to the end of its line. */
  #remarkLine = 0;
  #inString = false;
  #escaped = false;
  #depth = 0;
  /** The value being read: its text so far, its first line, and how many keys it has shown. */
  #value = { text: "", line: 1, keys: 0, tried: 0, isRest: false };
  /** Set while the values are the rows of a `data` array. */
  #table: Table | undefined;

  constructor(records: Records) {
    this.#records = records;
  }

  *push(text: string): Iterable<Row> {
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const mark = text.charAt(at);
      if (mark === "\r" || (mark === "\n" && this.#last !== "\r")) this.#line++;
      this.#last = mark;
      if (this.#depth === 0) {
        if (this.#opens(text, at)) from = at;
      } else if (mark === "[" && this.#isAtNewKey() && this.#opensRows(text.slice(from, at))) {
        this.#depth = 0;
      } else if (this.#closes(mark)) {
        this.#value.text += text.slice(from, at + 1);
        if (!this.#value.isRest) yield* this.#readValue();
      }
    }
    if (this.#depth > 0) this.#value.text += text.slice(from);
    if (this.#value.text.length > LONGEST_OBJECT) {
      throw new InputError(
        `The object at line ${this.#value.line} is over 4 MiB. Give a bare array of targets.`,
      );
    }
  }

  end(): void {
    if (this.#depth > 0 || this.#inArray || this.#table) {
      throw new InputError(
        `The JSON stops before its end, at line ${this.#line}. Was the file cut short?`,
      );
    }
  }

  /** True once for each of an object's first keys. */
  #isAtNewKey(): boolean {
    const value = this.#value;
    if (this.#depth > 1 || this.#inString || value.keys === value.tried || value.keys > 20)
      return false;
    value.tried = value.keys;
    return true;
  }

  /** Whether the object so far has declared its columns, and now comes to its `data`. */
  #opensRows(more: string): boolean {
    const head = this.#value.text + more;
    if (this.#table || head.length > LONGEST_HEAD || !/"data"\s*:\s*$/.test(head.slice(-100)))
      return false;
    const declaration = parse(`${head}[]}`);
    const columns = isRecord(declaration) ? declaredColumns(declaration) : undefined;
    this.#table = columns && { format: "JSON", columns };
    return columns !== undefined;
  }

  #opens(text: string, at: number): boolean {
    const mark = text.charAt(at);
    if (mark === "`" || (mark === "/" && text[at + 1] !== "*")) this.#remarkLine = this.#line;
    if (this.#remarkLine === this.#line || /[\s,]/.test(mark)) return false;
    if (mark === "{" || (this.#table && (mark === "[" || mark === "]"))) {
      // After the last row, the rest of the object around them is passed over.
      this.#value = { text: "", line: this.#line, keys: 0, tried: 0, isRest: mark === "]" };
      if (mark === "]") this.#table = undefined;
      this.#depth = 1;
      return true;
    }
    if (mark !== (this.#inArray ? "]" : "[")) {
      const found = quote(text.slice(at, at + 20).split(/[\r\n]/)[0]);
      throw new InputError(
        `Line ${this.#line} has ${found} where the JSON object of a target should begin.`,
      );
    }
    this.#inArray = !this.#inArray;
    return false;
  }

  #closes(mark: string): boolean {
    if (this.#inString) {
      this.#inString = this.#escaped || mark !== '"';
      this.#escaped = !this.#escaped && mark === "\\";
    } else if (mark === '"') this.#inString = true;
    else if (mark === ":" && this.#depth === 1) this.#value.keys++;
    else if (mark === "}" || mark === "]") this.#depth--;
    else if ((mark === "{" || mark === "[") && ++this.#depth > MOST_DEPTH) {
      throw new InputError(
        `At line ${this.#line} the JSON is nested more than ${MOST_DEPTH} levels deep.`,
      );
    }
    return this.#depth === 0;
  }

  #readValue(): Iterable<Row> {
    const { text, line, keys } = this.#value;
    const value = parse(text);
    if (value === undefined) {
      const rule = "JSON takes straight double quotes, and no comments.";
      return [{ line, problem: problemWith(text, `is not valid. ${rule}`) }];
    }
    if (this.#table) return [rowOf(this.#table, value, line)];
    if (isRecord(value) && Object.keys(value).length < keys)
      return [{ line, problem: problemWith(text, "gives a key twice.") }];
    return this.#records.rowsIn(value, line);
  }
}

export const read: Reader<string> = async function* (pieces, options) {
  const reader = new JsonReader(new Records("JSON", options));
  for await (const piece of pieces) yield reader.push(piece);
  reader.end();
};

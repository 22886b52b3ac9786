import { quote } from "@aeon/core";
import { Outline } from "./outline.ts";
import type { Parsed, Refuse } from "./parsed.ts";

/** Pasting from a web page leaves no-break spaces. */
const BLANKS = /[ \t\r\n\u00a0]*/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
// biome-ignore lint/suspicious/noControlCharactersInRegex: JSON forbids these in a string
const PLAIN_STRING = /"[^"\\\x00-\x1f]*"/y;
const STRING_STOP = /["\\\r\n]/g;
const LITERAL = /(?:-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null)(?![\w.])/y;
const TOKEN = /"[^"\r\n]*"?|[^\s"[\]{}:,]+|./y;
const WORDS = new Map([
  ["true", true],
  ["false", false],
  ["null", null],
]);

/**
 * Reads JSON with comments and trailing commas, and stops at the first fault. The libraries for
 * this read on to the end and keep an object for each token, which takes a gigabyte for 16 MiB.
 */
class Reader {
  readonly outline: Outline;
  readonly #text: string;
  readonly #refuse: Refuse;
  #at = 0;

  constructor(text: string, refuse: Refuse) {
    this.#text = text;
    this.#refuse = refuse;
    this.outline = new Outline("JSON", text, refuse);
  }

  document(): unknown {
    if (this.#next() === "") this.#refuse(0, "There is no JSON value.");
    const value = this.#item();
    return this.#next() === "" ? value : this.#fail("end of file expected", false);
  }

  /** Moves past what a sticky pattern matches here, and tells whether it does. */
  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    if (!pattern.test(this.#text)) return false;
    this.#at = pattern.lastIndex;
    return true;
  }

  /** Moves to the next character that is no blank and in no comment, and gives it. */
  #next(): string {
    for (;;) {
      const found = this.#text.charAt(this.#at);
      if (found > " " && found <= "~" && found !== "/") return found;
      const start = this.#at;
      if (this.#text.startsWith("/*", start)) {
        const end = this.#text.indexOf("*/", start + 2);
        this.#at = end < 0 ? this.#stopsShort() : end + 2;
      } else this.#skip(found === "/" ? LINE_COMMENT : BLANKS);
      if (this.#at === start) return found;
    }
  }

  #item(): unknown {
    this.outline.add(this.#at);
    return this.#value();
  }

  #value(): unknown {
    const first = this.#next();
    if (first === '"') return this.#string();
    if (first === "[") {
      const list: unknown[] = [];
      this.#members("]", () => list.push(this.#item()));
      // A list that grew keeps room for sixteen more.
      return list.length < 16 ? list.slice() : list;
    }
    if (first === "{") {
      const object: Record<string, unknown> = {};
      this.#members("}", () => this.#readInto(object));
      return object;
    }
    const start = this.#at;
    if (!this.#skip(LITERAL)) this.#fail("value expected");
    const literal = this.#text.slice(start, this.#at);
    return first > "9" ? WORDS.get(literal) : Number(literal);
  }

  #members(closer: string, read: () => void): void {
    this.outline.open(this.#at++);
    while (this.#next() !== closer) {
      read();
      const after = this.#next();
      if (after === ",") this.#at++;
      else if (after !== closer) this.#fail("comma expected");
    }
    this.#at++;
    this.outline.close();
  }

  #readInto(object: Record<string, unknown>): void {
    const start = this.#at;
    if (this.#next() !== '"') this.#fail("property name expected");
    const key = this.#string();
    this.outline.add(start, key);
    if (this.#next() !== ":") this.#fail("colon expected");
    this.#at++;
    const value = this.#value();
    if (key !== "__proto__") object[key] = value;
    else
      Object.defineProperty(object, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
  }

  #string(): string {
    const start = this.#at;
    if (this.#skip(PLAIN_STRING)) return this.#text.slice(start + 1, this.#at - 1);
    let stop = "\\";
    for (let from = start + 1; stop === "\\"; from = STRING_STOP.lastIndex + 1) {
      STRING_STOP.lastIndex = from;
      if (!STRING_STOP.test(this.#text)) this.#stopsShort();
      stop = this.#text.charAt(STRING_STOP.lastIndex - 1);
    }
    if (stop !== '"') this.#fail("unexpected end of string");
    try {
      const value: string = JSON.parse(this.#text.slice(start, STRING_STOP.lastIndex));
      this.#at = STRING_STOP.lastIndex;
      return value;
    } catch {
      return this.#fail("invalid escape or control character", false);
    }
  }

  #stopsShort(): never {
    return this.#refuse(this.#at, "The JSON stops before its end. Was the file cut short?");
  }

  /** @param mayBeCut - Whether a fault in the last token means that the rest is missing. */
  #fail(problem: string, mayBeCut = true): never {
    const start = this.#at;
    this.#skip(TOKEN);
    const found = this.#text.slice(start, this.#at);
    const isLast = this.#at >= this.#text.trimEnd().length;
    this.#at = start;
    if (mayBeCut && isLast && found !== "]" && found !== "}") this.#stopsShort();
    if (/^['‘’“”]/.test(found)) {
      this.#refuse(start, `JSON needs straight double quotes, but has ${found.slice(0, 80)}.`);
    }
    return this.#refuse(start, `This is not valid JSON: ${problem} at ${quote(found)}.`);
  }
}

export function parse(text: string, refuse: Refuse): Parsed {
  const reader = new Reader(text, refuse);
  return { value: reader.document(), offsetOf: reader.outline.offsetOf };
}

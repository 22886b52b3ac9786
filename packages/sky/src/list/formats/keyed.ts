import { quote } from "@aeon/core";
import { byLines, type LineReader } from "../source/lines.ts";
import type { Reader, Row, Table } from "../table.ts";
import type { TargetListOptions } from "../types.ts";
import { COMMENT } from "./text/marks.ts";
import { pairIn } from "./text/pair.ts";

// Lists that put a keyword before each value: a telescope's schedule (`source M42 ra … dec …`),
// `key: value` lines that repeat, INI and TOML, and the blocks in braces of Celestia and SpaceEngine.

const LONGEST_LINE = 2000;
const MOST_NOTES = 100;
const NAME_KEY = "source|name|target|object|star";
const VALUE_KEY = "ra|dec|coordinates|position|equinox|epoch|frame|pmra|pmdec";
const NAME = new RegExp(
  String.raw`^(?:${NAME_KEY})[\s:=]+(?:'([^']*)'|"([^"]*)"|(.*?)(?=[\s,](?:${VALUE_KEY})[\s:=]|$))`,
  "i",
);
const STARTS_WITH_KEY = new RegExp(String.raw`^(?:${VALUE_KEY})[\s:=]`, "i");
/** A value goes on for as long as its words are numbers. */
const VALUES = new RegExp(
  String.raw`(?<![^\s,])(${VALUE_KEY})[\s:=]+("[^"]*"|'[^']*'|\S+(?:\s+[+−-]?\d\S*)*)|(?<!\S)(?:"[^"]*"|'[^']*')`,
  "gi",
);
const SECTION = /^\[(?:\[[\w.]+\]|(?:targets?[. ])?"?([^[\]"]+)"?)\]$/;
const TITLE = /^[^:={}]{1,40}$/;
const FRAME_KEYS = ["equinox", "epoch", "frame"];
/** Both programs give these in hours. For stars, one takes hours and the other degrees. */
const DEEP_SKY = /^(?:\d+ +)?(?:Galaxy|Nebula|Cluster|OpenCluster|Globular)\b/;

class KeyedReader implements LineReader {
  readonly #options: TargetListOptions;
  readonly #tables = new Map<string, Table>();
  readonly #values = new Map<string, string>();
  readonly #notes: string[] = [];
  #line = 0;
  /** The line before a brace, which names the block. */
  #opener = { text: "", line: 0 };
  /** The title of a section, which names a target that has no other name. */
  #section = "";
  /** The latest line without a keyword, which names an RA right below it. */
  #title: { text: string; line: number } | undefined;
  #depth = 0;
  #isInHours = false;
  #isAfterGap = false;
  /** What an earlier target gave, if that was not J2000. */
  #oldFrame: string | undefined;
  /** SIMBAD repeats the script and its log above the data. */
  #isInLog = false;

  constructor(options: TargetListOptions) {
    this.#options = options;
  }

  read(whole: string, line: number, rows: Row[]): void {
    const section = /^::(\w+)::::/.exec(whole)?.[1];
    if (section) this.#isInLog = section !== "data";
    if (section === "error") this.#options.onWarning?.(`SIMBAD reports errors at line ${line}.`);
    if (section || this.#isInLog) return;
    const text = whole
      .slice(0, LONGEST_LINE)
      .replace(/\s(?:#|\/\/).*/, "")
      // Subaru's files define each target as a variable.
      .replace(/^\w+=(?=OBJECT=)/, "")
      .trim();
    if (text === "") this.#isAfterGap = true;
    else if (!COMMENT.test(text)) this.#take(text, line, rows);
    else if (this.#line === 0 && this.#notes.length < MOST_NOTES) this.#notes.push(text);
  }

  end(rows: Row[]): void {
    if (this.#section && this.#values.size > 0) this.#values.set("key", this.#section);
    if (this.#values.size > 0) rows.push(this.#row());
    this.#values.clear();
    this.#isInHours = false;
  }

  #take(text: string, line: number, rows: Row[]): void {
    if (text !== "{") this.#opener = { text, line };
    if (text.endsWith("{")) {
      if (this.#depth++ === 0) this.#open(rows);
      return;
    }
    const section = SECTION.exec(text);
    if (section) {
      this.end(rows);
      this.#section = section[1] ?? "";
      return;
    }
    if (text === "}") this.#depth = Math.max(this.#depth - 1, 0);
    // A sky model names each source inside its braces, and may give it several positions.
    if (this.#depth === 1) this.#section = /^name\s+"(.*)"$/.exec(text)?.[1] ?? this.#section;
    // `Star "Vega"` is followed by a brace, which gives it its name.
    const named = this.#depth > 0 || /^Star\s+"[^"]*"$/.test(text) ? null : NAME.exec(text);
    if (named) {
      if (this.#isAfterGap && this.#values.has("ra")) this.end(rows);
      this.#set("name", named[1] ?? named[2] ?? named[3] ?? "", line, rows);
    }
    if (named || STARTS_WITH_KEY.test(text)) {
      for (const [, key, value = ""] of text.slice(named?.[0].length).matchAll(VALUES)) {
        if (key) this.#set(key.toLowerCase(), value.replace(/^(["'])(.*)\1$/, "$2"), line, rows);
      }
    } else if (this.#depth === 0 && (/\bra[\s:=]+\d/i.test(text) || pairIn(text)?.hasSeconds)) {
      rows.push({ line, problem: `${quote(text)} does not begin with a keyword such as source.` });
    } else if (this.#depth === 0 && TITLE.test(text)) this.#title = { text, line };
  }

  #open(rows: Row[]): void {
    const { text, line } = this.#opener;
    this.end(rows);
    this.#section = "";
    // Other names follow the first.
    this.#set("name", /"([^":/]*)/.exec(text)?.[1] ?? /\d+/.exec(text)?.[0] ?? "", line, rows);
    this.#isInHours = DEEP_SKY.test(text);
  }

  #set(key: string, value: string, line: number, rows: Row[]): void {
    if (this.#values.has(key)) this.end(rows);
    if (this.#values.size === 0) this.#line = line;
    if (key === "ra" && this.#title?.line === line - 1) this.#values.set("key", this.#title.text);
    this.#values.set(key, value.trim().replace(/,$/, ""));
    this.#isAfterGap = false;
  }

  #row(): Row {
    const line = this.#line;
    const frames = FRAME_KEYS.flatMap((key) => this.#values.get(key) ?? []);
    // In some programs a keyword holds until it is given again, and in others it does not.
    if (frames.length === 0 && this.#oldFrame) {
      const problem = `This target has no equinox, but an earlier one has ${quote(this.#oldFrame)}. Give each its own.`;
      return { line, problem };
    }
    this.#oldFrame = frames.find((frame) => !/2000|icrs|fk5/i.test(frame));
    const labels = [...this.#values.keys()].sort();
    const id = `${labels} ${this.#isInHours}`;
    const unitOf = (label: string) => (label === "ra" && this.#isInHours ? "hours" : undefined);
    const table = this.#tables.get(id) ?? {
      format: "text with keywords",
      columns: labels.map((label) => ({ label, unit: unitOf(label) })),
      notes: this.#notes,
      isRecord: true,
    };
    this.#tables.set(id, table);
    return { line, table, cells: labels.map((label) => this.#values.get(label) ?? "") };
  }
}

export const read: Reader<string> = (pieces, options) => byLines(pieces, new KeyedReader(options));

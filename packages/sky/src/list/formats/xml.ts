import { InputError, quote } from "@aeon/core";
import { type Place, scanXml, type XmlListener } from "@aeon/core/xml";
import { MOST_COLUMNS, type Reader, type Row } from "../table.ts";
import type { TargetListOptions } from "../types.ts";
import { Records } from "./records.ts";
import { TextReader } from "./text/reader.ts";

// XML in a program's own form, where a target is an element with its values in attributes or children.

type Values = Map<string, string>;

interface Element {
  tag: string;
  line: number;
  values: Values;
  /** The values of a child that has a position and no name. */
  place?: Values | undefined;
  /** Whether targets stand inside it. */
  isList?: boolean;
}

const AXIS = /^(?:ra|dec|right.?ascension|declination)$/i;
const NAME = /^(?:(?:target|object|source)_?)?name$|^designation$/i;
/** These hold for all that stands inside their element. */
const FRAME = /^(?:equinox|frame|coordsys|radesys)$/i;
/** Astrores may number the characters of each column, below the header. */
const RULER = /^1234567[\d |]*$/;

class TargetListener implements XmlListener {
  readonly rows: Row[] = [];
  root = "";
  readonly #options: TargetListOptions;
  readonly #records: Records;
  readonly #open: Element[] = [];
  #targetTag: string | undefined;

  constructor(options: TargetListOptions) {
    this.#options = options;
    this.#records = new Records("XML", options);
  }

  open(tag: string, attributes: Readonly<Record<string, string>>, { line }: Place): void {
    this.root ||= tag;
    this.#open.push({ tag, line, values: new Map(Object.entries(attributes)) });
  }

  close(tag: string, text: string): void {
    const element = this.#open.pop();
    if (!element) return;
    const { line, place } = element;
    const values = place ? new Map([...element.values, ...place]) : element.values;
    const [name, value] = [values.get("name"), values.get("value")];
    const unit = values.get("unit") ?? values.get("units");
    const keep = (label: string, cell: string): void =>
      this.#keep(unit ? `${label} (${unit})` : label, cell);
    if (tag === "CSV") this.#readTable(text, line);
    else if (name !== undefined && value !== undefined) keep(name, value);
    else if (element.isList) this.#markList();
    else if (place || this.#isPlaced(values)) this.#takePlace({ ...element, values });
    else if (tag === this.#targetTag) this.#add(values, line);
    else if (text || value) keep(tag, text || (value ?? ""));
    else if (AXIS.test(tag)) for (const [part, cell] of values) this.#keep(`${tag}.${part}`, cell);
  }

  #isPlaced(values: Values): boolean {
    return values.size > 1 && this.#records.hasPlaces([...values]);
  }

  #keep(label: string, cell: string): void {
    const values = this.#open.at(-1)?.values;
    if (values && !values.has(label) && values.size < MOST_COLUMNS) values.set(label, cell);
  }

  /** A position without a name belongs to the element around it, unless that holds several. */
  #takePlace({ tag, line, values }: Element): void {
    const parent = this.#open.at(-1);
    const isNamed = [...values.keys()].some((label) => NAME.test(label));
    if (parent && !isNamed && !parent.place && !parent.isList) {
      parent.place = values;
      return;
    }
    this.#markList();
    this.#targetTag = tag;
    this.#add(values, line);
  }

  #markList(): void {
    const parent = this.#open.at(-1);
    if (!parent) return;
    if (parent.place) this.#add(parent.place, parent.line);
    Object.assign(parent, { place: undefined, isList: true });
  }

  #add(values: Values, line: number): void {
    const frames = this.#open.flatMap((outer) =>
      [...outer.values].filter(([key]) => FRAME.test(key)),
    );
    this.rows.push(...this.#records.rowsIn(Object.fromEntries([...frames, ...values]), line));
  }

  /** Astrores, which the CFHT takes and VizieR writes, wraps a table of text. */
  #readTable(text: string, firstLine: number): void {
    const [reader, rows] = [new TextReader(this.#options), [] as Row[]];
    for (const [at, line] of text.split("\n").entries())
      reader.read(RULER.test(line) ? "" : line, at + 1, rows);
    reader.end(rows);
    for (const row of rows) this.rows.push({ ...row, line: firstLine + row.line });
  }
}

const refuse = (problem: string, { line }: Place): never => {
  throw new InputError(`Line ${line}: ${problem}`);
};

export const read: Reader<string> = async function* (pieces, options) {
  const listener = new TargetListener(options);
  const scanner = scanXml(listener, refuse);
  let count = 0;
  for await (const piece of pieces) {
    scanner.write(piece);
    count += listener.rows.length;
    yield listener.rows.splice(0);
  }
  scanner.end();
  if (count + listener.rows.length > 0) yield listener.rows;
  else
    throw new InputError(
      `The XML is ${quote(listener.root)}, and not a VOTable or a list of elements with an RA and a Dec.`,
    );
};

import { InputError, quote } from "@aeon/core";
import { type Place, scanXml, type XmlListener } from "@aeon/core/xml";
import { MIB } from "../../source/bytes.ts";
import {
  type Column,
  type DeclaredFrame,
  MOST_COLUMNS,
  type Reader,
  type Row,
  type Table,
} from "../../table.ts";
import { rowsInStream, type Storage } from "./stream.ts";

/** A `STREAM` is held whole. Rows in `TABLEDATA` are read as they come, and have no limit. */
const LONGEST_STREAM = 64 * MIB;

type Attributes = Readonly<Record<string, string>>;

const refuse = (problem: string, { line }: Place): never => {
  throw new InputError(`Line ${line}: ${problem}`);
};

class VotableListener implements XmlListener {
  readonly #batches: Iterable<Row>[] = [];
  readonly #warn: ((message: string) => void) | undefined;
  readonly #frames = new Map<string, DeclaredFrame>();
  #fields: (Storage & { column: Column; ref: string | undefined })[] = [];
  /** What the open element is part of. */
  #inside = { root: "", field: false, status: "", serialization: "" };
  #table: Table = { format: "VOTable", columns: [] };
  #row = { line: 0, cells: [] as string[] };

  constructor(warn: ((message: string) => void) | undefined) {
    this.#warn = warn;
  }

  open(name: string, attributes: Attributes, place: Place): void {
    const inside = this.#inside;
    const field = inside.field ? this.#fields.at(-1) : undefined;
    inside.root ||= name;
    if (inside.root !== "VOTABLE") refuse(`The XML is ${quote(name)}, and not a VOTable.`, place);
    if (name === "TR") this.#row = { line: place.line, cells: [] };
    else if (name === "COOSYS")
      this.#frames.set(attributes.ID ?? "", {
        ...attributes,
        system: attributes.system ?? "eq_FK5",
      });
    else if (name === "TABLE" && !attributes.ref) this.#fields = [];
    else if (name === "FIELD") this.#addField(attributes, place);
    else if (name === "VALUES" && field) field.none = attributes.null;
    else if (name === "DATA") this.#table = this.#declared();
    else if (name === "INFO")
      inside.status = attributes.name === "QUERY_STATUS" ? (attributes.value ?? "") : "";
    else if (/^(?:BINARY2?|FITS)$/.test(name)) inside.serialization = name;
    else if (name === "STREAM" && (attributes.href || inside.serialization === "FITS")) {
      refuse(
        "The VOTable keeps its rows in another file or as FITS. Save it as TABLEDATA or BINARY2.",
        place,
      );
    }
  }

  close(name: string, text: string): void {
    const inside = this.#inside;
    const field = inside.field ? this.#fields.at(-1) : undefined;
    const { line, cells } = this.#row;
    if (name === "TD" && cells.length <= MOST_COLUMNS)
      cells.push(text === this.#fields[cells.length]?.none ? "" : text);
    else if (name === "TR") {
      const width = this.#table.columns.length;
      const problem = `The row has ${cells.length} cells, but the table has ${width} fields.`;
      this.#batches.push([
        cells.length === width ? { line, table: this.#table, cells } : { line, problem },
      ]);
    } else if (name === "FIELD") inside.field = false;
    else if (name === "DESCRIPTION" && field) field.column.description = text.slice(0, 1000);
    else if (name === "STREAM")
      this.#batches.push(
        rowsInStream(text, this.#table, this.#fields, inside.serialization === "BINARY2"),
      );
    else if (name === "INFO" && inside.status === "ERROR") {
      throw new InputError(`The VOTable reports that its query failed: ${quote(text)}`);
    } else if (name === "INFO" && inside.status === "OVERFLOW") {
      this.#warn?.("The VOTable says that its service left rows out, past a limit.");
    }
  }

  #addField(
    { name, ID, unit, ucd, ref, datatype = "char", arraysize = "" }: Attributes,
    place: Place,
  ): void {
    this.#inside.field = true;
    const column = { label: name ?? ID ?? "", unit, ucd };
    if (this.#fields.push({ column, ref, datatype, arraysize }) > MOST_COLUMNS) {
      refuse(`The table has more than ${MOST_COLUMNS} fields.`, place);
    }
  }

  /** A field names its frame. If none does, an only frame is that of them all. */
  #declared(): Table {
    const columns = this.#fields.map(({ column, ref }) => ({
      ...column,
      frame: ref ? this.#frames.get(ref) : undefined,
    }));
    const [only, second] = this.#frames.values();
    return {
      format: "VOTable",
      columns,
      frame: second || columns.some(({ frame }) => frame) ? undefined : only,
    };
  }

  *take(): Iterable<Row> {
    for (const batch of this.#batches.splice(0)) yield* batch;
  }
}

/** Pasted text has blank lines above it, and SIMBAD's has its script. Lines keep their numbers. */
const fromDeclaration = (head: string): string =>
  head
    .replace(/^::script:.*?::data:+/s, (script) => script.replace(/.+/g, ""))
    .replace(/^(\s+)(<\?xml\s[^>]*>)/, "$2$1");

export const read: Reader<string> = async function* (pieces, { onWarning }) {
  const listener = new VotableListener(onWarning);
  const scanner = scanXml(listener, refuse, { maxTokenLength: LONGEST_STREAM });
  let isFirst = true;
  for await (const piece of pieces) {
    scanner.write(isFirst ? fromDeclaration(piece) : piece);
    isFirst = false;
    yield listener.take();
  }
  scanner.end();
  yield listener.take();
};

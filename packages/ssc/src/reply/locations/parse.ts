import { type Issue, quote } from "@aeon/core";
import type { Place, XmlListener } from "@aeon/core/xml";
import { warning } from "../../facts/issues.ts";
import { ReplyTree, readReply, unreadable, type XmlSource } from "../read.ts";
import { readResult, type SscResult } from "../result.ts";
import { type ColumnBuilder, columnFor } from "./columns.ts";
import { columnPrefix, type Track, type Values } from "./track.ts";

/** A generous guess at what a track or a column takes while it is still empty. */
const OVERHEAD_BYTES = 4096;
const DATA_DEPTH = 3;
const GROUPS = new Set(["Coordinates", "BTraceData"]);
const LABELS = new Set(["Id", "CoordinateSystem", "Hemisphere"]);

/** Where satellites were. A request for a listing or a CDF gives `files` and no satellites. */
export interface Locations extends SscResult {
  /** As the service lists them. One with no samples may be absent, or have an empty track. */
  satellites: Track[];
}

/** The content of a `Data`, `Coordinates` or `BTraceData` element. */
interface Group {
  labels: Map<string, string>;
  columns: Map<string, ColumnBuilder>;
}

const emptyGroup = (): Group => ({ labels: new Map(), columns: new Map() });

function finishGroup({ labels, columns }: Group): [string, Values][] {
  const prefix = `${labels.get("Hemisphere") ?? ""}${labels.get("CoordinateSystem") ?? ""}`;
  return Array.from(columns.values(), (column) => [
    columnPrefix(prefix) + column.name,
    column.finish(),
  ]);
}

/** Turns each `Data` into a track as it goes by, and passes the rest of the reply to a tree. */
class TrackReader implements XmlListener {
  readonly tree = new ReplyTree();
  readonly tracks: Track[] = [];
  readonly warnings: Issue[] = [];
  #depth = 0;

  #data: Group | undefined;
  #group: Group | undefined;
  #finished: [string, Values][] = [];

  open(
    name: string,
    attributes: Readonly<Record<string, string>>,
    place: Place,
    prefix: string,
  ): void {
    this.#depth++;
    if (this.#data) {
      if (this.#depth === DATA_DEPTH + 1 && GROUPS.has(name)) this.#group = emptyGroup();
    } else if (this.#depth === DATA_DEPTH && name === "Data") this.#data = emptyGroup();
    else this.tree.open(name, attributes, place, prefix);
  }

  close(name: string, text: string): void {
    const level = this.#depth-- - DATA_DEPTH;
    if (!this.#data) this.tree.close(name, text);
    else if (level === 0) this.#endTrack(this.#data);
    else if (level === (this.#group ? 2 : 1)) this.#add(this.#group ?? this.#data, name, text);
    else if (level === 1 && this.#group) {
      for (const column of finishGroup(this.#group)) this.#finished.push(column);
      this.#group = undefined;
    }
  }

  #add({ labels, columns }: Group, name: string, text: string): void {
    let column = columns.get(name);
    if (!column) {
      if (LABELS.has(name)) return void labels.set(name, text);
      this.tree.hold(OVERHEAD_BYTES + name.length);
      column = columnFor(name, this.#group !== undefined, {
        notNumber: this.#notNumber,
        hold: this.tree.hold,
      });
      columns.set(name, column);
    }
    column.add(text);
  }

  readonly #notNumber = (text: string): number => {
    const message = `The reply has text in place of numbers, first ${quote(text)}. It was read as NaN.`;
    if (!this.warnings.some(({ code }) => code === "not-a-number")) {
      this.warnings.unshift(warning("not-a-number", [], message));
    }
    return Number.NaN;
  };

  #endTrack(data: Group): void {
    const id = data.labels.get("Id");
    const columns = new Map([...this.#finished, ...finishGroup(data)]);
    const times = columns.get("Time");
    const timeMs = times instanceof Float64Array ? times : new Float64Array();
    [this.#data, this.#finished] = [undefined, []];
    columns.delete("Time");
    for (const [name, { length }] of columns) {
      if (length === timeMs.length) continue;
      // Nothing tells which times its values belong to.
      columns.delete(name);
      const message = `${name} of ${id} was left out: it has ${length} values for ${timeMs.length} times.`;
      this.warnings.push(warning("ragged-column", [], message));
    }

    if (!id) throw unreadable("It has positions that name no satellite.");
    this.tree.hold(OVERHEAD_BYTES + id.length);
    this.tracks.push({ id, timeMs, columns: Object.fromEntries(columns) });
  }
}

/**
 * Reads a saved reply to a request for locations. It holds the columns, never the XML.
 * @throws ServiceError, or InvalidRequestError if the reply is a refusal.
 */
export async function parseLocations(xml: XmlSource): Promise<Locations> {
  const reader = new TrackReader();
  const { Result } = await readReply(xml, "Response", reader.tree, reader);
  const { files, warnings } = readResult(Result);
  return { satellites: reader.tracks, files, warnings: warnings.concat(reader.warnings) };
}

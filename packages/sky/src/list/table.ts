// What every reader yields, and all that the interpreter sees. A reader passes on what its file
// declares, in the file's own words, and decides nothing about what they mean.

import type { TargetListOptions } from "./types.ts";

/** A frame as a file declares it: `eq_FK4`, `B1950`, `J2016.0`. */
export interface DeclaredFrame {
  system?: string | undefined;
  equinox?: string | undefined;
  epoch?: string | undefined;
}

export interface Column {
  label: string;
  unit?: string | undefined;
  /** The Virtual Observatory's word for what it holds: `pos.eq.ra;meta.main`. */
  ucd?: string | undefined;
  description?: string | undefined;
  frame?: DeclaredFrame | undefined;
}

export interface Table {
  /** For people: `CSV`, `VOTable`. */
  format: string;
  columns: readonly Column[];
  /** For the columns that declare none. */
  frame?: DeclaredFrame | undefined;
  /** Titles and comments, which may mention a frame. */
  notes?: readonly string[] | undefined;
  /** The keys of an object, as in JSON. What is wrong with them spoils only that object. */
  isRecord?: boolean | undefined;
  /** No header was found. The labels are the first line's words, for a message to show. */
  isUnknown?: boolean | undefined;
  /** Whether such a text has nothing that could be a position. */
  hasOnlyNames?: boolean | undefined;
}

/** Cells are trimmed text, and empty where the file has no value. */
export type Row =
  | { line: number; table: Table; cells: readonly string[]; problem?: undefined }
  | { line: number; problem: string };

/** Rows in batches, since to await each of a million would take longer than to read it. */
export type Rows = AsyncIterable<Iterable<Row>>;

/** Reads a format from its text or its bytes, as they arrive. */
export type Reader<Piece> = (pieces: AsyncIterable<Piece>, options: TargetListOptions) => Rows;

export const MOST_COLUMNS = 1000;

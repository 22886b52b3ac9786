import { InputError, isRecord, quote } from "@aeon/core";
import { labelled } from "../meaning/labels.ts";
import { locate } from "../meaning/locate.ts";
import { isNameLabel } from "../meaning/names.ts";
import { findOrbit } from "../meaning/orbit.ts";
import type { Row, Table } from "../table.ts";
import type { TargetListOptions } from "../types.ts";
import {
  asColumns,
  cellOf,
  declaredColumns,
  type Fields,
  fieldsOf,
  isScalar,
  isUnits,
  namedPositions,
  rowOf,
} from "./shapes.ts";
import { asDeclaredIn } from "./wrapper.ts";

/** How far down a list may be wrapped. */
const MOST_WRAPPERS = 5;
/** Aliases let a small YAML file be a vast tree. A target counts a quarter, so that 4 MiB of them fit. */
const MOST_VISITS = 100_000;
/** Each new set of keys takes time to understand. */
const MOST_LABELS = 100_000;

type LineOf = (item: object) => number | undefined;

/** Finds the rows in parsed JSON or YAML, wherever they are wrapped. */
export class Records {
  readonly #format: string;
  readonly #options: TargetListOptions;
  readonly #lineOf: LineOf;
  readonly #tables = new Map<string, { table: Table; hasPlaces: boolean }>();
  #visits = 0;
  #labels = 0;

  constructor(format: string, options: TargetListOptions, lineOf: LineOf = () => undefined) {
    this.#format = format;
    this.#options = options;
    this.#lineOf = lineOf;
  }

  /**
   * The rows of the lists in a value. If it has none, it is a row itself.
   * @throws InputError past the limits.
   */
  rowsIn(value: unknown, line: number): Row[] {
    this.#visits = 0;
    const rows = this.#search(value, line, 0);
    if (rows.length > 0) return rows;
    const placed = namedPositions(value);
    if (placed.length > 0) return placed.map((item) => this.#row(item, line));
    const named = this.#options.takesNames ? this.#wrappedNames(value, line) : [];
    return named.length > 0 ? named : [value].flat().map((item) => this.#row(item, line));
  }

  /** Whether an object with these fields says where it is. */
  hasPlaces(fields: Fields): boolean {
    return this.#understand(fields).hasPlaces;
  }

  /** The lists and maps of named objects in a wrapper, whose own keys only describe them. */
  #wrappedNames(wrapper: unknown, line: number): Row[] {
    if (!isRecord(wrapper) || "name" in wrapper) return [];
    const hasName = (item: unknown): boolean =>
      isRecord(item) && labelled(Object.keys(item).map((label) => ({ label }))).some(isNameLabel);
    return Object.values(wrapper).flatMap((child) => {
      const items: unknown[] = isRecord(child) || Array.isArray(child) ? Object.values(child) : [];
      const isList = hasName(items[0]) && items.every(isRecord);
      return isList ? items.map((item) => this.#row(item, line)) : [];
    });
  }

  #understand(fields: Fields): { table: Table; hasPlaces: boolean } {
    const key = fields.map(([label]) => label).join("\n");
    const known = this.#tables.get(key);
    if (known) return known;
    const columns = fields.map(([label]) => ({ label }));
    const all = labelled(columns);
    const hasPlaces = Boolean(locate(all, this.#options.columns) ?? findOrbit(all));
    this.#labels += hasPlaces ? 0 : columns.length + 4;
    if (this.#labels > MOST_LABELS) throw this.#tooMuch();
    const understood = { table: { format: this.#format, columns, isRecord: true }, hasPlaces };
    if (this.#tables.size === 1000) this.#tables.clear();
    this.#tables.set(key, understood);
    return understood;
  }

  #tooMuch(): InputError {
    return new InputError(
      `The ${this.#format} holds too much that is no target. Give a bare list of targets.`,
    );
  }

  /** @param key - Under which it is held, which may be its only name. */
  #row(item: unknown, line: number, key?: string): Row {
    if (!isRecord(item))
      return { line, problem: `A target must be an object, not ${quote(item)}.` };
    const fields: Fields = key === undefined ? fieldsOf(item) : [...fieldsOf(item), ["key", key]];
    const cells = fields.map(([, value]) => cellOf(value));
    return { line: this.#lineOf(item) ?? line, table: this.#understand(fields).table, cells };
  }

  /** The rows of an object that is a target, or a whole table. */
  #ownRows(
    item: Record<string, unknown>,
    line: number,
    key: string | undefined,
  ): Row[] | undefined {
    if (Array.isArray(item.targets)) return undefined;
    const declared = Array.isArray(item.data) && declaredColumns(item);
    if (declared && Array.isArray(item.data)) {
      const table = { format: this.#format, columns: declared };
      return item.data.map((values) => rowOf(table, values, line));
    }
    // A list of objects is no position, even under a key such as `coordinates`.
    const fields = fieldsOf(item).filter(
      ([, value]) => !(Array.isArray(value) && isRecord(value[0])),
    );
    const { table, hasPlaces } = this.#understand(fields);
    if (!hasPlaces) return undefined;
    const columns = asColumns(fields);
    const rowAt = (at: number): Row => ({
      line,
      table,
      cells: columns?.map(([, values]) => cellOf(values[at])) ?? [],
    });
    return columns?.[0]?.[1].map((_, at) => rowAt(at)) ?? [this.#row(item, line, key)];
  }

  /** @param keyAbove - The name of a target that this value only wraps. */
  #search(value: unknown, line: number, depth: number, key?: string, keyAbove = ""): Row[] {
    const own = isRecord(value) && this.#ownRows(value, line, key);
    this.#visits += own ? own.length / 4 : 0;
    if (own) return own;
    if (isScalar(value) || depth === MOST_WRAPPERS) return [];
    if (++this.#visits > MOST_VISITS) throw this.#tooMuch();
    if (Array.isArray(value)) return this.#list(value, line, depth, key ?? "");
    if (!isRecord(value)) return [];
    const rows = Array.isArray(value.targets)
      ? this.#list(value.targets, line, depth, "targets")
      : this.#wrapped(value, line, depth, keyAbove);
    return asDeclaredIn(value, rows);
  }

  /** The rows below the keys of an object that is no target itself. */
  #wrapped(value: Record<string, unknown>, line: number, depth: number, keyAbove: string): Row[] {
    const children = Object.entries(value).filter(
      ([name, child]) => !isScalar(child) && !isUnits(name, child),
    );
    // In `{ name, target: { ra, dec } }`, the name is outside.
    const outerName = children.length === 1 ? cellOf(value.name) || keyAbove : "";
    // In `{ M1: { default: { ra, dec } }, M2: { default: … } }`, the inner key tells nothing apart.
    const innerKeys = new Set(children.map(([, child]) => Object.keys(child ?? {}).join()));
    const areAlike = children.length > 1 && innerKeys.size === 1;
    const found = children.map(([name, child]) =>
      this.#search(child, line, depth + 1, outerName || name, areAlike ? name : ""),
    );
    // In a map of targets, an object without coordinates is a target that lacks them.
    const isMap =
      children.filter(([, child], at) => isRecord(child) && found[at]?.length === 1).length > 1;
    return children.flatMap(([name, child], at) =>
      found[at]?.length === 0 && isMap && isRecord(child)
        ? [this.#row(child, line, name)]
        : (found[at] ?? []),
    );
  }

  #list(items: unknown[], line: number, depth: number, name: string): Row[] {
    const isList =
      name === "targets" ||
      items.slice(0, 100).some((item) => this.#search(item, line, depth + 1).length > 0);
    return (isList ? items : []).flatMap((item, index) => {
      const rows = this.#search(item, line, depth + 1);
      if (rows.length > 0) return rows;
      if (++this.#visits > MOST_VISITS) throw this.#tooMuch();
      const row = this.#row(item, line);
      return row.problem === undefined
        ? row
        : { line, problem: `${name}[${index}]: ${row.problem}` };
    });
  }
}

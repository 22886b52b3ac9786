import { isRecord, wrapDeg } from "@aeon/core";
import { asCell } from "../meaning/cells.ts";
import { isDesignation } from "../meaning/name-values.ts";
import { shareOf } from "../meaning/sample.ts";
import { type Column, MOST_COLUMNS, type Row, type Table } from "../table.ts";
import { pairIn } from "./text/pair.ts";

// The shapes in which JSON and YAML hold the cells of a table.

export type Fields = [label: string, value: unknown][];

/** Keys under which a target keeps its own coordinates. */
const WRAPPER =
  /^(?:(?:input)?coord(?:inate)?s?|pos(?:ition)?|equatorial|eq|radec|sky|location|astrometry)$/i;
/** Keys under which one quantity has its parts, or its value and its unit. */
const QUANTITY = /^(?:ra|dec|right.?asc|pm)/i;
/** Keys that say what the RA and Dec below them are. */
const QUALIFIER = /^(?:pm(?:[_ ].*)?|proper.?motion.*|icrs|fk[45].*|[jb](?:1950|2000)(?:\.0)?)$/i;
const RA_KEY = /^(?:ra|right.?asc)/i;
const MOST_INNER_KEYS = 30;

export const isScalar = (value: unknown): boolean => typeof value !== "object" || value === null;

export const textOf = (value: unknown): string | undefined =>
  typeof value === "string" ? value : undefined;

/** Whether a field is such as `units: { ra: "hours", dec: "deg" }`. */
export const isUnits = (key: string, value: unknown): value is Record<string, string> =>
  /^units?$/i.test(key) &&
  isRecord(value) &&
  Object.values(value).every((unit) => typeof unit === "string");

/** A short list of scalars is the parts of an angle, or both coordinates. */
export function cellOf(value: unknown): string {
  if (isScalar(value)) return asCell(value).trim();
  return Array.isArray(value) && value.length <= 6 && value.every(isScalar)
    ? value.map(asCell).join(" ")
    : "";
}

/** A point of GeoJSON, in which sky charts keep their objects. Its longitude runs from −180°. */
function featureFields({ id, properties, geometry }: Record<string, unknown>): Fields | undefined {
  if (!isRecord(geometry) || geometry.type !== "Point") return undefined;
  const [lon, lat] = Array.isArray(geometry.coordinates) ? geometry.coordinates : [];
  const own = Object.entries(isRecord(properties) ? properties : {}).slice(0, MOST_INNER_KEYS);
  const ra = typeof lon === "number" && lon < 0 && lon >= -180 ? wrapDeg(lon) : lon;
  return [["id", id], ["ra (deg)", ra], ["dec (deg)", lat], ...own];
}

function holdsPosition(item: Record<string, unknown>): boolean {
  const keys = Object.keys(item);
  const hasBoth = keys.some((key) => RA_KEY.test(key)) && keys.some((key) => /^de(?!g)/i.test(key));
  return hasBoth || keys.some((key) => WRAPPER.test(key));
}

/** The fields of an object. `{ coord: { ra: { h, m } } }` has `ra.h` and `ra.m`. */
export function fieldsOf(item: Record<string, unknown>, depth = 0): Fields {
  const feature = item.type === "Feature" && featureFields(item);
  if (feature) return feature;
  const entries = Object.entries(item).slice(0, depth === 0 ? MOST_COLUMNS : MOST_INNER_KEYS);
  const fields = entries.flatMap(([key, value]): Fields => {
    if (!isRecord(value) || depth === 2) return [[key, value]];
    if (WRAPPER.test(key)) return fieldsOf(value, depth + 1);
    if (isUnits(key, value)) return Object.entries(value).map(([of, unit]) => [`${of}.unit`, unit]);
    // In a map of targets, `Rasalhague` and `PMN J0134-0931` have an RA of their own.
    const isQuantity = QUANTITY.test(key) && !holdsPosition(value);
    if (!(isQuantity || QUALIFIER.test(key)) || "0" in value) return [[key, value]];
    return fieldsOf(value, depth + 1).map(([inner, leaf]) => [`${key}.${inner}`, leaf]);
  });
  return fields.slice(0, MOST_COLUMNS);
}

/** `{ ra: […], dec: […] }`, or pandas's `{ ra: { 0: … } }`, as a list for each label. */
export function asColumns(fields: Fields): [label: string, values: unknown[]][] | undefined {
  const isColumn = (value: unknown): value is object =>
    Array.isArray(value) || (isRecord(value) && "0" in value);
  if (!fields.every(([, value]) => isColumn(value))) return undefined;
  const columns = fields.map(([label, value]): [string, unknown[]] => [
    label,
    Object.values(value as object),
  ]);
  // `{ ra: [5, 35, 17], dec: [-5, 23, 28] }` is one target.
  const isAngle = (parts: unknown[]): boolean =>
    parts.length === 3 && /^[+-]?\d+ \d+ /.test(cellOf(parts));
  const isEven = new Set(columns.map(([, values]) => values.length)).size === 1;
  return isEven && !columns.every(([, values]) => isAngle(values)) ? columns : undefined;
}

/** `{ M1: [83.63, 22.01] }` as objects, if the names or the sexagesimal angles show that it is a list. */
export function namedPositions(value: unknown): object[] {
  const entries = Object.entries(isRecord(value) ? value : {});
  const items = entries.map(([name, place]) => ({ name, coordinates: cellOf(place) }));
  const isTarget = ({ name, coordinates }: (typeof items)[number]): boolean =>
    pairIn(coordinates) !== undefined ||
    (isDesignation(name) && /^\d+\.\d+ [+-]?\d+\.\d+$/.test(coordinates));
  return shareOf(items.slice(0, MOST_INNER_KEYS), isTarget) >= 0.5 ? items : [];
}

/** The columns of a TAP service's `metadata`, JPL's `fields` or pandas's `columns`. */
export function declaredColumns({
  metadata,
  fields,
  columns,
}: Record<string, unknown>): Column[] | undefined {
  const entries = [metadata, fields, columns].find(Array.isArray);
  return entries?.slice(0, MOST_COLUMNS).map((entry: unknown) => {
    const { name, unit, ucd, description } = isRecord(entry) ? entry : { name: entry };
    return {
      label: cellOf(name),
      unit: textOf(unit),
      ucd: textOf(ucd),
      description: textOf(description),
    };
  });
}

/** A row below declared columns. */
export function rowOf(table: Table, values: unknown, line: number): Row {
  const { length } = table.columns;
  const cells = isRecord(values) ? table.columns.map(({ label }) => values[label]) : values;
  if (Array.isArray(cells) && cells.length === length)
    return { line, table, cells: cells.map(cellOf) };
  return { line, problem: `A row must be a list of ${length} values, one for each column.` };
}

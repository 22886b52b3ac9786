import { isRecord } from "@aeon/core";
import { axisOf } from "../meaning/axes.ts";
import { statedIn } from "../meaning/frame-notes.ts";
import { type Labelled, labelled } from "../meaning/labels.ts";
import { angleUnitOf, smallUnitOf } from "../meaning/units.ts";
import type { Column, Row, Table } from "../table.ts";
import { cellOf, isUnits } from "./shapes.ts";

// What JSON and YAML say beside a list, as in `{ equinox: "B1950", units: { ra: "hours" }, targets }`.

type Wrapper = Record<string, unknown>;

function frameOf({ equinox, frame, epoch }: Wrapper): string {
  return [equinox, frame, /1950/.test(cellOf(epoch)) ? epoch : ""]
    .map((words) => statedIn(`frame=${cellOf(words)}`) ?? "")
    .join(" ")
    .trim();
}

/** The units by the labels or the roles of their columns, in lower case. */
function unitsOf(wrapper: Wrapper): Map<string, string> {
  const fields = [wrapper.meta, wrapper.metadata, wrapper].filter(isRecord).flatMap(Object.entries);
  const units = fields.flatMap(([key, value]): string[][] => {
    if (isUnits(key, value)) return Object.entries(value);
    const owner = /^(\w{0,20}?)_?units?$/i.exec(key)?.[1];
    if (owner === undefined || typeof value !== "string") return [];
    if (owner) return [[owner, value]];
    // Without a key, degrees may be those of a size and hours those of a duration.
    const roles = angleUnitOf(value) === "rad" ? ["ra", "dec"] : [];
    return roles.map((role) => [role, value]);
  });
  return new Map(units.map(([owner = "", unit = ""]) => [owner.toLowerCase(), unit]));
}

/** Words that are more than a unit, such as `hours (0-24)`, describe the column. */
function withUnit(column: Labelled, units: Map<string, string>): Column {
  const axis = axisOf(column);
  const byRole = axis?.unit === "any" ? units.get(axis.role) : undefined;
  const words = units.get(column.label.toLowerCase()) ?? byRole;
  if (!words || column.unit) return column;
  const isKnown = axis ? angleUnitOf(words) : smallUnitOf(words);
  return isKnown ? { ...column, unit: words } : { description: words, ...column };
}

/** Gives the frame and the units that a wrapper states to the rows in it that have none of their own. */
export function asDeclaredIn(wrapper: Wrapper, rows: Row[]): Row[] {
  if (rows.length === 0) return rows;
  const [system, units] = [frameOf(wrapper), unitsOf(wrapper)];
  if (!system && units.size === 0) return rows;
  const declared = new Map<Table, Table>();
  return rows.map((row) => {
    if (row.problem !== undefined) return row;
    const table = declared.get(row.table) ?? {
      ...row.table,
      frame: row.table.frame ?? (system ? { system } : undefined),
      columns: labelled(row.table.columns).map((column) => withUnit(column, units)),
    };
    declared.set(row.table, table);
    return { ...row, table };
  });
}

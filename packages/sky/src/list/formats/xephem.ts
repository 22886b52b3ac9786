import { quote } from "@aeon/core";
import { byLines } from "../source/lines.ts";
import type { Reader, Row, Table } from "../table.ts";

// XEphem's databases: `name|alias,f|class,RA|motion,Dec|motion,magnitude,equinox`.

const TABLE: Table = {
  format: "XEphem database",
  columns: ["name", "ra", "dec", "pmra", "pmdec", "mag", "equinox"].map((label) => ({ label })),
};

function rowOf(text: string, line: number): Row {
  const fields = text.split(",").map((field) => field.split("|").map((part) => part.trim()));
  const [[name] = [], [type] = [], [ra, pmra] = [], [dec, pmdec] = [], [mag] = [], [equinox] = []] =
    fields;
  if (type !== "f" && type !== "B")
    return { line, problem: `${quote(name)} is no fixed object. Give orbits as the MPC's lines.` };
  // A decimal right ascension is in hours too.
  const hours = /^[\d.]+$/.test(ra ?? "") ? `${ra}h` : ra;
  const cells = [name, hours, dec, pmra, pmdec, mag, equinox].map((cell) => cell ?? "");
  return { line, table: TABLE, cells };
}

export const read: Reader<string> = (pieces) =>
  byLines(pieces, {
    read(text, line, rows) {
      if (!/^\s*(?:[#*]|$)/.test(text)) rows.push(rowOf(text, line));
    },
    end() {},
  });

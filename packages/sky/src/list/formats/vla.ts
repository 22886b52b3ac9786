import { quote } from "@aeon/core";
import { byLines } from "../source/lines.ts";
import type { Reader, Table } from "../table.ts";

// The VLA's calibrator manual gives each source at J2000, again at B1950, and then its fluxes by band.

const TABLE: Table = {
  format: "VLA calibrator list",
  columns: ["name", "ra", "dec"].map((label) => ({ label })),
};

export const read: Reader<string> = (pieces) =>
  byLines(pieces, {
    read(text, line, rows) {
      const [name = "", equinox, ...rest] = text.trim().split(/\s+/, 5);
      if (equinox !== "J2000") return;
      // A letter grades the position's accuracy.
      const [ra, dec] = /^[A-Z]$/.test(rest[0] ?? "") ? rest.slice(1) : rest;
      if (ra && dec) rows.push({ line, table: TABLE, cells: [name, ra, dec] });
      else rows.push({ line, problem: `${quote(text.trim())} lacks its position.` });
    },
    end() {},
  });

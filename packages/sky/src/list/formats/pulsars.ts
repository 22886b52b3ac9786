import { MJD_ORIGIN_JD } from "@aeon/core";
import { byLines, type LineReader } from "../source/lines.ts";
import type { Reader, Row, Table } from "../table.ts";

// A pulsar's timing ephemeris, with a `KEY value` on each line, and the ATNF catalogue, which is
// such ephemerides with a line of `@---` after each.

const KEYS = ["PSRJ", "PSR", "PSRB", "RAJ", "DECJ", "PMRA", "PMDEC", "PX", "POSEPOCH", "PEPOCH"];
const LABELS = ["name", "RAJ", "DECJ", "pmra", "pmdec", "parallax", "posepoch"];
const J2000_MJD = 2_451_545 - MJD_ORIGIN_JD;

class PulsarReader implements LineReader {
  readonly #table: Table = {
    format: "pulsar ephemeris",
    columns: LABELS.map((label) => ({ label })),
  };
  readonly #values = new Map<string, string>();
  #line = 0;

  read(text: string, line: number, rows: Row[]): void {
    const [key = "", value = ""] = text.trim().split(/\s+/, 2);
    // Ephemerides that were joined end to end have no line between them.
    if (key.startsWith("@") || this.#values.has(key)) this.end(rows);
    if (!KEYS.includes(key)) return;
    if (this.#values.size === 0) this.#line = line;
    this.#values.set(key, value);
  }

  end(rows: Row[]): void {
    if (this.#values.size > 0) rows.push(this.#row());
    this.#values.clear();
  }

  #row(): Row {
    const first = (...keys: string[]): string =>
      keys.map((key) => this.#values.get(key)).find(Boolean) ?? "";
    const [line, name] = [this.#line, first("PSRJ", "PSR", "PSRB")];
    if (!first("RAJ"))
      return { line, problem: `${name} has no RAJ. Ecliptic coordinates are not converted.` };
    const mjd = first("POSEPOCH", "PEPOCH");
    const year = mjd && `${2000 + (Number(mjd) - J2000_MJD) / 365.25}`;
    const values = ["RAJ", "DECJ", "PMRA", "PMDEC", "PX"].map((key) => first(key));
    return { line, table: this.#table, cells: [name, ...values, year] };
  }
}

export const read: Reader<string> = (pieces) => byLines(pieces, new PulsarReader());

import { InputError, quote } from "@aeon/core";
import { DECIMAL } from "../meaning/cells.ts";
import { byLines, type LineReader, rowOrProblem } from "../source/lines.ts";
import type { Reader, Row, Table } from "../table.ts";

// The region files of SAOImage DS9. The centre of each shape is a target, and its text is the name.

const SKY = /^(?:fk[45]|icrs|j2000|b1950|galactic|ecliptic)$/i;
const PIXELS = /^(?:physical|image|linear|amplifier|detector|wcs[a-z]?)$/i;
const CENTRED =
  /^\+?(?:(?:\w+ )?point|circle|ellipse|box|annulus|[eb]?panda|text)[ (]+([^\s,]+)[\s,]+([^\s,)]+)/i;
const TEXT = /\btext ?= ?(?:\{([^}]*)\}|"([^"]*)"|'([^']*)')/;

class RegionReader implements LineReader {
  readonly #table: Table = {
    format: "DS9 regions",
    columns: ["name", "ra", "dec", "ra unit", "frame"].map((label) => ({ label })),
  };
  #system = "physical";

  read(text: string, line: number, rows: Row[]): void {
    // DS9 writes a label as a comment.
    const [commands = ""] = text.replace(/^# (?=text\()/, "").split("#", 1);
    const name = TEXT.exec(text)?.slice(1).find(Boolean) ?? "";
    for (const command of commands.split(";").map((part) => part.trim())) {
      if (SKY.test(command) || PIXELS.test(command)) this.#system = command;
      // A shape with a minus is a place to leave out.
      else if (!/^(?:global\b|-|$)/.test(command))
        rows.push(rowOrProblem(line, () => this.#row(command, name, line)));
    }
  }

  end(): void {}

  #row(shape: string, name: string, line: number): Row {
    const [, ra, dec] = CENTRED.exec(shape) ?? [];
    if (!ra || !dec) throw new InputError(`${quote(shape)} is not a shape with a centre.`);
    if (PIXELS.test(this.#system)) {
      throw new InputError(
        `${quote(shape)} is in ${this.#system} coordinates. Save the regions in ICRS or FK5.`,
      );
    }
    const unit = DECIMAL.test(ra) ? "deg" : "";
    return { line, table: this.#table, cells: [name.trim(), ra, dec, unit, this.#system] };
  }
}

export const read: Reader<string> = (pieces) => byLines(pieces, new RegionReader());

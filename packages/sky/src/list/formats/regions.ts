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
const COMMAND =
  /^\s*(?:#|$|[+-]?\w+ ?\(|[+-]?(?:global|(?:\w+ )?point|circle|ellipse|box|annulus|[eb]?panda|text|polygon|line|vector)\s+[^\s=]|\w+\s*;)/i;
const PROPERTY = /\w ?=/;
/** A break elsewhere between the brackets may have cut a number in two. */
const UNCLOSED = /\([^()]*,\s*$|\{[^{}]*$|="[^"]*$/;
const FULL_COMMENT = /^#.{71}/;
const LONGEST_WRAPPED = 2000;

/** The command that a line completes, if an editor or a mail program has wrapped it. */
function unwrapped(start: string, text: string): string | undefined {
  if (start.length > LONGEST_WRAPPED || COMMAND.test(text)) return undefined;
  if (SKY.test(text.trim()) || PIXELS.test(text.trim())) return undefined;
  if (UNCLOSED.test(start)) return `${start} ${text}`;
  const isRemark = FULL_COMMENT.test(start) && !/\d[\s,]+[+-]?\d/.test(text);
  return isRemark || PROPERTY.test(text) ? `${start} # ${text}` : undefined;
}

class RegionReader implements LineReader {
  readonly #table: Table = {
    format: "DS9 regions",
    columns: ["name", "ra", "dec", "ra unit", "frame"].map((label) => ({ label })),
  };
  #system = "physical";
  #held = { text: "", line: 0 };

  read(text: string, line: number, rows: Row[]): void {
    const whole = unwrapped(this.#held.text, text);
    if (whole) {
      this.#held.text = whole;
      return;
    }
    this.end(rows);
    this.#held = { text, line };
  }

  /** Reads the line that was held back in case the next one goes on from it. */
  end(rows: Row[]): void {
    const { text, line } = this.#held;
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

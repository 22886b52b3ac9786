import { InputError } from "../errors.ts";
import { quote } from "../words.ts";
import { type DesignationKind, unpack } from "./unpack.ts";
import { readWritten } from "./written.ts";

/** One of the Minor Planet Center's designations, in both forms. */
export interface Designation {
  /** What sort of designation it is. */
  kind: DesignationKind;
  /** As the MPC's files hold it: `K04M04N`, `0073P`. A temporary name is the same in both forms. */
  packed: string;
  /** As people write it: `2004 MN4`, `73P`. */
  unpacked: string;
  /** Unpacked, where one stands beside the number, as in the twelve columns of a record. */
  provisional?: string;
  /** The name that was written with it, if any. Nothing checks that the two belong together. */
  name?: string;
}

const LONGEST_TEXT = 80;
const TEMPORARY = /^[A-Za-z0-9][\w#+-]{0,7}$/;

function fromPacked(packed: string | undefined): Designation | undefined {
  const [kind, unpacked] = (packed && unpack(packed)) || [];
  if (!packed || !kind || !unpacked) return undefined;
  // A fragment's letters end in column 12, however many blanks were left of them.
  const aligned = packed.replace(/ +(\w+)$/, (_, fragment: string) => fragment.padStart(7));
  return { kind, packed: aligned, unpacked };
}

const temporary = (name: string): Designation | undefined =>
  TEMPORARY.test(name) ? { kind: "temporary", packed: name, unpacked: name } : undefined;

/**
 * Reads columns 1 to 12 of one of the MPC's records, where the place of a name tells what it is.
 * Undefined if they hold no designation.
 */
export function designationInColumns(columns: string): Designation | undefined {
  const whole = fromPacked(columns.trim());
  if (columns.startsWith("     ")) {
    return whole?.kind.startsWith("provisional") ? whole : temporary(columns.trim());
  }
  if (whole || columns.startsWith("    ")) return whole ?? temporary(columns.trim());

  const [number, rest] = [columns.slice(0, 5), columns.slice(5).trim()];
  // Column 5 is the type letter of both names of a comet or satellite.
  const typeLetter = /^\w\d{3}([A-Z])$/.exec(number)?.[1] ?? "";
  const second = fromPacked(typeLetter + rest);
  const fragment = /-([A-Z])$/.exec(second?.unpacked ?? "")?.[1]?.toLowerCase();
  const first = (fragment && fromPacked(`${number} ${fragment}`)) || fromPacked(number);
  return first && second ? { ...first, provisional: second.unpacked } : first;
}

function read(text: string): Designation | undefined {
  const name = text.trim();
  const isColumns = text.length === 12 && /^ {4,5}\S+ *$|^[\w~]{5}[A-Z_]\w{6}$/.test(text);
  const known = isColumns ? designationInColumns(text) : fromPacked(name);
  if (known) return known;
  const written = readWritten(name);
  if (!written) return /^\d+$/.test(name) ? undefined : temporary(name);
  const found = fromPacked(written.packed);
  const provisional = fromPacked(written.provisional)?.unpacked;
  const beside = {
    ...(provisional && { provisional }),
    ...(written.name && { name: written.name }),
  };
  return found && { ...found, ...beside };
}

/** As `parseDesignation`, but undefined where the text is no designation. */
export function findDesignation(designation: string | number): Designation | undefined {
  const text = String(designation);
  return text.length <= LONGEST_TEXT ? read(text) : undefined;
}

/**
 * Reads a designation in any form: packed, unpacked, with a name (`(433) Eros`, `1P/Halley`), or as
 * the first twelve columns of a record. Any other word of up to 8 characters is a temporary name.
 * @throws InputError
 * @example
 * ```ts
 * import { parseDesignation } from "@aeon/core";
 *
 * console.log(parseDesignation("2004 MN4").packed); // K04M04N
 * ```
 */
export function parseDesignation(designation: string | number): Designation {
  const found = findDesignation(designation);
  if (found) return found;
  throw new InputError(
    `${quote(designation)} is not a designation that the MPC can pack. Write one such as 433, 2004 MN4, K04M04N, 73P-B, C/2023 A3 or S/2020 J 1, or an NEOCP name.`,
  );
}

/**
 * The packed form of any designation: `2004 MN4` gives `K04M04N`.
 * @throws InputError
 */
export function packDesignation(designation: string | number): string {
  return parseDesignation(designation).packed;
}

/**
 * The unpacked form of any designation: `K04M04N` gives `2004 MN4`.
 * @throws InputError
 */
export function unpackDesignation(designation: string | number): string {
  return parseDesignation(designation).unpacked;
}

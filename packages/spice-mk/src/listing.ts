import { InputError, quote, suggestChoice } from "@aeon/core";
import type { TextKernel } from "./text/types.ts";

/** The variables that steer loading. SPICE keeps them out of the pool. */
export const CONTROL_VARIABLES = ["KERNELS_TO_LOAD", "PATH_SYMBOLS", "PATH_VALUES"];

/** As many files as CSPICE can load. */
const MOST_ENTRIES = 5000;
const LONGEST_PATH = 1024;

/** One kernel of a metakernel's list. */
export interface KernelEntry {
  /** As written, such as `$KERNELS/lsk/naif0012.tls`. */
  entry: string;
  /** With symbols replaced, and `/` between folders. */
  path: string;
  /** The symbol that the entry starts with. */
  symbol: string | undefined;
}

/** What a metakernel lists, before any file system is asked. */
export interface KernelListing {
  /** In load order. */
  entries: KernelEntry[];
  /** The value of each symbol, given or the file's own. */
  symbols: Map<string, string>;
  /** The symbols whose values were given. */
  overridden: Set<string>;
}

function stringsOf({ name, variables }: TextKernel, variable: string): readonly string[] {
  const values = variables.get(variable) ?? [];
  if (values.every((value) => typeof value === "string")) return values;
  throw new InputError(`${name}: ${variable} must hold quoted strings, not numbers.`);
}

/** Joins each string that ends in `+` to the next. */
function joinPieces(pieces: readonly string[]): string[] {
  const whole = [];
  let start = "";
  for (const piece of pieces) {
    if (piece.endsWith("+")) start += piece.slice(0, -1);
    else {
      whole.push(start + piece);
      start = "";
    }
  }
  return start ? [...whole, start] : whole;
}

function ownSymbols(kernel: TextKernel): Map<string, string> {
  const names = stringsOf(kernel, "PATH_SYMBOLS");
  const values = joinPieces(stringsOf(kernel, "PATH_VALUES"));
  if (names.length > 0 && names.length !== values.length) {
    throw new InputError(
      `${kernel.name} has ${names.length} PATH_SYMBOLS but ${values.length} PATH_VALUES. Each symbol needs one value.`,
    );
  }
  const symbols = new Map<string, string>();
  for (const [index, name] of names.entries()) {
    if (name && !symbols.has(name)) symbols.set(name, values[index] ?? "");
  }
  return symbols;
}

/** The symbol that a caller means, in any case. It may be one that the file uses but never sets. */
function symbolMeant(given: string, known: string[], entries: string[], file: string): string {
  const name = given.replace(/^\$/, "");
  const used = entries.flatMap((entry) => entry.match(/(?<=\$)\w+/g) ?? []);
  const choices = [...new Set([...known, ...used])];
  const meant = choices.includes(name)
    ? name
    : choices.find((choice) => choice.toUpperCase() === name.toUpperCase());
  if (meant !== undefined) return meant;
  throw new InputError(`${file} has no symbol ${quote(name)}. ${suggestChoice(name, choices)}`);
}

/**
 * Lists the kernels of a metakernel by SPICE's rules: pieces are joined, then each `$` takes the
 * longest symbol that matches.
 * @param overrides - Values for symbols, in place of the file's own.
 * @throws InputError
 */
export function listKernels(
  kernel: TextKernel,
  overrides: Readonly<Record<string, string>> = {},
): KernelListing {
  const written = joinPieces(stringsOf(kernel, "KERNELS_TO_LOAD"));
  if (written.length === 0) {
    throw new InputError(`${kernel.name} is not a metakernel: it sets no KERNELS_TO_LOAD.`);
  }
  const symbols = ownSymbols(kernel);
  if (Math.max(written.length, symbols.size) > MOST_ENTRIES) {
    throw new InputError(`${kernel.name} lists more than ${MOST_ENTRIES} kernels or symbols.`);
  }
  const checked = (path: string): string => {
    if (path.length <= LONGEST_PATH) return path;
    throw new InputError(`${kernel.name}: ${quote(path)} is over ${LONGEST_PATH} characters long.`);
  };
  for (const text of [...written, ...symbols.keys(), ...symbols.values()]) checked(text);

  const overridden = new Set<string>();
  for (const [given, value] of Object.entries(overrides)) {
    const name = symbolMeant(given, [...symbols.keys()], written, kernel.name);
    symbols.set(name, value);
    overridden.add(name);
  }
  const longestFirst = [...symbols.keys()]
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/\W/g, "\\$&"));
  const reference = new RegExp(`\\$(${longestFirst.join("|") || "(?!)"})`, "g");

  const entries = written.map((entry) => {
    let symbol: string | undefined;
    const path = entry.replace(reference, (_, name: string, at: number) => {
      if (at === 0) symbol = name;
      return symbols.get(name) ?? "";
    });
    return { entry, path: checked(path).replaceAll("\\", "/"), symbol };
  });
  return { entries, symbols, overridden };
}

/** The http, https and ftp addresses in a kernel's comments, then those in its strings. */
export function findRemotes({ comments, variables }: TextKernel): string[] {
  const strings = [...variables.values()].filter(([first]) => typeof first === "string");
  const text = [comments, ...strings.flat()].join("\n");
  const found = text.match(/\b(?:https?|ftp):\/\/[^\s'"<>`]{0,2000}[^\s'"<>`.,;:)\]]/gi) ?? [];
  return [...new Set(found)].filter((url) => URL.canParse(url));
}

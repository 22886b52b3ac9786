import { describeHtml, InputError, isRecord, type Path } from "@aeon/core";
import type { Document } from "@aeon/core/cli";

export const MAX_DEPTH = 64;

/** A parsed text, and where in it the value at a path begins. */
export interface Parsed {
  value: unknown;
  offsetOf(path: Path): number;
}

/** Refuses the text, naming the place. */
export type Refuse = (offset: number, problem: string) => never;

const STARTS_AS_JSON = /^\s*(?:[[{]|\/[/*])/;

function positionsIn(text: string): (offset: number) => ReturnType<Document["locate"]> {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
  };
}

/** Undoes what pasting from a chat or a web page adds. Every other character keeps its place. */
function unpaste(text: string): string {
  const blank = (found: string): string => found.replace(/[^\r\n\t]/g, " ");
  const fenced = /^\s*```/.test(text);
  return (fenced ? text.replace(/^```\w*$/gm, blank) : text).replace(
    /^([ \t\u00a0]*(?:-[ \u00a0]+)?)("?\w+"?:[ \u00a0]+)?/gm,
    (lead) => lead.replaceAll("\u00a0", " "),
  );
}

/** Reads JSON, also with comments or trailing commas, or YAML. */
export async function parseDocument(name: string, source: string): Promise<Document> {
  const text = unpaste(source);
  if (text.trim() === "") throw new InputError(`${name} is empty.`);
  if (text.includes("\0")) throw new InputError(`${name} is not a text file.`);
  if (describeHtml(text) !== undefined)
    throw new InputError(`${name} is a web page, not JSON or YAML.`);

  const position = positionsIn(text);
  const refuse: Refuse = (offset, problem) => {
    const { line, column } = position(offset);
    throw new InputError(`${name}:${line}:${column}: ${problem}`);
  };
  const isJson = !/\.ya?ml$/i.test(name) && (/\.jsonc?$/i.test(name) || STARTS_AS_JSON.test(text));
  const { parse } = await (isJson ? import("./json.ts") : import("./yaml.ts"));
  const { value, offsetOf } = parse(text, refuse);
  // This key is a note to editors, and no part of what the file says.
  if (isRecord(value)) delete value.$schema;
  return { name, value, locate: (path) => position(offsetOf(path)) };
}

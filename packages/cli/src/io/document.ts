import { describeHtml, InputError, isRecord } from "@aeon/core";
import type { Document } from "@aeon/core/cli";
import { parse as parseJson } from "./json.ts";
import type { Parsed, Refuse } from "./parsed.ts";
import { positionsIn } from "./positions.ts";

const STARTS_AS_JSON = /^\s*(?:[[{]|\/[/*])/;
const FENCE = /^```\w*$/m;
const BEFORE_A_VALUE = /^[ \t\u00a0]*(?:-[ \u00a0]+)?(?:"?\w+"?:[ \u00a0]+)?/gm;
const MAX_YAML_LENGTH = 2 ** 21;
/** Up to here, YAML goes to the parser that forgives more of what people write by hand. */
const SHORT_YAML_LENGTH = 2 ** 16;

/** Takes off the fences around text that was pasted from a chat. Lines keep their numbers. */
const unfenced = (text: string): string =>
  /^\s*```/.test(text) ? text.replace(FENCE, "").replace(FENCE, "") : text;

async function parseYaml(text: string, refuse: Refuse): Promise<Parsed> {
  if (text.length > MAX_YAML_LENGTH) refuse(0, "The limit for YAML is 2 MiB. Use JSON for more.");
  const isShort = text.length <= SHORT_YAML_LENGTH;
  const { parse } = await (isShort ? import("./yaml.ts") : import("./long-yaml.ts"));
  // Pasting from a web page leaves no-break spaces in indents.
  const plain = (lead: string): string => lead.replaceAll("\u00a0", " ");
  return parse(text.includes("\u00a0") ? text.replace(BEFORE_A_VALUE, plain) : text, refuse);
}

/** A document, with the facility that its `$facility` note names. */
type NotedDocument = Document & { facility?: string };

/** Reads JSON, also with comments or trailing commas, or YAML. */
export async function parseDocument(name: string, source: string): Promise<NotedDocument> {
  const text = unfenced(source);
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
  const { value, offsetOf } = isJson ? parseJson(text, refuse) : await parseYaml(text, refuse);
  const document: NotedDocument = { name, value, locate: (path) => position(offsetOf(path)) };
  if (!isRecord(value)) return document;
  // These keys are notes to editors and to this program, and no part of what the file says.
  if (value.$facility !== undefined) document.facility = String(value.$facility);
  delete value.$schema;
  delete value.$facility;
  return document;
}

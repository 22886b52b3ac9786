import { InputError } from "../errors.ts";
import { quote } from "../words.ts";

/** An element to write. One that was read is one too. What is undefined is left out. */
export interface XmlNode {
  /** May carry its own prefix: `soap:Body`. */
  name: string;
  /** The prefix of its namespace. */
  prefix?: string | undefined;
  /** Its attributes. Those that are undefined are left out. */
  attributes?: Readonly<Record<string, string | number | boolean | undefined>> | undefined;
  /** Written before any children. */
  text?: string | number | boolean | undefined;
  /** The elements inside it, in order. */
  children?: readonly (XmlNode | undefined)[] | undefined;
}

/** How to lay a document out. */
export interface WriteXmlOptions {
  /** One level of indentation, such as two spaces. Default: all on one line. */
  indent?: string;
  /** Whether to start with `<?xml … encoding="UTF-8"?>`. Default true. */
  declaration?: boolean;
}

const NAME = /^[\p{L}_][\p{L}\p{N}_.:-]*$/u;
const UNWRITABLE = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u;
/** A parser would turn a bare return, and in an attribute any line break or tab, into something else. */
const SPECIAL_IN_TEXT = /[&<>\r]/g;
const SPECIAL_IN_ATTRIBUTE = /[&<>"\t\n\r]/g;

function checkedName(name: string): string {
  if (NAME.test(name)) return name;
  throw new InputError(`${quote(name)} cannot be a name in XML.`);
}

function escaped(value: string | number | boolean, special: RegExp, owner: string): string {
  const text = String(value);
  const code = UNWRITABLE.exec(text)?.[0].charCodeAt(0).toString(16).toUpperCase();
  if (code === undefined) return text.replace(special, (found) => `&#${found.charCodeAt(0)};`);
  throw new InputError(
    `${owner} has the character U+${code.padStart(4, "0")}, which XML cannot carry: ${quote(text)}.`,
  );
}

/** @param margin - What stands before the element's own tags: a line break and indents, or nothing. */
function write(node: XmlNode, margin: string, indent: string): string {
  const name = checkedName(node.prefix ? `${node.prefix}:${node.name}` : node.name);
  const attributes = Object.entries(node.attributes ?? {}).map(([key, value]) =>
    value === undefined
      ? ""
      : ` ${checkedName(key)}="${escaped(value, SPECIAL_IN_ATTRIBUTE, key)}"`,
  );
  const text = escaped(node.text ?? "", SPECIAL_IN_TEXT, name);
  // Indents beside text would become part of it.
  const [outer, inner] = margin && !text ? [margin, margin + indent] : ["", ""];
  const children = (node.children ?? [])
    .map((child) => (child ? inner + write(child, inner, indent) : ""))
    .join("");
  return `<${name}${attributes.join("")}>${text}${children && children + outer}</${name}>`;
}

/**
 * Writes a document, in which text stays text whatever it holds.
 * @throws InputError for a name or a control character that XML cannot carry.
 */
export function writeXml(root: XmlNode, options: WriteXmlOptions = {}): string {
  const { indent = "", declaration = true } = options;
  const margin = indent ? "\n" : "";
  const head = declaration ? `<?xml version="1.0" encoding="UTF-8"?>${margin}` : "";
  return head + write(root, margin, indent) + margin;
}

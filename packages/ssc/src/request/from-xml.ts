import { describeHtml, InputError, type Path, quote } from "@aeon/core";
import {
  fieldsOf,
  type Place,
  parseXml,
  type Refuse,
  refuseInput,
  type XmlElement,
} from "@aeon/core/xml";
import { type RequestKind, ROOT_ELEMENTS } from "./kinds.ts";
import { mendSscws } from "./sscws.ts";

export const MAX_REQUEST_LENGTH = 2 ** 18;

const LISTS = new Set([
  "BFieldTraceOptions",
  "Conditions",
  "CoordinateOptions",
  "GroundStation",
  "GroundStations",
  "Satellite",
  "Satellites",
  "SpacecraftRegion",
]);
/** Any other empty element is a group of options, all at their defaults. */
export const FREE_TEXTS = new Set(["Description", "Id", "Name", "Title"]);
/** Elsewhere an `xsi:type` only repeats what the schema says. */
export const CHOSEN_BY_TYPE = new Set([
  "Conditions",
  "ConjunctionArea",
  "ExternalBFieldModel",
  "GraphOptions",
]);

/** A request as its XML has it, not yet checked. */
export interface XmlRequest {
  value: unknown;
  /** The place of the element at a path, or of the nearest one around it. */
  locate(path: Path): Place;
}

/** Pasted text often has no-break spaces as indents. */
const tidy = (xml: string): string =>
  xml.replace(/^[ \t\u00a0\ufeff]+/gm, (indent) => " ".repeat(indent.length));

function contentOf(element: XmlElement, refuse: Refuse): unknown {
  const { name, type, text, children } = element;
  if (children.length === 0 && (text || FREE_TEXTS.has(name))) return text;
  if (text) refuse(`The text ${quote(text)} stands loose among the elements of ${name}.`, element);
  const fields = fieldsOf(element, LISTS, (child) => contentOf(child, refuse));
  return type && CHOSEN_BY_TYPE.has(name) ? { ...fields, type } : fields;
}

function locate(root: XmlElement, path: Path): Place {
  let found = root;
  for (const [step, key] of path.entries()) {
    if (typeof key === "number") continue;
    const index = path[step + 1];
    const namesakes = found.children.filter(({ name }) => name === key);
    const next = namesakes[typeof index === "number" ? index : 0];
    if (!next) break;
    found = next;
  }
  return { line: found.line, column: found.column };
}

/**
 * Reads NASA's XML form of a request, with its elements in any order.
 * @param source - Names the text in messages.
 */
export function readRequestXml(kind: RequestKind, xml: string, source = "request"): XmlRequest {
  if (xml.length > MAX_REQUEST_LENGTH) {
    throw new InputError(`${source} is longer than the limit of ${MAX_REQUEST_LENGTH} characters.`);
  }
  if (describeHtml(xml) !== undefined) throw new InputError(`${source} is a web page.`);
  const refuse = refuseInput(source);
  const root = mendSscws(parseXml(tidy(xml), refuse), FREE_TEXTS);
  if (root.name !== ROOT_ELEMENTS[kind]) {
    const meant = Object.entries(ROOT_ELEMENTS).find(([, name]) => name === root.name)?.[0];
    const hint = meant ? ` That is a request for ${meant}.` : "";
    refuse(
      `A request for ${kind} is a ${ROOT_ELEMENTS[kind]}, not ${quote(root.name)}.${hint}`,
      root,
    );
  }
  const [first, second] = root.children;
  const body = kind === "conjunctions" && first?.name === "Request" && !second ? first : root;
  return { value: contentOf(body, refuse), locate: (path) => locate(body, path) };
}

import { quote } from "@aeon/core";
import {
  createScanner,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import { MAX_DEPTH, type Parsed, type Refuse } from "./document.ts";

const OPENERS = "{[";
const CLOSERS = "}]";
const MAX_VALUES = 2_000_000;
const MAX_CONTAINERS = 400_000;

/** The parser recurses and builds a whole tree, so the limits are held on the tokens first. */
function limitSize(text: string, refuse: Refuse): void {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  let [values, containers] = [1, 0];
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    const first = text.charAt(scanner.getTokenOffset());
    if (OPENERS.includes(first)) closers.push(CLOSERS.charAt(OPENERS.indexOf(first)));
    else if (first === closers.at(-1)) closers.pop();
    if (first === ",") values++;
    if (OPENERS.includes(first)) containers++;
    if (values > MAX_VALUES || containers > MAX_CONTAINERS) {
      refuse(
        scanner.getTokenOffset(),
        `The JSON has more than ${MAX_VALUES} values, or ${MAX_CONTAINERS} objects and lists.`,
      );
    }
    if (closers.length > MAX_DEPTH) {
      refuse(scanner.getTokenOffset(), `The JSON is nested more than ${MAX_DEPTH} levels deep.`);
    }
  }
}

/** With two values for one key, one of them would be lost without a word. */
function refuseRepeatedKeys({ type, children = [] }: Node, refuse: Refuse): void {
  const seen = new Set<unknown>();
  for (const child of children) {
    const key = type === "object" ? child.children?.[0] : undefined;
    if (key && seen.has(key.value))
      refuse(key.offset, `The key ${quote(key.value)} is given twice.`);
    seen.add(key?.value);
    refuseRepeatedKeys(child, refuse);
  }
}

function describe({ error, offset, length }: ParseError, text: string): string {
  const found = text.slice(offset, offset + length);
  if (offset + length >= text.trimEnd().length && !CLOSERS.includes(found || " ")) {
    return "The JSON stops before its end. Was the file cut short?";
  }
  if (/^['‘’“”]/.test(found)) return `JSON needs straight double quotes, but has ${found}.`;
  const problem = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return `This is not valid JSON: ${problem} at ${quote(found)}.`;
}

export function parse(text: string, refuse: Refuse): Parsed {
  limitSize(text, refuse);
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors[0]) refuse(errors[0].offset, describe(errors[0], text));
  if (!root) return refuse(0, "There is no JSON value.");
  refuseRepeatedKeys(root, refuse);
  return {
    value: getNodeValue(root),
    offsetOf(path) {
      let [node, offset] = [root, root.offset];
      for (const key of path) {
        const next =
          node.type === "array"
            ? node.children?.[Number(key)]
            : node.children?.find((property) => property.children?.[0]?.value === key);
        if (!next) break;
        offset = next.offset;
        node = (next.type === "property" && next.children?.[1]) || next;
      }
      return offset;
    },
  };
}

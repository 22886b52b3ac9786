import { quote } from "@aeon/core";
import { Composer, CST, type Document, isMap, isNode, isScalar, isSeq, Parser, visit } from "yaml";
import { MAX_DEPTH, type Parsed, type Refuse } from "./parsed.ts";

function limitDepth(token: CST.Token | null | undefined, depth: number, refuse: Refuse): void {
  if (token?.type === "document") limitDepth(token.value, depth, refuse);
  if (!CST.isCollection(token)) return;
  if (depth >= MAX_DEPTH)
    refuse(token.offset, `The YAML is nested more than ${MAX_DEPTH} levels deep.`);
  for (const { key, value } of token.items) {
    limitDepth(key, depth + 1, refuse);
    limitDepth(value, depth + 1, refuse);
  }
}

/** The parser's own check takes quadratic time. */
function refuseRepeatedKeys(document: Document, refuse: Refuse): void {
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<string>();
      for (const key of items.map((pair) => pair.key).filter(isScalar)) {
        const name = String(key.value);
        if (seen.has(name)) refuse(key.range?.[0] ?? 0, `The key ${quote(name)} is given twice.`);
        seen.add(name);
      }
    },
  });
}

export function parse(text: string, refuse: Refuse): Parsed {
  const tokens = [...new Parser().parse(text.replace(/\r(?!\n)/g, "\n"))];
  for (const token of tokens) limitDepth(token, 0, refuse);
  const [document, second] = new Composer({
    merge: true,
    uniqueKeys: false,
    logLevel: "error",
  }).compose(tokens);
  const [error] = document?.errors ?? [];
  if (error) refuse(error.pos[0], `This is not valid YAML: ${error.message}.`);
  if (second?.contents && second.contents.range[0] < second.contents.range[1]) {
    refuse(second.range[0], "A second YAML document starts here. Give one per file.");
  }
  if (!document?.contents) return refuse(0, "There is nothing here but comments.");
  refuseRepeatedKeys(document, refuse);

  let value: unknown;
  try {
    value = document.toJS();
    // Fails on an alias inside its own anchor, which no request can hold.
    JSON.stringify(value);
  } catch (thrown) {
    refuse(0, `The YAML's aliases cannot be expanded: ${String(thrown).split("\n")[0]}`);
  }
  return {
    value,
    offsetOf(path) {
      let node: unknown = document.contents;
      let offset = document.contents?.range[0] ?? 0;
      for (const key of path) {
        const pair = isMap(node)
          ? node.items.find((one) => isScalar(one.key) && `${one.key.value}` === key)
          : undefined;
        node = pair ? pair.value : isSeq(node) ? node.items[Number(key)] : undefined;
        const start = pair?.key ?? node;
        if (isNode(start)) offset = start.range?.[0] ?? offset;
      }
      return offset;
    },
  };
}

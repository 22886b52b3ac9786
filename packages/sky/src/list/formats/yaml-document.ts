import { InputError } from "@aeon/core";
import { Composer, type Document, isMap, isScalar, isSeq, Lexer, LineCounter, Parser } from "yaml";

/** The parser takes seconds beyond these. Some 5,000 targets fit. */
export const LONGEST_YAML = 2 ** 20;
const MOST_TOKENS = 250_000;
const MOST_DEPTH = 64;

/** A document whose scalars are all text, so that `05:35:17` and long numbers stay as written. */
interface YamlDocument {
  value: unknown;
  lineOf(item: object): number | undefined;
}

function compose(text: string, lines: LineCounter): Document {
  const parser = new Parser(lines.addNewLine);
  const refuse = (problem: string, offset = parser.offset): never => {
    throw new InputError(`At line ${lines.linePos(offset).line}, ${problem}`);
  };
  function* tokens() {
    let count = 0;
    lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      if (++count > MOST_TOKENS)
        refuse(`the YAML passes ${MOST_TOKENS} tokens. Use CSV or JSON for more.`);
      if (parser.stack.length > MOST_DEPTH)
        refuse(`the YAML is nested more than ${MOST_DEPTH} levels deep.`);
      for (const token of parser.next(lexeme)) {
        if (token.type === "error") refuse(`this is not valid YAML: ${token.message}.`);
        yield token;
      }
    }
    yield* parser.end();
  }
  const composer = new Composer({
    schema: "failsafe",
    merge: true,
    uniqueKeys: false,
    resolveKnownTags: false,
    logLevel: "silent",
  });
  const [document, second] = composer.compose(tokens(), true);
  const [error] = document?.errors ?? [];
  if (error || !document)
    return refuse(`this is not valid YAML: ${error?.message}.`, error?.pos[0]);
  const more = second?.contents?.range;
  if (more && more[0] < more[1])
    refuse("a second YAML document starts. Give one in a file.", more[0]);
  return document;
}

/** @throws InputError */
export function parseYaml(text: string): YamlDocument {
  if (text.length > LONGEST_YAML)
    throw new InputError("The limit for YAML is 1 MiB. Use CSV or JSON for more.");
  const lines = new LineCounter();
  const document = compose(text.replace(/\r\n?/g, "\n").replaceAll("\u00a0", " "), lines);
  const starts = new WeakMap<object, number>();
  /** Notes where each value starts. The parser's own check for repeated keys takes quadratic time. */
  const walk = (node: unknown, value: unknown): void => {
    if (!(isMap(node) || isSeq(node)) || typeof value !== "object" || value === null) return;
    const { line } = lines.linePos(node.range?.[0] ?? 0);
    starts.set(value, line);
    const children = isSeq(node)
      ? node.items.map((item, index) => [String(index), item] as const)
      : node.items.map(
          ({ key, value }) => [String(isScalar(key) ? key.value : ""), value] as const,
        );
    if (new Map(children).size < children.length)
      throw new InputError(`The YAML at line ${line} gives a key twice.`);
    for (const [key, child] of children) walk(child, Reflect.get(value, key));
  };
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: 10_000 });
  } catch (error) {
    throw new InputError(`The YAML's aliases cannot be expanded: ${String(error).split("\n")[0]}`);
  }
  walk(document.contents, value);
  return { value, lineOf: (item) => starts.get(item) };
}

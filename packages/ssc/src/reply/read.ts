import { describeHtml, quote, ServiceError } from "@aeon/core";
import {
  fieldsOf,
  type Refuse,
  scanXml,
  TreeBuilder,
  type XmlElement,
  type XmlListener,
} from "@aeon/core/xml";
import { SERVICE } from "../facts/issues.ts";

const MAX_REPLY_LENGTH = 2 ** 31;
const MAX_HELD_BYTES = 2 ** 27;
const ELEMENT_BYTES = 128;
const HEAD_LENGTH = 8192;
const LONGEST_EXCERPT = 300;

const LISTS = new Set([
  "Conjunction",
  "Description",
  "Files",
  "GroupId",
  "Observatory",
  "SatelliteDescription",
  "StatusText",
]);

/** A reply, whole or as it arrives. Bytes are UTF-8. */
export type XmlSource = string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

export const unreadable = (problem: string): ServiceError =>
  new ServiceError(`The reply of ${SERVICE} cannot be read. ${problem}`, { service: SERVICE });

/** The error for a web page that came in place of a result. */
export function htmlInstead(text: string): ServiceError | undefined {
  const page = describeHtml(text)?.slice(0, LONGEST_EXCERPT);
  return page === undefined ? undefined : unreadable(`It is an HTML page: "${page}"`);
}

/** Holds a reply, and keeps count of the memory that all but its columns of numbers take. */
export class ReplyTree extends TreeBuilder {
  #heldBytes = 0;

  readonly hold = (bytes: number): void => {
    this.#heldBytes += bytes;
    if (this.#heldBytes <= MAX_HELD_BYTES) return;
    throw unreadable("Apart from its numbers, it takes more than 128 MiB. Ask for less at a time.");
  };

  override open(...event: Parameters<XmlListener["open"]>): void {
    super.open(...event);
    this.hold(ELEMENT_BYTES);
  }

  override close(name: string, text: string): void {
    super.close(name, text);
    this.hold(name.length + text.length);
  }
}

async function* textsOf(source: XmlSource): AsyncIterable<string> {
  if (typeof source === "string") return yield source;
  const decoder = new TextDecoder();
  for await (const chunk of source instanceof Uint8Array ? slicesOf(source) : source) {
    yield decoder.decode(chunk, { stream: true });
  }
  yield decoder.decode();
}

/** Decoded at once, a large reply would be held twice. */
function* slicesOf(bytes: Uint8Array, size = 2 ** 16): Iterable<Uint8Array> {
  for (let start = 0; start < bytes.length; start += size)
    yield bytes.subarray(start, start + size);
}

function contentOf(element: XmlElement): unknown {
  return element.children.length > 0
    ? fieldsOf(element, LISTS, contentOf)
    : element.text || undefined;
}

/**
 * Reads a reply to its end, and gives the fields of its root. An empty element is undefined.
 * @param listener - Stands before the tree, to take elements that the tree should not hold.
 */
export async function readReply(
  source: XmlSource,
  rootName: string,
  tree: ReplyTree = new ReplyTree(),
  listener: XmlListener = tree,
): Promise<Record<string, unknown>> {
  let head = "";
  let length = 0;
  const fail = (problem: string): never => {
    throw htmlInstead(head) ?? unreadable(problem);
  };
  const refuse: Refuse = (problem, { line, column }) =>
    fail(`Line ${line}, column ${column}: ${problem} It begins with ${quote(head)}.`);
  const scanner = scanXml(listener, refuse);
  for await (const text of textsOf(source)) {
    if (length < HEAD_LENGTH) head += text.slice(0, HEAD_LENGTH);
    length += text.length;
    if (length > MAX_REPLY_LENGTH) fail("It is larger than 2 GiB. Ask for less at a time.");
    scanner.write(text);
  }
  scanner.end();
  const [root = tree.document] = tree.document.children;
  if (root.name !== rootName) fail(`It should be a ${rootName}, but is ${quote(root.name)}.`);
  return fieldsOf(root, LISTS, contentOf);
}

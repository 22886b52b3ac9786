import type { Place } from "./refuse.ts";
import type { XmlListener } from "./scan.ts";

/** An element, and where its start tag ended. */
export interface XmlElement extends Place {
  /** Without a prefix. */
  name: string;
  /** Of its name, or empty. */
  prefix: string;
  /** The URI of its namespace, if one was declared. */
  namespace: string | undefined;
  /** By their names as written, with any prefix. */
  attributes: Readonly<Record<string, string>>;
  /** Its `xsi:type`, without a prefix. */
  type: string | undefined;
  /** What stood directly inside it, trimmed unless `xml:space` forbids it. */
  text: string;
  /** The elements inside it, in order. */
  children: XmlElement[];
}

const TYPE_ATTRIBUTE = /^(?!xmlns:)[^:]+:type$/;
/** Shared, since the parser's own empty records weigh more than the rest of an element. */
const NO_ATTRIBUTES = Object.freeze(Object.create(null));

/** Gathers elements as the children of `document`. Give it to `scanXml`, or pass it some events. */
export class TreeBuilder implements XmlListener {
  /** A nameless element that holds the root. */
  readonly document: XmlElement = {
    name: "",
    prefix: "",
    namespace: undefined,
    attributes: NO_ATTRIBUTES,
    type: undefined,
    line: 1,
    column: 1,
    text: "",
    children: [],
  };
  readonly #open = [this.document];

  /** Starts an element inside the current one. */
  open(...[name, attributes, { line, column }, prefix]: Parameters<XmlListener["open"]>): void {
    const keys = Object.keys(attributes);
    const typeKey = keys.find((key) => TYPE_ATTRIBUTE.test(key));
    const type = typeKey && attributes[typeKey];
    const declaration = prefix ? `xmlns:${prefix}` : "xmlns";
    const opened: XmlElement = {
      name,
      prefix,
      namespace: (attributes[declaration] ?? this.#inherited(declaration)) || undefined,
      attributes: keys.length > 0 ? attributes : NO_ATTRIBUTES,
      type: type?.trim().replace(/^[^:]*:/, ""),
      line,
      column,
      text: "",
      children: [],
    };
    this.#open.at(-1)?.children.push(opened);
    this.#open.push(opened);
  }

  /** Ends the current element, and gives it its text. */
  close(_name: string, text: string): void {
    const closed = this.#open.pop();
    if (closed) closed.text = text;
  }

  #inherited(attribute: string): string | undefined {
    const owner = this.#open.findLast(({ attributes }) => attributes[attribute] !== undefined);
    return owner?.attributes[attribute];
  }
}

/** The elements at a path of names below an element, in order: `elementsAt(root, "Body", "Fault")`. */
export function elementsAt(element: XmlElement, ...path: string[]): XmlElement[] {
  let found = [element];
  for (const step of path) {
    const below: XmlElement[] = [];
    for (const { children } of found) {
      for (const child of children) if (child.name === step) below.push(child);
    }
    found = below;
  }
  return found;
}

/**
 * The children of an element as the fields of an object. A repeated name gives a list.
 * @param lists - Names that give a list even when they occur once.
 */
export function fieldsOf(
  { children }: XmlElement,
  lists: ReadonlySet<string>,
  read: (child: XmlElement) => unknown,
): Record<string, unknown> {
  const groups = new Map<string, unknown[]>();
  for (const child of children) {
    const group = groups.get(child.name) ?? [];
    group.push(read(child));
    groups.set(child.name, group);
  }
  return Object.fromEntries(
    Array.from(groups, ([name, values]) => [
      name,
      lists.has(name) || values.length > 1 ? values : values[0],
    ]),
  );
}

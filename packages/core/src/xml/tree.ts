import type { Place, XmlListener } from "./scan.ts";

/** An element, and where it stood. */
export interface XmlElement extends Place {
  name: string;
  /** Its `xsi:type`. */
  type: string | undefined;
  text: string;
  children: XmlElement[];
}

const TYPE_ATTRIBUTE = /^(?!xmlns:)[^:]+:type$/;

/** Gathers elements as the children of `document`. */
export class TreeBuilder implements XmlListener {
  readonly document = element("", undefined, { line: 1, column: 1 });
  readonly #open = [this.document];

  open(name: string, attributes: Readonly<Record<string, string>>, place: Place): void {
    const type = Object.entries(attributes).find(([key]) => TYPE_ATTRIBUTE.test(key))?.[1];
    const opened = element(name, type?.trim().replace(/^[^:]*:/, ""), place);
    this.#open.at(-1)?.children.push(opened);
    this.#open.push(opened);
  }

  close(_name: string, text: string): void {
    const closed = this.#open.pop();
    if (closed) closed.text = text;
  }
}

function element(name: string, type: string | undefined, { line, column }: Place): XmlElement {
  return { name, type, line, column, text: "", children: [] };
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

import { type Issue, isRecord, type Path, quote } from "@aeon/core";
import { elementsAt, type Place, type XmlElement } from "@aeon/core/xml";

/** A value of the request, and the element that it came from. */
export class Found {
  readonly value: unknown;
  readonly place: Place;
  /** What is wrong with the XML there. */
  readonly fault: Omit<Issue, "path" | "severity"> | undefined;

  constructor(value: unknown, place: Place, fault?: Found["fault"]) {
    this.value = value;
    this.place = place;
    this.fault = fault;
  }

  map(change: (text: string) => unknown): Found {
    return typeof this.value === "string" ? new Found(change(this.value), this.place) : this;
  }
}

/** An element to take values from. Paths are names parted by `/`. */
export class Source {
  readonly element: XmlElement;

  constructor(element: XmlElement) {
    this.element = element;
  }

  all(path: string): Source[] {
    return elementsAt(this.element, ...path.split("/")).map((element) => new Source(element));
  }

  one(path: string): Source | undefined {
    const [element] = elementsAt(this.element, ...path.split("/"));
    return element && new Source(element);
  }

  has(path: string): boolean {
    return this.one(path) !== undefined;
  }

  /** Stands for this element in the request. */
  gives(value: unknown, fault?: Found["fault"]): Found {
    return new Found(value, this.element, fault);
  }

  missing(path: string): Found {
    return this.gives(undefined, {
      code: "required",
      message: `<${this.element.name}> has no ${path}.`,
    });
  }

  /** The text of an element that may be absent or empty. */
  optional(path: string): Found | undefined {
    const source = this.one(path);
    return source?.gives(source.element.text || undefined);
  }

  /** The text of an element that must be there. An empty one means its default, if it has one. */
  text(path: string): Found {
    return this.optional(path) ?? this.missing(path);
  }

  /** The `Value` of a quantity, whose `Units` must be the ones that SALT fixes. */
  quantity(path: string, units: string): Found {
    const source = path ? this.one(path) : this;
    if (!source) return this.missing(path);
    const given = source.text("Units");
    if (given.fault) return given;
    if ((given.value ?? units) === units) return source.text("Value");
    const message = `The units are ${quote(given.value)}, but SALT takes only ${quote(units)} here.`;
    return new Found(undefined, given.place, { code: "units", message });
  }
}

/** A draft without its `Found`s, and their faults. */
export function unwrap(draft: unknown): { value: unknown; issues: Issue[] } {
  const issues: Issue[] = [];
  const path: Path[number][] = [];
  function visitAt(step: Path[number], item: unknown): unknown {
    path.push(step);
    const value = visit(item);
    path.pop();
    return value;
  }
  function visit(value: unknown): unknown {
    if (value instanceof Found) {
      if (value.fault) issues.push({ severity: "error", path: [...path], ...value.fault });
      return visit(value.value);
    }
    if (Array.isArray(value)) return value.map((item, index) => visitAt(index, item));
    if (!isRecord(value)) return value;
    const plain: Record<string, unknown> = {};
    for (const key in value) plain[key] = visitAt(key, value[key]);
    return plain;
  }
  return { value: visit(draft), issues };
}

/** Where the value at a path of a draft came from, or else the nearest one that holds it. */
export function placeIn(draft: unknown, path: Path): Place | undefined {
  if (draft instanceof Found) return placeIn(draft.value, path) ?? draft.place;
  const [step, ...rest] = path;
  if (step === undefined || typeof draft !== "object" || draft === null) return undefined;
  return placeIn(Reflect.get(draft, step), rest);
}

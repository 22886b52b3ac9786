import { type Issue, nearestName, type Path, quote, suggestChoice } from "@aeon/core";
import type { Place, XmlElement } from "@aeon/core/xml";

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;

/** What the cursors of one document gather. */
export class Notes {
  readonly issues: Issue[] = [];
  readonly #places = new Map<string, Place>();

  mark(path: Path, place: Place): void {
    this.#places.set(path.join("\0"), place);
  }

  /** Where the value at a path was read, or else the nearest one around it. */
  locate(path: Path): Place {
    const { line, column } =
      this.#places.get(path.join("\0")) ??
      (path.length > 0 ? this.locate(path.slice(0, -1)) : { line: 1, column: 1 });
    return { line, column };
  }
}

/** An element that is being read as the server reads it. */
export class Cursor {
  readonly element: XmlElement;
  /** Among the elements, for issues that only a document can have. */
  readonly #path: Path;
  readonly #notes: Notes;

  constructor(element: XmlElement, path: Path, notes: Notes) {
    this.element = element;
    this.#path = path;
    this.#notes = notes;
  }

  /** The server compares names as written, so an element with a prefix is none of these. */
  all(name: string): Cursor[] {
    const found = this.element.children.filter((child) => child.name === name && !child.prefix);
    return found.map((child, index) => {
      const path = found.length > 1 ? [...this.#path, name, index] : [...this.#path, name];
      return new Cursor(child, path, this.#notes);
    });
  }

  /** The last of a name, which is the one that the server keeps. */
  child(name: string): Cursor | undefined {
    const found = this.all(name);
    const last = found.pop();
    const lost = found.find(({ element }) => contentOf(element) !== contentOf(last?.element));
    const message = `There are ${found.length + 1} ${name} elements here, and the server keeps only the last.`;
    lost?.error(
      "repeated-element",
      message,
      "Keep one, and put each other in a Schedule or request of its own.",
    );
    return last;
  }

  require(name: string): Cursor | undefined {
    return this.child(name) ?? this.error("required", `${this.element.name} has no ${name}.`);
  }

  /** Says that a field of the request stands here, so that the rules' issues get this line. */
  holds(...path: Path): this {
    this.#notes.mark(path, this.element);
    return this;
  }

  /** The value of an attribute, or without a name the element's text. */
  text(attribute?: string): string | undefined {
    const { name, attributes, text } = this.element;
    const value = attribute ? attributes[attribute] : text;
    return value || this.error("required", `${name} has no ${attribute ?? "value"}.`);
  }

  number(attribute?: string): number | undefined {
    return this.#matching(DECIMAL, "a number", attribute);
  }

  whole(attribute?: string): number | undefined {
    return this.#matching(WHOLE, "a whole number, with no decimal point", attribute);
  }

  oneOf(choices: readonly string[], attribute?: string): string | undefined {
    const value = this.text(attribute);
    if (value === undefined || choices.includes(value)) return value;
    const message = `${this.#label(attribute)} cannot be ${quote(value)}.`;
    return this.error("choice", message, suggestChoice(value, choices));
  }

  /** As `oneOf`, for an attribute that may be left out. */
  allows(choices: readonly string[], attribute: string): void {
    if (this.element.attributes[attribute] !== undefined) this.oneOf(choices, attribute);
  }

  /**
   * Reports the children that the server passes over in silence.
   * @param read - Those that it reads.
   * @param harmless - Those whose loss changes nothing.
   */
  expects(read: readonly string[], harmless: readonly string[] = []): this {
    for (const child of this.element.children) {
      const { name, prefix, children } = child;
      if (name === "Description" || harmless.includes(name) || (!prefix && read.includes(name)))
        continue;
      const written = prefix ? `${prefix}:${name}` : name;
      const stray = new Cursor(child, [...this.#path, written], this.#notes);
      const message = `The server ignores ${written} in ${this.element.name}.`;
      const meant = nearestName(name, read);
      if (meant) stray.error("unknown-key", message, `Did you mean ${meant}?`);
      else if ([child, ...children].some((one) => SHAPES_THE_OBSERVATION.test(one.name))) {
        stray.error("unknown-key", message, `It reads only ${read.join(", ")} there.`);
      } else stray.warning("ignored", message);
    }
    return this;
  }

  error(code: string, message: string, suggestion?: string): undefined {
    this.#report({ severity: "error", code, message, ...(suggestion && { suggestion }) });
  }

  warning(code: string, message: string, suggestion?: string): undefined {
    this.#report({ severity: "warning", code, message, ...(suggestion && { suggestion }) });
  }

  #report(issue: Omit<Issue, "path">): void {
    this.#notes.mark(this.#path, this.element);
    this.#notes.issues.push({ ...issue, path: this.#path });
  }

  #label(attribute: string | undefined): string {
    return attribute ? `The ${attribute} of ${this.element.name}` : this.element.name;
  }

  #matching(form: RegExp, kind: string, attribute: string | undefined): number | undefined {
    const value = this.text(attribute);
    if (value === undefined) return undefined;
    if (form.test(value.trim())) return Number(value);
    return this.error("type", `${this.#label(attribute)} must be ${kind}, not ${quote(value)}.`);
  }
}

const SHAPES_THE_OBSERVATION =
  /Constraints?$|^(Schedule|Exposure|Filter|Grating|Binning|Detector|Setup|Offset|TrackRate|OrbitalElements|Ephemeris)$/;

function contentOf(element: XmlElement | undefined): string {
  return JSON.stringify(element, (key, value) =>
    key === "line" || key === "column" ? undefined : value,
  );
}

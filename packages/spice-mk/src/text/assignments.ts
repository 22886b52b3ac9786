import { quote } from "@aeon/core";
import type { Findings } from "./findings.ts";
import type { Assignment, KernelValues } from "./types.ts";
import { readString, readWord } from "./values.ts";

const LONGEST_NAME = 32;
/** More than CSPICE's whole pool holds. */
const MOST_ITEMS = 500_000;
const HEAD = /^[\s,]*([^\s,()=']+?)\s*(\+?)=\s*(\(?)/;
const TOKEN = /[')]|[^\s,)]+/g;

interface Draft extends Omit<Assignment, "values"> {
  values: (number | string)[];
  isList: boolean;
  /** Whether one of its values has been reported already. */
  isFaulty: boolean;
}

/** Whether a line starts as an assignment does. */
export const isAssignment = (line: string): boolean => HEAD.test(line);

/** The variables that a series of assignments leaves. */
export class Variables extends Map<string, KernelValues> {
  /** Gives false, and changes nothing, if `+=` would mix numbers and strings. */
  assign({ name, appends, values }: Assignment): boolean {
    const earlier = appends ? (this.get(name) as unknown[] | undefined) : undefined;
    if (earlier && typeof earlier[0] !== typeof values[0]) return false;
    if (earlier) for (const value of values) earlier.push(value);
    else this.set(name, values.slice());
    return true;
  }
}

/** Reads the lines of data blocks. A list may span lines, and even blocks. */
export class AssignmentReader {
  readonly assignments: Assignment[] = [];
  readonly variables = new Variables();
  readonly #findings: Findings;
  #draft: Draft | undefined;
  #items = 0;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  read(line: string): void {
    const head = HEAD.exec(line);
    if (head && this.#draft) {
      const { name, line: opened } = this.#draft;
      const message = `The list of ${name}, opened on line ${opened}, is not closed.`;
      this.#findings.error("unclosed-list", message, "Add a ) before this line.");
    }
    if (head) this.#draft = this.#begin(head);
    const draft = this.#draft;
    if (!draft) {
      this.#findings.error(
        "bad-assignment",
        `${quote(line.trim())} is not an assignment.`,
        "Write NAME = value, with ( ) around values that span lines. Comments go below \\begintext.",
      );
      return;
    }
    const isClosed = this.#readValues(line.slice(head?.[0].length), draft);
    if (isClosed || !draft.isList) this.#finish(draft);
  }

  end(): void {
    if (!this.#draft) return;
    const message = `The file ends inside the list of ${this.#draft.name}.`;
    this.#findings.warn("unclosed-list", message, "Was it cut short?");
    this.#finish(this.#draft);
  }

  #begin([, name = "", plus, bracket]: RegExpExecArray): Draft {
    if (name.length > LONGEST_NAME) {
      const message = `The name ${quote(name)} is longer than ${LONGEST_NAME} characters.`;
      this.#findings.error("long-name", message);
    }
    this.#items++;
    const { line } = this.#findings;
    return { name, appends: !!plus, values: [], line, isList: !!bracket, isFaulty: false };
  }

  /** Gives true on meeting the closing bracket. */
  #readValues(text: string, draft: Draft): boolean {
    TOKEN.lastIndex = 0;
    for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
      if (token[0] === ")") {
        const rest = text.slice(TOKEN.lastIndex).trim();
        if (/[^\s,]/.test(rest)) {
          const message = `${quote(rest)} follows a closing bracket, so it is ignored.`;
          this.#findings.warn("ignored-text", message, "Each assignment starts a line.");
        }
        return true;
      }
      if (++this.#items > MOST_ITEMS) {
        this.#findings.giveUp(
          "too-large",
          `The limit of ${MOST_ITEMS} names and values is passed.`,
        );
        draft.isFaulty = true;
        return true;
      }
      let value: number | string | undefined;
      if (token[0] === "'")
        [value, TOKEN.lastIndex] = readString(text, token.index, this.#findings);
      else value = readWord(token[0], draft.name, this.#findings);

      if (value === undefined || typeof value !== typeof (draft.values[0] ?? value)) {
        if (value !== undefined) this.#reportMixture(draft.name);
        draft.isFaulty = true;
        return text.includes(")", TOKEN.lastIndex);
      }
      draft.values.push(value);
    }
    return false;
  }

  #finish({ name, appends, values, line, isFaulty }: Draft): void {
    this.#draft = undefined;
    if (isFaulty) return;
    const assignment = { name, appends, values: values as KernelValues, line };
    if (values.length === 0) {
      const way = "The first value, or an opening bracket, goes on the line of the name.";
      this.#findings.error("no-value", `${name} is given no value.`, way);
    } else if (this.variables.assign(assignment)) this.assignments.push(assignment);
    else this.#reportMixture(name);
  }

  #reportMixture(name: string): void {
    this.#findings.error("mixed-types", `${name} mixes numbers and strings.`);
  }
}

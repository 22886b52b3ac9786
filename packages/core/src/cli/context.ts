import type { Progress } from "../call-options.ts";
import type { Path } from "../issue.ts";
import type { Environment } from "../settings.ts";
import type { Table } from "../table.ts";
import type { Figure } from "./figure.ts";

export type { Axis, Band, Figure, Panel, Series, Tick } from "./figure.ts";

/** A JSON or YAML file that has been read. */
export interface Document {
  /** The file's name, for messages. */
  name: string;
  /** What the file holds, parsed but not checked. */
  value: unknown;
  /** Line and column, from 1, of the value at a path, or of the nearest one around it. */
  locate(path: Path): { line: number; column: number };
}

/** A command's result in each form that the user can ask for. */
export interface Result {
  /** Printed under `--json`. */
  json: unknown;
  /** Printed under `--csv`, and for people unless there is `text`. */
  table?: Table;
  /** Printed for people. With neither this nor a table, they get the JSON. */
  text?: string;
}

/** How much of a file a command will take. */
export interface ReadLimit {
  /** Default 16 MiB. */
  maxBytes?: number;
}

/** What a command gets from the program. A file named `-` is standard input. */
export interface CommandContext {
  /** The time given with `--now`, or the clock's at the start. */
  readonly now: Date;
  /** The environment, over the `.env` file. Pass it to clients, or a spread of it: it guards their calls. */
  readonly env: Environment;
  /** Aborts on Ctrl-C. */
  readonly signal: AbortSignal;
  /** The form that the user asked for. */
  readonly format: "text" | "json" | "csv";

  /** Prints the result on standard output. */
  print(result: Result): Promise<void>;
  /**
   * Writes a piece of standard output, for results too large to hold. Await it. Control characters
   * are made harmless, except in plain text that goes to a file or a pipe.
   */
  write(text: string): Promise<void>;
  /**
   * Draws a figure into a file, which appears whole or not at all.
   * @throws InputError if the name does not end in `.svg`, or the file cannot be written.
   */
  plot(file: string, figure: Figure): Promise<void>;
  /** Tells the user something on standard error. */
  note(message: string): void;
  /** Warns on standard error. */
  warn(message: string): void;
  /** Shows progress on standard error. Pass it as `onProgress`. */
  progress(progress: Progress): void;
  /**
   * After Ctrl-C a command has five seconds left. This lifts the limit, for one that must clean up
   * at a service, and gives the sentence to show meanwhile. A second Ctrl-C still ends it.
   */
  holdExit?(reason: string): void;
  /** Ends with this code though a result was printed: 1 invalid, 2 bad input, 3 service failed. */
  setExitCode(code: 1 | 2 | 3): void;
  /**
   * Asks a question that needs a yes.
   * @throws InputError where nobody is there to answer.
   */
  confirm(question: string): Promise<boolean>;

  /**
   * Asks for a password without an echo, or takes the first line of standard input.
   * @throws InputError if none is given.
   */
  readPassword(): Promise<string>;

  /** Reads a file of any size, piece by piece. */
  readChunks(file: string): AsyncIterable<Uint8Array>;
  /** Reads a whole file. */
  readBytes(file: string, limit?: ReadLimit): Promise<Uint8Array>;
  /** Reads text in any usual encoding. */
  readText(file: string, limit?: ReadLimit): Promise<string>;
  /** Reads JSON, also with comments or trailing commas, or YAML. */
  readDocument(file: string, limit?: ReadLimit): Promise<Document>;
  /** Does the same with a file's text that has been read already. */
  parseDocument(file: string, text: string): Promise<Document>;
}

import { once } from "node:events";
import {
  decodeText,
  type Environment,
  formatTable,
  InputError,
  type Progress,
  parseTime,
  quote,
  toCsv,
} from "@aeon/core";
import {
  type CommandContext,
  type Document,
  type Figure,
  guardCalls,
  type ReadLimit,
  type Result,
} from "@aeon/core/cli";
import { writeWhole } from "@aeon/core/node";
import { ask } from "./ask.ts";
import { parseDocument } from "./document.ts";
import { readDotEnv } from "./environment.ts";
import { harmless, printable, printableJson } from "./printable.ts";
import { ProgressLine } from "./progress.ts";
import { displayName, readBytes, readChunks } from "./read.ts";
import { RootGuard } from "./root-guard.ts";

/** How long a command gets to wind down after Ctrl-C. */
const WIND_DOWN_MS = 5000;

/** Also keeps a slip such as `--plot targets.csv` from overwriting the user's input. */
export function requireSvgName(file: string): void {
  if (/\.svg$/i.test(file)) return;
  throw new InputError(`Plots are SVG, but ${quote(file)} does not end in .svg.`);
}

/** One run of the program: the context that commands get, on the real process. */
export class Session implements CommandContext {
  static #latest: Session | undefined;
  readonly #interruption = new AbortController();
  readonly #progressLine = new ProgressLine();
  readonly #dotEnv = readDotEnv();
  readonly #rootGuard = new RootGuard(this.#dotEnv, this);
  #reasonToStay: string | undefined;
  #lastRead: { file: string; bytes: Uint8Array } | undefined;
  readonly signal = this.#interruption.signal;
  readonly env: Environment = guardCalls(
    { ...this.#dotEnv, ...process.env },
    this.#rootGuard.check,
  );
  readonly format: CommandContext["format"];
  now = new Date();
  exitCode = 0;
  hasPrinted = false;

  constructor(format: CommandContext["format"]) {
    this.format = format;
  }

  readonly #interrupt = (): void => {
    this.#interruption.abort();
    if (this.#reasonToStay) this.note(`${this.#reasonToStay} Ctrl-C again stops at once.`);
    else setTimeout(() => process.exit(130), WIND_DOWN_MS).unref();
  };

  readonly #failToWrite = (error: NodeJS.ErrnoException): void => {
    // The reader, such as `head`, has all that it wants.
    if (error.code === "EPIPE") process.exit(this.exitCode);
    this.note(`aeon: Cannot write the output (${error.code}).`);
    process.exit(2);
  };

  holdExit(reason: string): void {
    this.#reasonToStay = reason;
  }

  begin(now: string | undefined): void {
    process.once("SIGINT", this.#interrupt);
    // A write can fail after its command has ended, so the listener stays until the next begins.
    if (Session.#latest) process.stdout.off("error", Session.#latest.#failToWrite);
    Session.#latest = this;
    process.stdout.on("error", this.#failToWrite);
    try {
      if (now !== undefined) this.now = parseTime(now);
    } catch (error) {
      throw error instanceof InputError ? new InputError(`--now: ${error.message}`) : error;
    }
  }

  end(): void {
    this.#progressLine.clear();
    process.off("SIGINT", this.#interrupt);
  }

  print({ json, table, text }: Result): Promise<void> {
    if (this.format === "csv") {
      if (!table) throw new InputError("This result is not a table, so it has no CSV. Try --json.");
      return this.write(toCsv(table));
    }
    const forPeople = this.format === "text" ? (text ?? (table && formatTable(table))) : undefined;
    return this.write(`${forPeople === undefined ? printableJson(json) : printable(forPeople)}\n`);
  }

  async write(text: string): Promise<void> {
    this.hasPrinted = true;
    if (process.stdout.isTTY) this.#progressLine.clear();
    const hasRoom = process.stdout.write(harmless(text, this.format));
    if (!hasRoom) await once(process.stdout, "drain", { signal: this.signal });
  }

  async plot(file: string, figure: Figure): Promise<void> {
    requireSvgName(file);
    const { toSvg } = await import("@aeon/sky");
    await writeWhole(file, toSvg(figure));
  }

  // Commands pass these three on as callbacks.
  readonly note = (message: string): void => {
    this.#progressLine.clear();
    process.stderr.write(`${printable(message)}\n`);
  };
  readonly warn = (message: string): void => this.note(`warning: ${message}`);
  readonly progress = (progress: Progress): void => this.#progressLine.show(progress);

  setExitCode(code: number): void {
    this.exitCode = Math.max(this.exitCode, code);
  }

  get isAtTerminal(): boolean {
    return process.stdin.isTTY && !process.stdin.readableEnded;
  }

  async confirm(question: string): Promise<boolean> {
    if (!this.isAtTerminal) {
      throw new InputError(
        `Nothing was sent: there is no terminal to ask "${question}" Pass --yes.`,
      );
    }
    return /^y(es)?$/i.test((await ask(`${printable(question)} [y/N] `)).trim());
  }

  async readPassword(): Promise<string> {
    const text = process.stdin.isTTY
      ? await ask("Password: ", { unseen: true })
      : await this.readText("-");
    const [password] = text.split(/\r?\n/);
    if (!password) throw new InputError("No password was given. Type it, or pipe it to stdin.");
    this.#rootGuard.addTyped(password);
    return password;
  }

  readChunks(file: string): AsyncIterable<Uint8Array> {
    return readChunks(file, this.signal);
  }

  async readBytes(file: string, { maxBytes }: ReadLimit = {}): Promise<Uint8Array> {
    // A request is looked at before its facility reads it, and a pipe can be read only once.
    if (this.#lastRead?.file !== file) {
      this.#lastRead = { file, bytes: await readBytes(file, this.signal, maxBytes) };
    }
    return this.#lastRead.bytes;
  }

  async readText(file: string, limit?: ReadLimit): Promise<string> {
    const { text, encoding, declared } = decodeText(await this.readBytes(file, limit));
    if (encoding === "windows-1252" && !declared && !text.includes("\0")) {
      this.warn(`${displayName(file)} is not UTF-8, and was read as Windows-1252.`);
    }
    return text;
  }

  async readDocument(file: string, limit?: ReadLimit): Promise<Document> {
    return this.parseDocument(file, await this.readText(file, limit));
  }

  parseDocument(file: string, text: string): Promise<Document> {
    return parseDocument(displayName(file), text);
  }
}

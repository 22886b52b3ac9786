import { reasonOf } from "../reason.ts";
import { isRecord } from "../words.ts";
import { type Entry, isEntry } from "./entry.ts";
import type { Journal } from "./journal.ts";

const VERSION = 1;
const QUIET_WAIT_MS = 3000;
const REQUEST_NAME = /^request-[\da-f]+$/;

/** What a journal stores under one name, beside the version of the format. */
export interface Page {
  /** For people who open the file. */
  service?: string;
  /** On a key's page: the name of its request's page. */
  request?: string | undefined;
  entries: Entry[];
}

function parsePage(text: string): Page | undefined {
  try {
    const page: unknown = JSON.parse(text);
    if (!isRecord(page) || page.version !== VERSION) return undefined;
    const { entries, request } = page;
    if (!Array.isArray(entries) || !entries.every(isEntry)) return undefined;
    if (request === undefined) return { entries };
    return typeof request === "string" && REQUEST_NAME.test(request)
      ? { entries, request }
      : undefined;
  } catch {
    return undefined;
  }
}

/** The pages of a journal. Its failures become warnings: they must not cost a target. */
export class Pages {
  readonly #journal: Journal;
  readonly #warn: (message: string) => void;
  readonly #signal: AbortSignal | undefined;
  readonly #damaged = new Map<string, string>();
  #hasFailed = false;

  constructor(journal: Journal, warn: (message: string) => void, signal?: AbortSignal) {
    this.#journal = journal;
    this.#warn = warn;
    this.#signal = signal;
  }

  readonly #fail = (error: unknown): undefined => {
    if (this.#hasFailed) return;
    this.#hasFailed = true;
    this.#warn(
      `The journal in ${this.#journal.place} cannot be kept. ${reasonOf(error)} The submission goes on without it, so running it again may double it, even with a key.`,
    );
  };

  async read(name: string): Promise<Page> {
    const text = await this.#journal.read(name).catch(this.#fail);
    if (text === undefined) return { entries: [] };
    const page = parsePage(text);
    if (page) return page;
    if (!this.#damaged.has(name)) {
      this.#warn(
        `The page ${name} of the journal in ${this.#journal.place} is damaged, or from a later release. The submission goes on, though it may have been made before. The page is kept as ${name}.damaged.`,
      );
    }
    this.#damaged.set(name, text);
    return { entries: [] };
  }

  async write(name: string, page: Page): Promise<void> {
    const damaged = this.#damaged.get(name);
    if (damaged) await this.#journal.write(`${name}.damaged`, damaged).catch(this.#fail);
    const text = `${JSON.stringify({ version: VERSION, ...page })}\n`;
    await this.#journal.write(name, text).catch(this.#fail);
  }

  /** Does the work exactly once, also where the journal fails before or after it. */
  async exclusively<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    let begun: Promise<Result> | undefined;
    const notice = setTimeout(
      () => this.#warn("Waiting for another run that has this request or this key."),
      QUIET_WAIT_MS,
    );
    const begin = (): Promise<Result> => {
      clearTimeout(notice);
      begun ??= work();
      return begun;
    };
    // Only the journal's own failure may reach the catch.
    const toTheEnd = (): Promise<unknown> => Promise.allSettled([begin()]);
    await this.#journal.exclusively(name, toTheEnd, this.#signal).catch((error: unknown) => {
      clearTimeout(notice);
      if (!begun) this.#signal?.throwIfAborted();
      this.#fail(error);
    });
    return begin();
  }
}

import { InputError } from "@aeon/core";
import type { Observation, Observations, UnreadRecord } from "./observation.ts";

/** A text with more bad records than this is something else altogether. */
const MAX_PROBLEMS = 10_000;

/** Gathers a text's records, each as an observation or a problem. */
export class Tally {
  readonly #observations: Observation[] = [];
  readonly #problems: UnreadRecord[] = [];
  readonly #format: string;

  constructor(format: string) {
    this.#format = format;
  }

  /** @throws InputError past 10,000 problems. */
  report(problem: UnreadRecord): void {
    if (this.#problems.push(problem) <= MAX_PROBLEMS) return;
    throw new InputError(
      `More than ${MAX_PROBLEMS} records cannot be read, so this is not ${this.#format}. Line ${problem.line}: ${problem.message}`,
    );
  }

  /** Keeps what `read` gives, or reports the `InputError` that it throws. */
  add(line: number, read: () => Observation, text: () => string): void {
    try {
      this.#observations.push(read());
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.report({ line, text: text(), message: error.message });
    }
  }

  result(): Observations {
    const problems = this.#problems.sort((a, b) => a.line - b.line);
    return { observations: this.#observations, problems };
  }
}

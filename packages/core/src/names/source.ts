import { AeonError, ServiceError, TimeoutError } from "../errors.ts";
import type { TargetsCapability } from "../facility.ts";
import type { NameFit, Resolution } from "./types.ts";

/** A service that has failed this often in a row is left alone for a while. */
const FAILURES_BEFORE_REST = 2;
const REST_MS = 60_000;

/** Why a facility gave no target. */
export interface Setback {
  id: string;
  fit: NameFit;
  error: AeonError;
}

/** One facility as a resolver asks it, with a memory of its failures. */
export class Source {
  readonly id: string;
  readonly #targets: TargetsCapability;
  #failures = 0;
  #rest: { error: ServiceError; untilMs: number } | undefined;

  constructor(id: string, targets: TargetsCapability) {
    this.id = id;
    this.#targets = targets;
  }

  fit(name: string): NameFit {
    return this.#targets.fit?.(name) ?? "possible";
  }

  /** @param patience - Aborts when the others have waited long enough for this one. */
  async ask(
    name: string,
    fit: NameFit,
    patience: AbortSignal,
    signal: AbortSignal | undefined,
  ): Promise<Resolution | Setback> {
    const { id } = this;
    if (this.#rest && Date.now() < this.#rest.untilMs) return { id, fit, error: this.#rest.error };
    const warnings: string[] = [];
    try {
      const target = await this.#targets.resolve(name, {
        signal: signal ? AbortSignal.any([signal, patience]) : patience,
        onWarning: (message) => warnings.push(message),
      });
      this.#failures = 0;
      return { target, resolvedBy: id, warnings };
    } catch (thrown) {
      signal?.throwIfAborted();
      const error = patience.aborted
        ? new TimeoutError(`${id} did not answer in time.`, { service: id, retryable: true })
        : thrown;
      if (!(error instanceof AeonError)) throw error;
      if (!(error instanceof ServiceError)) this.#failures = 0;
      else if (++this.#failures >= FAILURES_BEFORE_REST) {
        this.#rest = { error, untilMs: Date.now() + REST_MS };
      }
      return { id, fit, error };
    }
  }
}

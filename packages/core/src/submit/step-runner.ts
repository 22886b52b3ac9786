import type { CallOptions, ProgressOptions } from "../call-options.ts";
import { AeonError, OutcomeUnknownError } from "../errors.ts";
import type { RecoveryTimes } from "./recovery-times.ts";
import { search, settleLeft } from "./search.ts";

/** One step of a submission that takes several calls. */
export interface Step<State> {
  /** What it does, such as `Adding template 2`. Journals store it, so it is unique and stays. */
  name: string;
  /** Does it, and gives what later steps need to know, such as an id. */
  run(state: State, options: CallOptions): Promise<Partial<State> | undefined>;
  /**
   * Give this for a step that must not be repeated. It looks once, and gives what `run` would have
   * given, or undefined if the step has had no effect.
   * @throws Where it cannot tell, an error that says why.
   */
  find?(state: State, options: CallOptions): Promise<Partial<State> | undefined>;
  /** Set where it only adds to what earlier steps made, so that `undo` ends any doubt about it. */
  isContained?: boolean;
}

/** How far the steps have come. Journals store it. */
export interface Course<State> {
  state: State;
  done: string[];
  /** A step that must not be repeated, and whose outcome has not been seen. */
  pending?: { name: string; sentAt: string; lostAt?: string | undefined } | undefined;
  /** Whether such a step has ever succeeded, so that there is something to finish or undo. */
  hasMade?: boolean;
  isUndoing?: boolean;
}

/** Options of one run through the steps. */
export interface RunnerOptions extends ProgressOptions, RecoveryTimes {
  service: string;
  resend?: boolean | undefined;
  save(course: unknown): Promise<void>;
}

/** Takes steps in order, and notes each before and after, so that any run can go on from there. */
export class StepRunner<State> {
  readonly #steps: readonly Step<State>[];
  readonly #options: RunnerOptions;
  course: Course<State>;

  constructor(steps: readonly Step<State>[], course: Course<State>, options: RunnerOptions) {
    this.#steps = steps;
    this.course = course;
    this.#options = options;
  }

  /** Whether a step may have made something that undoing would miss. */
  get mayHaveStrayed(): boolean {
    const { pending } = this.course;
    if (!pending) return false;
    return !this.#steps.find(({ name }) => name === pending.name)?.isContained;
  }

  note(change: Partial<Course<State>>): Promise<void> {
    this.course = { ...this.course, ...change };
    return this.#options.save(this.course);
  }

  #finish({ name, find }: Step<State>, learnt: Partial<State> | undefined): Promise<void> {
    const { state, done, hasMade } = this.course;
    return this.note({
      state: { ...state, ...learnt },
      done: [...done, name],
      pending: undefined,
      hasMade: hasMade || find !== undefined,
    });
  }

  /** @returns False if the step has had no effect. */
  async #lookFor(step: Step<State>, absentMs: number, mayGuess = false): Promise<boolean> {
    const { service, signal, recoveryMs } = this.#options;
    const look = async (): Promise<Partial<State> | undefined> =>
      step.find?.(this.course.state, { signal });
    const { found, doubt } = await search(look, { absentMs, recoveryMs, signal });
    if (found) await this.#finish(step, found);
    if (doubt === undefined || (mayGuess && !signal?.aborted)) return found !== undefined;
    throw new OutcomeUnknownError(`The step "${step.name}" may have taken effect. ${doubt}`, {
      service,
    });
  }

  /** Finds out what became of a step whose outcome an earlier run did not see. */
  async settle(): Promise<void> {
    const { pending } = this.course;
    const step = this.#steps.find(({ name }) => name === pending?.name);
    if (!pending || !step) return;
    const { settleMs, resend, onProgress } = this.#options;
    const { lostAt, leftMs } = settleLeft(pending, settleMs);
    await this.note({ pending: { ...pending, lostAt } });
    onProgress?.({ label: `Looking for the outcome of "${step.name}"` });
    if (await this.#lookFor(step, resend ? 0 : leftMs, resend)) return;
    await this.note({ pending: undefined });
  }

  async #takeOnce(step: Step<State>): Promise<void> {
    const { signal, recoveryMs } = this.#options;
    const pending = { name: step.name, sentAt: new Date().toISOString() };
    await this.note({ pending });
    try {
      await this.#finish(step, await step.run(this.course.state, { signal }));
    } catch (error) {
      if (!(error instanceof OutcomeUnknownError)) {
        if (error instanceof AeonError) await this.note({ pending: undefined });
        throw error;
      }
      await this.note({ pending: { ...pending, lostAt: new Date().toISOString() } });
      if (!(await this.#lookFor(step, recoveryMs))) throw error;
    }
  }

  /** @param stop - Ends the run between two steps. */
  async advance(stop = this.#options.signal): Promise<void> {
    const { onProgress } = this.#options;
    for (const [index, step] of this.#steps.entries()) {
      if (this.course.done.includes(step.name)) continue;
      stop?.throwIfAborted();
      onProgress?.({ label: step.name, done: index, total: this.#steps.length, unit: "steps" });
      if (step.find) await this.#takeOnce(step);
      else await this.#finish(step, await step.run(this.course.state, { signal: stop }));
    }
  }
}

import type { ProgressOptions } from "../call-options.ts";
import { OutcomeUnknownError, RefusedError, ServiceError } from "../errors.ts";
import type { Submission, SubmitOptions } from "../facility.ts";
import { reasonOf } from "../reason.ts";
import { isRecord } from "../words.ts";
import type { RecoveryTimes } from "./recovery-times.ts";
import type { Notebook, Sender } from "./sender.ts";
import { type Course, type Step, StepRunner } from "./step-runner.ts";

export type { Step };

/** A request that a facility takes in several calls, with no transaction around them. */
export interface StepPlan<State> extends RecoveryTimes {
  /** The facility's id. */
  service: string;
  /**
   * Checks the request, and gives the first state. That is stored as JSON, so it must hold no secret.
   * Resolve `now` and offsets into it, so that a later run goes on with the same times.
   */
  start(): State | Promise<State>;
  /** The same steps for every state of one submission. */
  steps(state: State): readonly Step<State>[];
  /** Removes whatever the steps have made, however far they came. It must be safe to repeat. */
  undo(state: State): Promise<void>;
}

async function undo<State>(plan: StepPlan<State>, state: State, why: string): Promise<void> {
  await plan.undo(state).catch((cause: unknown) => {
    const message = `${why}\nWhat had been made for it could not be removed. ${reasonOf(cause)}`;
    throw new OutcomeUnknownError(message, { service: plan.service, cause });
  });
}

/** Once all is undone, a step that was lost inside it leaves no doubt. */
function withoutDoubt(error: unknown, service: string): unknown {
  if (!(error instanceof OutcomeUnknownError)) return error;
  const message = `A call was lost, so all that had been made was removed again. ${error.message}`;
  return new ServiceError(message, { service, cause: error, retryable: true });
}

/** Ends with the request whole, with nothing of it left, or with an unknown outcome. */
async function drive<State>(
  plan: StepPlan<State>,
  runner: StepRunner<State>,
  { isKept }: Notebook,
): Promise<void> {
  try {
    await runner.advance();
  } catch (error) {
    const { state, pending, hasMade } = runner.course;
    if (!hasMade || (isKept ? pending : runner.mayHaveStrayed)) throw error;
    if (isKept && !(error instanceof RefusedError)) {
      const message = `The request is half made. ${reasonOf(error)}`;
      throw new OutcomeUnknownError(message, { service: plan.service, cause: error });
    }
    await runner.note({ isUndoing: true });
    await undo(plan, state, reasonOf(error));
    throw withoutDoubt(error, plan.service);
  }
}

/**
 * The part of a `Sender` for a request that takes several calls. With a journal, a later run goes on
 * where one stopped. After a refusal, or without a journal after any failure, all is undone.
 * @param result - The submission that the last state stands for. An earlier run may have reached
 * that state long ago, so ask the facility for whatever can have changed.
 */
export function inSteps<State, Detail>(
  plan: StepPlan<State>,
  result: (state: State) => Submission<Detail> | Promise<Submission<Detail>>,
  { signal, onProgress, resend }: SubmitOptions = {},
): Pick<Sender<Detail>, "prepare" | "resume"> {
  const { service, recoveryMs, settleMs } = plan;
  const runnerFor = (course: Course<State>, { save }: Notebook): StepRunner<State> =>
    new StepRunner(plan.steps(course.state), course, {
      ...{ service, recoveryMs, settleMs },
      ...{ signal, onProgress, resend, save },
    });

  async function finish(runner: StepRunner<State>, book: Notebook): Promise<Submission<Detail>> {
    await drive(plan, runner, book);
    return result(runner.course.state);
  }

  return {
    async prepare() {
      const state = await plan.start();
      return { send: (notebook) => finish(runnerFor({ state, done: [] }, notebook), notebook) };
    },

    async resume(trace, notebook) {
      if (!isRecord(trace) || !Array.isArray(trace.done)) return undefined;
      const runner = runnerFor(trace as unknown as Course<State>, notebook);
      await runner.settle();
      const { state, hasMade, isUndoing } = runner.course;
      if (hasMade && !isUndoing) return finish(runner, notebook);
      if (hasMade) await undo(plan, state, "An earlier run of this request was refused.");
      await notebook.save(undefined);
      return undefined;
    },
  };
}

/**
 * Takes the steps, and then undoes them, for a facility that can judge only what it has stored.
 * An abort takes effect between two steps, and never stops the undoing.
 * @throws OutcomeUnknownError if something may have been left behind.
 */
export async function rehearse<State>(
  plan: StepPlan<State>,
  { signal, onProgress }: ProgressOptions = {},
): Promise<State> {
  const { service, recoveryMs, settleMs } = plan;
  const state = await plan.start();
  const options = { service, recoveryMs, settleMs, onProgress, save: async () => {} };
  const runner = new StepRunner(plan.steps(state), { state, done: [] }, options);
  try {
    await runner.advance(signal);
    return runner.course.state;
  } catch (error) {
    throw runner.mayHaveStrayed ? error : withoutDoubt(error, service);
  } finally {
    const { hasMade, pending } = runner.course;
    if (hasMade || pending) await undo(plan, runner.course.state, "The trial has ended.");
  }
}

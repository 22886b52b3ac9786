import { AeonError, type Progress, type ProgressOptions, sleep } from "@aeon/core";
import { SERVICE } from "../facts/errors.ts";
import type { CalculationResult } from "../reply/table.ts";
import type { Body } from "../request/index.ts";
import type { CalculationStatus, Jobs } from "./jobs.ts";

/** How long an abandoned calculation gets for each call that it takes to cancel it. */
const CLEAN_UP_MS = 3000;

function progressOf({ phase, position }: CalculationStatus): Progress {
  return { label: position === undefined ? phase : `${phase}, position ${position}` };
}

/** Frees the server. A failure to do so is no news to a caller who has already left. */
async function abandon(jobs: Jobs, id: string): Promise<void> {
  await jobs.cancel(id, { signal: AbortSignal.timeout(CLEAN_UP_MS) }).catch(() => {});
}

/**
 * Submitting takes seconds, and only its reply has the id to cancel.
 * So an abort rejects at once, while the reply is awaited a little longer in the background.
 */
function submit(jobs: Jobs, body: Body, signal?: AbortSignal): Promise<CalculationStatus> {
  signal?.throwIfAborted();
  const patience = new AbortController();
  const submission = jobs.submit(body, { signal: patience.signal });
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      reject(signal?.reason);
      const timer = setTimeout(() => patience.abort(), CLEAN_UP_MS);
      submission
        .then(({ id }) => abandon(jobs, id))
        .catch(() => {})
        .finally(() => clearTimeout(timer));
    };
    signal?.addEventListener("abort", leave, { once: true });
    submission.finally(() => signal?.removeEventListener("abort", leave)).then(resolve, reject);
  });
}

/**
 * Takes a calculation from submission to results. It is cancelled if the caller gives up or fails,
 * but never for the server's own trouble.
 */
export async function runToEnd(
  jobs: Jobs,
  body: Body,
  pollIntervalMs: number,
  { signal, onProgress }: ProgressOptions,
): Promise<CalculationResult> {
  let status = await submit(jobs, body, signal);
  const { id } = status;
  try {
    onProgress?.(progressOf(status));
    while (!status.done) {
      await sleep(pollIntervalMs, signal);
      status = await jobs.patient.status(id, { signal });
      onProgress?.(progressOf(status));
    }
    // In every final phase but COMPLETE, this is the call that tells what went wrong.
    return await jobs.patient.results(
      id,
      { signal },
      { system: body.timeSystem, format: body.timeFormat },
    );
  } catch (error) {
    const isUnwanted = !status.done && !(error instanceof AeonError && error.service === SERVICE);
    if (signal?.aborted || isUnwanted) await abandon(jobs, id);
    throw error;
  }
}

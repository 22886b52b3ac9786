import {
  type CallOptions,
  isRecord,
  OutcomeUnknownError,
  pathSegment,
  type Reply,
  ServiceError,
  sleep,
} from "@aeon/core";
import * as z from "zod";
import { type Connection, jsonOrNothing } from "./connection.ts";
import { SERVICE, UnreadableResultsError } from "./errors.ts";
import { type CalculationResult, readTable } from "./results/table.ts";
import type { TimeHint } from "./results/time.ts";

/** The stages of a calculation. A newer server may have more. */
export type Phase =
  | "QUEUED"
  | "STARTING"
  | "LOADING_KERNELS"
  | "CALCULATING"
  | "COMPLETE"
  | "FAILED"
  | "CANCELLED"
  | "DISPATCHED"
  | "EXPIRED"
  | (string & {});

/** Where a calculation stands. */
export interface CalculationStatus {
  id: string;
  phase: Phase;
  /** Whether the server has stopped working on it. */
  done: boolean;
  /** Its place in the queue, while QUEUED. */
  position?: number | undefined;
  /** How long the results will be kept, once COMPLETE. */
  expiresInS?: number | undefined;
}

/** The single calls in the life of a calculation. */
export interface Jobs {
  submit(body: object, options?: CallOptions): Promise<CalculationStatus>;
  status(id: string, options?: CallOptions): Promise<CalculationStatus>;
  cancel(id: string, options?: CallOptions): Promise<CalculationStatus>;
  results(id: string, options?: CallOptions, asked?: TimeHint): Promise<CalculationResult>;
}

const HOLDING_RESULTS = ["COMPLETE", "FAILED"];
const FINAL = [...HOLDING_RESULTS, "CANCELLED", "DISPATCHED", "EXPIRED"];
const RESULT_ATTEMPTS = 3;

const count = z.number().optional().catch(undefined);

const statusSchema = z
  .object({
    calculationId: z.string(),
    result: z.looseObject({ phase: z.string(), position: count, expiresIn: count }),
  })
  .transform(
    ({ calculationId, result: { expiresIn, ...rest } }): CalculationStatus => ({
      id: calculationId,
      ...rest,
      done: FINAL.includes(rest.phase),
      ...(expiresIn !== undefined && { expiresInS: expiresIn }),
    }),
  );

export function createJobs({ ask, transport, failureIn, pollIntervalMs }: Connection): Jobs {
  const pathOf = (id: string): string => `calculation/${pathSegment(id)}`;

  const status: Jobs["status"] = async (id, { signal } = {}) =>
    ask(statusSchema, { path: pathOf(id), safe: true, signal });

  /** Asks again only after the server has said that it still holds the results. */
  async function fetchOnce(id: string, signal: AbortSignal | undefined): Promise<Reply> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await transport.send({ path: `${pathOf(id)}/results`, safe: false, signal });
      } catch (error) {
        signal?.throwIfAborted();
        const passing = error instanceof ServiceError && error.retryable;
        if (!passing && !(error instanceof OutcomeUnknownError)) throw error;
        if (attempt === RESULT_ATTEMPTS) throw error;
        await sleep(pollIntervalMs, signal);
        const phase = (await status(id, { signal }).catch(() => undefined))?.phase;
        signal?.throwIfAborted();
        if (phase === undefined) throw error;
        if (HOLDING_RESULTS.includes(phase)) continue;
        throw new ServiceError(
          `The results of calculation ${id} were lost on the way, and it is now ${phase}. The server sends results once: run the calculation again.`,
          { service: SERVICE, cause: error },
        );
      }
    }
  }

  return {
    // A second copy of a calculation changes nothing, and expires by itself.
    submit: (body, { signal } = {}) =>
      ask(statusSchema, { path: "calculation/new", json: body, safe: true, signal }),
    status,
    // A second cancellation is refused, which would pass for a failure of the first.
    cancel: async (id, { signal } = {}) =>
      ask(statusSchema, { path: `${pathOf(id)}/cancel`, safe: false, signal }),
    async results(id, { signal } = {}, asked = {}) {
      const reply = await fetchOnce(id, signal);
      const body = jsonOrNothing(reply);
      if (isRecord(body) && Array.isArray(body.columns) && Array.isArray(body.rows)) {
        return readTable({ columns: body.columns, rows: body.rows }, asked);
      }
      throw failureIn(body) ?? new UnreadableResultsError(id, reply.text());
    },
  };
}

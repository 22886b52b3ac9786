import {
  type CallOptions,
  isRecord,
  OutcomeUnknownError,
  pathSegment,
  ServiceError,
  sleep,
} from "@aeon/core";
import * as z from "zod";
import { LostContactError, SERVICE, UnreadableResultsError } from "../facts/errors.ts";
import { jsonOrNothing, readText } from "../reply/body.ts";
import { type CalculationResult, readTable } from "../reply/table.ts";
import type { TimeHint } from "../reply/time.ts";
import type { Connection } from "./connection.ts";
import { lookPatiently } from "./patience.ts";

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
  /** The server's id of the calculation. */
  id: string;
  /** The stage that it has reached. */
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
  /** The same for a whole run, which waits out a server's passing trouble. */
  patient: Pick<Jobs, "status" | "results">;
}

const HOLDING_RESULTS = ["COMPLETE", "FAILED"];
const FINAL = [...HOLDING_RESULTS, "CANCELLED", "DISPATCHED", "EXPIRED"];
const RESULT_ATTEMPTS = 4;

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

  const patientStatus: Jobs["status"] = (id, { signal } = {}) =>
    lookPatiently(id, () => status(id, { signal }), pollIntervalMs, signal);

  /** Asks again only after the server has said that it still holds the results. */
  async function fetchOnce(
    id: string,
    look: Jobs["status"],
    signal?: AbortSignal,
  ): Promise<string> {
    const operation = { path: `${pathOf(id)}/results`, safe: false, signal };
    for (let attempt = 1; ; attempt++) {
      try {
        // As a stream, so that the timeout limits each wait and cuts off nothing that still arrives.
        return await transport.stream(operation, readText);
      } catch (error) {
        signal?.throwIfAborted();
        const passing = error instanceof ServiceError && error.retryable;
        if (!passing && !(error instanceof OutcomeUnknownError)) throw error;
        await sleep(pollIntervalMs * attempt, signal);
        const { phase } = await look(id, { signal }).catch((trouble: unknown) => {
          signal?.throwIfAborted();
          throw trouble instanceof LostContactError ? trouble : error;
        });
        if (!HOLDING_RESULTS.includes(phase)) {
          throw new ServiceError(
            `The results of calculation ${id} were lost on the way, and it is now ${phase}. The server sends results once: run the calculation again.`,
            { service: SERVICE, cause: error },
          );
        }
        if (attempt === RESULT_ATTEMPTS) throw new LostContactError(id, error);
      }
    }
  }

  const resultsBy =
    (look: Jobs["status"]): Jobs["results"] =>
    async (id, { signal } = {}, asked = {}) => {
      const text = await fetchOnce(id, look, signal);
      const body = jsonOrNothing(text);
      if (isRecord(body) && Array.isArray(body.columns) && Array.isArray(body.rows)) {
        return readTable({ columns: body.columns, rows: body.rows }, asked);
      }
      throw failureIn(body) ?? new UnreadableResultsError(id, text);
    };

  return {
    // A second copy of a calculation changes nothing, and expires by itself.
    submit: (body, { signal } = {}) =>
      ask(statusSchema, { path: "calculation/new", json: body, safe: true, signal }),
    status,
    // A second cancellation is refused, which would pass for a failure of the first.
    cancel: async (id, { signal } = {}) =>
      ask(statusSchema, { path: `${pathOf(id)}/cancel`, safe: false, signal }),
    results: resultsBy(status),
    patient: { status: patientStatus, results: resultsBy(patientStatus) },
  };
}

import {
  type CallOptions,
  type CheckOptions,
  hasErrors,
  InputError,
  InvalidRequestError,
  type Issue,
  isRecord,
  type ProgressOptions,
  ServiceError,
  type TimeWindow,
} from "@aeon/core";
import { SERVICE } from "../facts/errors.ts";
import type { FinderColumns } from "../reply/rows.ts";
import type { CalculationResult } from "../reply/table.ts";
import { bareText } from "../reply/time.ts";
import {
  type Body,
  type CalculationRequest,
  type CalculationType,
  type FinderType,
  isFinder,
  type RequestCheck,
  readRequest,
} from "../request/index.ts";
import { kernelsSchema } from "../request/kernels.ts";
import { type WgcCatalogue, withIds } from "./catalogue.ts";
import type { Connection } from "./connection.ts";
import { type CalculationStatus, createJobs } from "./jobs.ts";
import { runToEnd } from "./run.ts";

/** Options of a calculation. */
export interface RunOptions extends ProgressOptions, CheckOptions {
  /**
   * False sends the request as it is, with no check and no defaults. Only a kernel set given by a
   * bare name or id is still written out. Default true.
   */
  check?: boolean | undefined;
  /** Hears of each warning of the check, before anything is sent. */
  onWarning?: ((issue: Issue) => void) | undefined;
}

/** Calculations, whole or step by step. */
export interface WgcCalculations {
  /** Finds every problem that can be known offline, in one pass. Takes any value. */
  check(request: unknown, options?: CheckOptions): RequestCheck;
  /**
   * Checks a request, submits it, waits and fetches the results. An abort cancels it on the server.
   * @throws InvalidRequestError, CalculationError, LostContactError, UnreadableResultsError
   */
  run<Type extends CalculationType>(
    request: {
      /** Which calculation to run. It decides the other parameters. */
      calculationType: Type;
    } & CalculationRequest<NoInfer<Type>>,
    options?: RunOptions,
  ): Promise<CalculationResult<Type>>;
  /** Runs a finder and gives its intervals in UTC. The server converts any other times. */
  findWindows<Type extends FinderType>(
    request: {
      /** Which calculation to run. It decides the other parameters. */
      calculationType: Type;
    } & CalculationRequest<NoInfer<Type>>,
    options?: RunOptions,
  ): Promise<TimeWindow[]>;
  /** Checks a request and submits it, without waiting. */
  submit<Type extends CalculationType>(
    request: {
      /** Which calculation to run. It decides the other parameters. */
      calculationType: Type;
    } & CalculationRequest<NoInfer<Type>>,
    options?: Omit<RunOptions, "onProgress">,
  ): Promise<CalculationStatus>;
  /** Asks where a calculation stands. */
  status(id: string, options?: CallOptions): Promise<CalculationStatus>;
  /**
   * Fetches the results of a finished calculation. The server gives them once.
   * @throws CalculationError with the reason, if it FAILED.
   */
  results<Type extends CalculationType = CalculationType>(
    id: string,
    options?: CallOptions,
  ): Promise<CalculationResult<Type>>;
  /** Stops a calculation, or discards its results. */
  cancel(id: string, options?: CallOptions): Promise<CalculationStatus>;
}

export function createCalculations(
  connection: Connection,
  catalogue: WgcCatalogue,
): WgcCalculations {
  const jobs = createJobs(connection);

  async function unchecked(request: Record<string, unknown>, options: RunOptions): Promise<Body> {
    const isShort = [request.kernels].flat().some((kernel) => !isRecord(kernel));
    const kernels = isShort ? kernelsSchema.safeParse(request.kernels).data : undefined;
    const written = kernels && { kernels: await withIds(catalogue, kernels, options) };
    return { ...request, ...written } as Body;
  }

  async function prepare(request: unknown, options: RunOptions): Promise<Body> {
    if (options.check === false && isRecord(request)) return unchecked(request, options);
    const { issues, body } = readRequest(request, options);
    if (!body) throw new InvalidRequestError(issues, { service: SERVICE });
    for (const issue of issues) options.onWarning?.(issue);
    return { ...body, kernels: await withIds(catalogue, body.kernels, options) };
  }

  const finish = <Type extends CalculationType>(
    body: Body,
    options: RunOptions,
  ): Promise<CalculationResult<Type>> =>
    runToEnd(jobs, body, connection.pollIntervalMs, options) as Promise<CalculationResult<Type>>;

  /** Leap seconds and spacecraft clocks are in the search's kernels, so the server converts. */
  async function convertToUtc(
    found: readonly FinderColumns[],
    { kernels, timeSystem, timeFormat, sclkId }: Body,
    options: RunOptions,
  ): Promise<TimeWindow[]> {
    const ends = found.map((row) =>
      [row.START_TIME, row.STOP_TIME].map((end) => bareText(end.text)),
    );
    const times = [...new Set(ends.flat())];
    const input = { kernels, timeSystem, timeFormat, sclkId, times };
    const output = { outputTimeSystem: "UTC", outputTimeFormat: "CALENDAR" };
    const { rows } = await finish<"TIME_CONVERSION">(
      { calculationType: "TIME_CONVERSION", ...input, ...output },
      options,
    );
    const dates = new Map(times.map((time, index) => [time, rows[index]?.DATE2?.date]));
    return ends.map((pair) => {
      const [start, end] = pair.map((time) => dates.get(time));
      if (start && end && rows.length === times.length) return { start, end };
      const message = `WebGeocalc did not give ${pair.join(" to ")} in UTC. Run the search for its table.`;
      throw new ServiceError(message, { service: SERVICE });
    });
  }

  return {
    check(request, options) {
      const { issues } = readRequest(request, options);
      return { valid: !hasErrors(issues), issues };
    },
    run: async (request: unknown, options = {}) => finish(await prepare(request, options), options),
    async findWindows(request: unknown, options = {}) {
      const body = await prepare(request, options);
      if (!isFinder(body.calculationType)) {
        throw new InputError(`${body.calculationType} finds no windows. Only the GF_ types do.`);
      }
      const { rows, windows } = await finish<FinderType>(body, options);
      if (windows || rows.length === 0) return windows ?? [];
      if (rows.every((row) => row.START_TIME?.text && row.STOP_TIME?.text)) {
        return convertToUtc(rows, body, options);
      }
      throw new ServiceError("WebGeocalc's table has no start and stop times.", {
        service: SERVICE,
      });
    },
    submit: async (request: unknown, options = {}) =>
      jobs.submit(await prepare(request, options), options),
    status: jobs.status,
    results: <Type extends CalculationType>(id: string, options?: CallOptions) =>
      jobs.results(id, options) as Promise<CalculationResult<Type>>,
    cancel: jobs.cancel,
  };
}

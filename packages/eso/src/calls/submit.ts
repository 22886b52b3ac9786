import {
  type CheckOptions,
  type CheckResult,
  hasErrors,
  InvalidRequestError,
  type Issue,
  OutcomeUnknownError,
  type ProgressOptions,
  type Submission,
  type SubmitOptions,
  weighIssues,
} from "@aeon/core";
import {
  inSteps,
  recoveryTimes,
  rehearse,
  requireValid,
  type StepPlan,
  submitOnce,
} from "@aeon/core/requests";
import { checkRequest } from "../check/check.ts";
import { SERVICE } from "../facts/sites.ts";
import type { EsoBlock } from "../reply/records.ts";
import { issuesOf, submissionOf } from "../reply/submission.ts";
import { readFields } from "../request/schema.ts";
import type { EsoRequest } from "../request/types.ts";
import { getBlock } from "./browse.ts";
import type { Connection } from "./connection.ts";
import { buildingSteps, firstState, undo } from "./steps/plan.ts";
import type { Job, State, Steps } from "./steps/state.ts";
import { certifyStep, trialSteps } from "./steps/verify.ts";

export const VALIDATION_NOTICE =
  "ESO can judge only a stored OB, so this makes one in your run, has it verified, and deletes it again. It is not certified, and nobody is notified.";

const HOW_TO_LOOK =
  'Look in the run, in p2 or with `aeon eso items`. An OB that is half made has the status P, and may have "_aeon_" in its name.';

function planFor(
  connection: Connection,
  body: EsoRequest,
  options: SubmitOptions,
  lastSteps: (job: Job) => Steps,
): StepPlan<State> {
  const { now = new Date(), signal, check = true } = options;
  const job = (): Job => ({
    connection,
    request: readFields(body),
    allowUnknown: options.allowUnknown,
  });
  return {
    service: SERVICE,
    ...recoveryTimes(SERVICE, connection.options),
    start() {
      if (check)
        requireValid(
          checkRequest(body, connection.options.packages ?? [], { ...options, now }),
          SERVICE,
        );
      return firstState(job(), now, { signal });
    },
    steps: (state) => [...buildingSteps(job(), state), ...lastSteps(job())],
    undo: (state) => undo(connection, state),
  };
}

/** The journal knows a request by its JSON, in which each byte of a chart would be a key. */
function forJournal(body: EsoRequest): unknown {
  if (!Array.isArray(body?.findingCharts)) return body;
  const findingCharts = body.findingCharts.map((chart) =>
    chart?.jpeg instanceof Uint8Array ? { ...chart, jpeg: chart.jpeg.join() } : chart,
  );
  return { ...body, findingCharts };
}

export async function submit(
  connection: Connection,
  body: EsoRequest,
  options: SubmitOptions = {},
): Promise<Submission<EsoBlock>> {
  const plan = planFor(connection, body, options, (job) => [certifyStep(job)]);
  const result = ({ block, verdict, doubts = [] }: State): Submission<EsoBlock> =>
    submissionOf(block as EsoBlock, [
      ...(verdict?.messages ?? []),
      ...doubts.map(({ message }) => message),
    ]);
  return submitOnce(
    {
      service: SERVICE,
      root: connection.root,
      env: connection.options.env,
      body: forJournal(body),
      ...inSteps(plan, result, options),
      recall: async ({ id }) => submissionOf(await getBlock(connection, id, options)),
      howToLook: HOW_TO_LOOK,
    },
    options,
  );
}

export async function validate(
  connection: Connection,
  body: EsoRequest,
  options: CheckOptions & ProgressOptions = {},
): Promise<CheckResult> {
  function result(found: readonly Issue[], durationS: number | null): CheckResult {
    const issues = hasErrors(found) ? [...found] : weighIssues(found, options);
    return {
      valid: !hasErrors(issues),
      issues,
      unchecked: [],
      requests: [{ durationS, estimate: durationS === null }],
    };
  }
  try {
    const plan = planFor(connection, body, { ...options, check: false }, trialSteps);
    const { verdict, executionTimeS, doubts = [] } = await rehearse(plan, options);
    return result(
      [
        ...issuesOf(verdict?.observable ?? false, verdict?.messages ?? []),
        ...doubts.map((doubt) => ({ ...doubt, severity: "warning" as const })),
      ],
      executionTimeS ?? null,
    );
  } catch (error) {
    if (error instanceof InvalidRequestError) return result(error.issues, null);
    if (!(error instanceof OutcomeUnknownError)) throw error;
    throw new OutcomeUnknownError(`${error.message}\n${HOW_TO_LOOK}`, {
      service: SERVICE,
      cause: error,
    });
  }
}

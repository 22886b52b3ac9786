import {
  type CallOptions,
  formatDuration,
  hasErrors,
  InvalidRequestError,
  NotFoundError,
  OutcomeUnknownError,
  RefusedError,
  type Submission,
  type SubmitOptions,
} from "@aeon/core";
import {
  inSteps,
  recoveryTimes,
  requireValid,
  type Step,
  type StepPlan,
  submitOnce,
} from "@aeon/core/requests";
import { checkRequest } from "../check/check.ts";
import { SERVICE } from "../facts/site.ts";
import { type GeminiDetail, isBeyondDraft, issuesOf, submissionOf } from "../reply/standing.ts";
import { resolveRequest } from "../request/body.ts";
import type { Connection } from "./connection.ts";
import { type Draft, draftSteps, newDraft, removeDraft } from "./draft.ts";
import { calculated, calculationMs, setState, standingOf, status } from "./observation.ts";

/** Beyond this, and the wait for its calculation, what a run began may no longer be wanted. */
const FRESH_MS = 30 * 60_000;

function requireFresh(connection: Connection, { startedAt }: Draft): void {
  const ageMs = Date.now() - Date.parse(startedAt);
  if (ageMs <= FRESH_MS + calculationMs(connection)) return;
  throw new RefusedError(
    `This request was begun ${formatDuration(ageMs / 1000)} ago, which is too long to set it READY unasked. Its draft is deleted. If you still want it, submit it again.`,
    { service: SERVICE },
  );
}

/**
 * READY alerts the observatory anew after a decline, so this is never done twice.
 * @param tell - Hears where the observation then stands.
 */
function settingReady(
  connection: Connection,
  { onProgress }: SubmitOptions,
  tell: (detail: GeminiDetail) => void,
): Step<Draft> {
  const look = ({ observationId = "" }: Draft, { signal }: CallOptions): Promise<GeminiDetail> =>
    calculated(connection, observationId, { signal, onProgress });
  function finish(detail: GeminiDetail): Partial<Draft> {
    tell(detail);
    return {};
  }
  return {
    name: "Setting it READY",
    async run(draft, call) {
      const detail = await look(draft, call);
      if (isBeyondDraft(detail)) return finish(detail);
      requireFresh(connection, draft);
      const issues = issuesOf(detail);
      if (hasErrors(issues)) throw new InvalidRequestError(issues, { service: SERVICE });
      return finish(await setState(connection, detail, "READY", { ...call, safe: false }));
    },
    async find(draft, call) {
      const detail = await look(draft, call);
      return isBeyondDraft(detail) ? finish(detail) : undefined;
    },
  };
}

/** For a run that finds every step done. Whatever fails now, the observation exists. */
const lookAgain = (
  connection: Connection,
  { observationId = "" }: Draft,
  call: CallOptions,
): Promise<Submission<GeminiDetail>> =>
  status(connection, observationId, call).catch((cause: Error) => {
    const message = `It was submitted as ${observationId}, whose state cannot be read. ${cause.message}`;
    throw new OutcomeUnknownError(message, { service: SERVICE, cause });
  });

/** A person may have finished by hand what a run left, and then it must stay. */
async function undo(
  connection: Connection,
  draft: Draft,
  { resend }: SubmitOptions,
): Promise<void> {
  const { observationId: id } = draft;
  const detail =
    id &&
    (await standingOf(connection, id, {}).catch((error: unknown) => {
      if (!(error instanceof NotFoundError)) throw error;
    }));
  if (!detail || !isBeyondDraft(detail)) return removeDraft(connection, draft);
  if (resend) return;
  throw new RefusedError(`${id} is now ${detail.state}, so it was left alone.`, {
    service: SERVICE,
  });
}

export async function submit(
  connection: Connection,
  body: unknown,
  options: SubmitOptions = {},
): Promise<Submission<GeminiDetail>> {
  const { check = true, now = new Date(), signal, onProgress } = options;
  let marker = "[aeon-…]";
  const waiting: Step<Draft> = {
    name: "Waiting for the calculation",
    async run({ observationId = "" }, call) {
      await calculated(connection, observationId, { ...call, onProgress });
      return undefined;
    },
  };
  let seen: GeminiDetail | undefined;
  const ready = settingReady(connection, options, (detail) => {
    seen = detail;
  });
  const result = async (draft: Draft): Promise<Submission<GeminiDetail>> =>
    seen ? submissionOf(seen) : lookAgain(connection, draft, { signal });
  const plan: StepPlan<Draft> = {
    service: SERVICE,
    ...recoveryTimes(SERVICE, connection.options),
    start() {
      if (check) requireValid(checkRequest(body, { ...options, now }), SERVICE);
      return newDraft(resolveRequest(body, now));
    },
    steps(draft) {
      marker = draft.marker;
      return [...draftSteps(connection), waiting, ready];
    },
    undo: (draft) => undo(connection, draft, options),
  };
  return submitOnce<GeminiDetail>(
    {
      service: SERVICE,
      root: connection.endpoint,
      env: connection.options.env,
      body,
      ...inSteps(plan, result, options),
      recall: ({ id }) => status(connection, id, { signal }),
      get howToLook() {
        return `In Explore, look for an observation or a target marked ${marker}. Only one that is READY will be observed.`;
      },
    },
    options,
  );
}

import {
  type CallOptions,
  type CheckOptions,
  type CheckResult,
  InvalidRequestError,
  OutcomeUnknownError,
  type ProgressOptions,
} from "@aeon/core";
import { createReport, recoveryTimes, rehearse, type Step } from "@aeon/core/requests";
import { numeric } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import { issuesOf } from "../reply/standing.ts";
import { resolveRequest } from "../request/body.ts";
import type { Connection } from "./connection.ts";
import { type Draft, draftSteps, newDraft, removeDraft } from "./draft.ts";
import { calculated } from "./observation.ts";

export const VALIDATION_NOTICE =
  "Gemini has no dry run, so a target and an observation are made in your programme and then deleted. They are never set READY.";

/** The verdict stands without a duration, which GPP has only for a sound observation. */
async function durationOf(
  { ask }: Connection,
  id: string,
  options: CallOptions,
): Promise<number | null> {
  const path = [
    "observation",
    "execution",
    "digest",
    "value",
    "estimate",
    "total",
    "total",
    "seconds",
  ];
  const schema = path.reduceRight<z.ZodType<number>>(
    (inner, key) => z.object({ [key]: inner }).transform((outer) => outer[key] as number),
    numeric(z.number()),
  );
  const durationS = await ask("Duration", { id }, schema, options).catch(() => null);
  options.signal?.throwIfAborted();
  return durationS;
}

export async function validate(
  connection: Connection,
  body: unknown,
  options: CheckOptions & ProgressOptions = {},
): Promise<CheckResult> {
  const { now = new Date(), onProgress } = options;
  const report = createReport();
  let marker: string | undefined;
  let durationS: number | null = null;
  const judging: Step<Draft> = {
    name: "Waiting for the calculation",
    async run({ observationId = "" }, call) {
      const detail = await calculated(connection, observationId, { ...call, onProgress });
      report.issues.push(...issuesOf(detail));
      durationS = await durationOf(connection, observationId, call);
      return undefined;
    },
  };
  try {
    await rehearse(
      {
        service: SERVICE,
        ...recoveryTimes(SERVICE, connection.options),
        start() {
          const draft = newDraft(resolveRequest(body, now));
          marker = draft.marker;
          return draft;
        },
        steps: () => [...draftSteps(connection, true), judging],
        undo: (draft) => removeDraft(connection, draft),
      },
      options,
    );
  } catch (error) {
    if (error instanceof OutcomeUnknownError) {
      const message = `${error.message}\nWhatever is left of the trial is marked ${marker}, and is not READY.`;
      throw new OutcomeUnknownError(message, { service: SERVICE, cause: error });
    }
    if (!(error instanceof InvalidRequestError)) throw error;
    const message = "GPP was not asked, since a field is malformed. The offline check says which.";
    if (marker) report.issues.push(...error.issues);
    else report.error({ code: "not-sent", path: [], message });
  }
  return report.verdict([{ durationS, estimate: true }], options);
}

import type { Issue, Submission } from "@aeon/core";
import * as z from "zod";

/** Where an observation stands in GPP. */
export interface GeminiDetail {
  /** Such as `o-3b4`. */
  id: string;
  /** Such as `G-2027A-0123-Q-0002`. */
  reference: string | undefined;
  /** Its workflow state, or `DELETED`. */
  state: string;
  /** False while GPP works on it. The state, transitions and errors may then be out of date. */
  isCalculated: boolean;
  /** The states that it can be given. */
  validTransitions: string[];
  /** GPP's errors and warnings. */
  validationErrors: {
    /** Such as `ITC_ERROR`. */ code: string /** For people. */;
    messages: string[];
  }[];
  /** Each time that it was triggered as a target of opportunity. */
  triggers: {
    /** The trigger's own id. */
    id: string;
    /** `REQUESTED`, `ACCEPTED`, `DECLINED`, `WITHDRAWN` or `SUPERSEDED`. */
    status: string;
    /** Why it was declined, or otherwise closed. */
    resolutionReason?: string | null | undefined;
  }[];
}

/** Gives undefined for an observation that does not exist, or is not the account's. */
export function standingSchema(): z.ZodType<GeminiDetail | undefined> {
  const value = z.object({
    state: z.string(),
    validTransitions: z.array(z.string()),
    validationErrors: z.array(z.looseObject({ code: z.string(), messages: z.array(z.string()) })),
  });
  const observation = z.object({
    id: z.string(),
    existence: z.string(),
    reference: z.object({ label: z.string() }).nullish(),
    workflow: z.object({ calculationState: z.string(), value: value.nullish() }).nullish(),
  });
  const trigger = z.looseObject({
    id: z.string(),
    status: z.string(),
    resolutionReason: z.string().nullish(),
  });
  return z
    .object({
      observation: observation.nullable(),
      tooTriggers: z.object({ matches: z.array(trigger) }),
    })
    .transform(({ observation: found, tooTriggers }) => {
      if (!found) return undefined;
      const { id, existence, reference, workflow } = found;
      const {
        state = "UNDEFINED",
        validTransitions = [],
        validationErrors = [],
      } = workflow?.value ?? {};
      return {
        id,
        reference: reference?.label,
        state: existence === "DELETED" ? existence : state,
        isCalculated: existence === "DELETED" || workflow?.calculationState === "READY",
        validTransitions,
        validationErrors,
        triggers: tooTriggers.matches,
      };
    });
}

const DRAFT_STATES = ["UNDEFINED", "UNAPPROVED", "DEFINED"];

/** Whether it has been submitted or withdrawn, by anyone. It is then not Aeon's to set READY. */
export const isBeyondDraft = ({ state, triggers }: GeminiDetail): boolean =>
  triggers.length > 0 || ![...DRAFT_STATES, "DELETED"].includes(state);

/** GPP's verdict on a calculated observation. Its transitions decide, whatever its messages say. */
export function issuesOf({ state, validTransitions, validationErrors }: GeminiDetail): Issue[] {
  const severity = validTransitions.includes("READY") ? "warning" : "error";
  const issues = validationErrors.flatMap(({ code, messages }) =>
    messages.map(
      (message): Issue => ({
        severity,
        code: code.toLowerCase().replaceAll("_", "-"),
        path: ["observation"],
        message,
      }),
    ),
  );
  if (severity === "warning" || issues.length > 0) return issues;
  const message = `The observation is ${state}, and GPP does not let it become READY.`;
  const suggestion = "Its proposal must be accepted, and its configuration approved.";
  return [{ severity, code: "not-ready", path: ["observation"], message, suggestion }];
}

/** A declined observation goes back to DEFINED, which alone would hide the decline. */
export function submissionOf(detail: GeminiDetail): Submission<GeminiDetail> {
  const { id, triggers, isCalculated, validationErrors } = detail;
  const isOpen = triggers.some(({ status }) => status === "REQUESTED" || status === "ACCEPTED");
  const isDraft = DRAFT_STATES.includes(detail.state);
  const decline =
    isOpen || !isDraft ? undefined : triggers.findLast(({ status }) => status === "DECLINED");
  const state = decline ? "DECLINED" : detail.state;
  const note = [
    decline && `Gemini declined the trigger. ${decline.resolutionReason ?? ""}`.trim(),
    isDraft && "It is not READY, so it will not be observed.",
    ...(isDraft ? validationErrors.flatMap(({ messages }) => messages) : []),
    !isCalculated && "GPP is calculating it anew, so its state may be out of date.",
  ]
    .filter(Boolean)
    .join(" ");
  return {
    id,
    state,
    done: isCalculated && ["COMPLETED", "INACTIVE", "DECLINED", "DELETED"].includes(state),
    ...(triggers.length > 0 && {
      parts: triggers.map((one) => ({ id: one.id, state: one.status })),
    }),
    ...(note && { note }),
    detail,
  };
}

import type { Issue } from "@aeon/core";
import * as z from "zod";

export const progressSchema = () =>
  z.looseObject({
    /** `In progress`, `Successful` or `Failed`. */
    status: z.string(),
    /** What SALT's tool has said, in order. */
    log_entries: z.array(
      z.looseObject({
        /** From 1. */
        entry_number: z.number(),
        /** `Info`, `Warning` or `Error`. */
        message_type: z.string(),
        /** In SALT's words. */
        message: z.string(),
      }),
    ),
  });

/** How SALT's work on a submission stands. */
export interface SubmissionLog extends z.output<ReturnType<typeof progressSchema>> {}

/** `died` and `unclear` are failures that the tool did not see to their end. */
export type Ending = "running" | "successful" | "refused" | "died" | "unclear";

const UNCLEAR = /unclear whether the submission/i;
const DIED = /^The submission request has failed\.?$/i;

export function endingOf({ status, log_entries }: SubmissionLog): Ending {
  if (status === "Successful") return "successful";
  if (status !== "Failed") return "running";
  const errors = log_entries.filter((entry) => entry.message_type === "Error");
  if (errors.some(({ message }) => UNCLEAR.test(message))) return "unclear";
  return errors.length === 0 || errors.some(({ message }) => DIED.test(message))
    ? "died"
    : "refused";
}

/** Whether the tool itself named an error, also if it then died. */
export const namesFault = ({ log_entries }: SubmissionLog): boolean =>
  log_entries.some(
    ({ message_type, message }) =>
      message_type === "Error" && !DIED.test(message) && !UNCLEAR.test(message),
  );

export const isValidation = ({ log_entries }: SubmissionLog): boolean =>
  log_entries.some(({ message }) => message.includes("(for validation only)"));

export const issuesOf = ({ log_entries }: SubmissionLog): Issue[] =>
  log_entries
    .filter(({ message_type }) => message_type === "Error" || message_type === "Warning")
    .map(({ message_type, message }) => ({
      severity: message_type === "Error" ? "error" : "warning",
      code: "service",
      path: [],
      message,
    }));

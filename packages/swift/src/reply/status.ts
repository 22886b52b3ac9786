import type { Issue, Path } from "@aeon/core";
import type { Fields } from "./fields.ts";

/** What the service says about a call. */
export interface JobStatus {
  /** `Queued`, `Processing`, `Accepted`, `Validated` or `Rejected`. */
  state: string;
  /** The job's number in the service's queue. */
  jobNumber: number | null;
  /** The number that a TOO request was filed under. */
  tooId: number | null;
  /** Why the service refused it. */
  errors: string[];
  /** What the service remarked on. */
  warnings: string[];
  /** The service's own fields. */
  detail: Record<string, unknown>;
}

/** The status in a reply: an object of its own, or a bare word with the other keys beside it. */
export function findStatus(reply: Fields): JobStatus | null {
  const fields = reply.child("status") ?? reply;
  const state = fields.text("status");
  if (state === null) return null;
  return {
    state,
    jobNumber: fields.number("jobnumber"),
    tooId: fields.number("too_id") ?? reply.number("too_id"),
    errors: fields.texts("errors"),
    warnings: fields.texts("warnings"),
    detail: reply.all,
  };
}

export const isWaiting = (status: JobStatus | null): boolean =>
  /^(Queued|Processing|Pending)$/.test(status?.state ?? "");

export function serviceIssue(severity: Issue["severity"], message: string, path: Path = []): Issue {
  return { severity, code: "service", path, message };
}

export function issuesOf({ state, errors, warnings }: JobStatus): Issue[] {
  const reasons = state === "Rejected" && errors.length === 0 ? ["Swift gave no reason."] : errors;
  return [
    ...reasons.map((message) => serviceIssue("error", message)),
    ...warnings.map((message) => serviceIssue("warning", message)),
  ];
}

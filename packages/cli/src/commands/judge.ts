import {
  AeonError,
  type CheckOptions,
  type CheckResult,
  hasErrors,
  type Issue,
  type ProgressOptions,
  type RequestsCapability,
  type SubmitOptions,
  weighIssues,
} from "@aeon/core";

// `check` and `submit` both take their verdict from here, so that they cannot disagree.

type Options = CheckOptions & ProgressOptions;

/** A plugin may know nothing of `strict` and `allowUnknown`, so they are applied here too. */
export function weigh(verdict: CheckResult, options: CheckOptions): CheckResult {
  if (!options.strict && !options.allowUnknown) return verdict;
  const issues = weighIssues(verdict.issues, options);
  const isUnexplained = !verdict.valid && !hasErrors(verdict.issues);
  return { ...verdict, valid: !isUnexplained && !hasErrors(issues), issues };
}

/** Adds the service's verdict, which overrules the errors that rest on facts that may be stale. */
export async function askService(
  requests: RequestsCapability,
  body: unknown,
  offline: CheckResult,
  options: Options,
): Promise<CheckResult> {
  const online = await requests.validate(body, options);
  const overruled = (issue: Issue): Issue =>
    online.valid && issue.provisional ? { ...issue, severity: "warning" } : issue;
  const issues = [...weighIssues(offline.issues.map(overruled), options), ...online.issues];
  const summaries = online.valid ? online.requests : offline.requests;
  return {
    valid: !hasErrors(issues),
    issues,
    unchecked: online.unchecked,
    requests: summaries.map((summary, index) => ({ ...offline.requests[index], ...summary })),
  };
}

function canBeOverruled({ valid, issues }: CheckResult, { strict }: CheckOptions): boolean {
  return !valid && !strict && issues.every((one) => one.severity !== "error" || one.provisional);
}

/**
 * The verdict that a submission goes by, and the options with which to submit a valid body. The
 * service is asked only where it could turn a refusal, and asking stores nothing. Otherwise the
 * refusal stands.
 */
export async function admit(
  requests: RequestsCapability,
  body: unknown,
  options: Options,
): Promise<{ verdict: CheckResult; submitOptions: SubmitOptions }> {
  const own = requests.check(body, options);
  let verdict = weigh(own, options);
  if (canBeOverruled(verdict, options) && !requests.validationNotice) {
    try {
      verdict = await askService(requests, body, verdict, options);
    } catch (error) {
      if (!(error instanceof AeonError)) throw error;
    }
  }
  return { verdict, submitOptions: { ...options, check: own.valid, asValidated: true } };
}

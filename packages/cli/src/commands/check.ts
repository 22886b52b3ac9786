import { type CheckResult, hasErrors, type Issue } from "@aeon/core";
import { defineCommand } from "@aeon/core/cli";
import { facilityOption, instrumentsOption, loadRequests, requestFile } from "./requests.ts";
import { presentVerdict } from "./verdict.ts";

/** The service has the last word, except on unknown keys, which it drops without one. */
function combine(offline: CheckResult, online: CheckResult): CheckResult {
  const overruled = (issue: Issue): Issue =>
    online.valid && issue.code !== "unknown-key" ? { ...issue, severity: "warning" } : issue;
  const issues = [...offline.issues.map(overruled), ...online.issues];
  const requests = online.valid ? online.requests : offline.requests;
  return {
    valid: !hasErrors(issues),
    issues,
    unchecked: online.unchecked,
    requests: requests.map((request, index) => ({ ...offline.requests[index], ...request })),
  };
}

export const check = defineCommand({
  name: "check",
  summary: "Find every mistake in a request, offline",
  arguments: requestFile,
  options: {
    ...facilityOption,
    ...instrumentsOption,
    online: { type: "flag", summary: "also ask the facility; nothing is submitted" },
  },
  async run(options, context) {
    const { now, signal } = context;
    const document = await context.readDocument(options.file);
    const { requests } = await loadRequests(options, context);
    const offline = requests.check(document.value, { now });
    const verdict = options.online
      ? combine(offline, await requests.validate(document.value, { now, signal }))
      : offline;
    if (!verdict.valid) context.setExitCode(1);
    await context.print(presentVerdict(verdict, document));
  },
});

import {
  type CheckResult,
  hasErrors,
  InputError,
  type Issue,
  type RequestsCapability,
  UnsupportedError,
} from "@aeon/core";
import { type CommandContext, defineCommand } from "@aeon/core/cli";
import { requireSvgName } from "../io/session.ts";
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

async function readAccount(
  { account, fetchAccount }: { account: string | undefined; fetchAccount: boolean },
  requests: RequestsCapability,
  context: CommandContext,
): Promise<unknown> {
  if (account && fetchAccount) throw new InputError("Give --account or --fetch-account, not both.");
  if (account) return (await context.readDocument(account)).value;
  if (!fetchAccount) return undefined;
  if (!requests.fetchAccount) throw new UnsupportedError("This facility has no account to fetch.");
  return requests.fetchAccount({ signal: context.signal });
}

export const check = defineCommand({
  name: "check",
  summary: "Find every mistake in a request, and when it can run, offline",
  arguments: requestFile,
  options: {
    ...facilityOption,
    ...instrumentsOption,
    account: { type: "text", placeholder: "FILE", summary: "check time, IPP and semester by this" },
    fetchAccount: { type: "flag", summary: "fetch your proposals and the semesters for that" },
    plot: { type: "text", placeholder: "FILE.svg", summary: "draw the airmass at each site" },
    online: { type: "flag", summary: "also ask the facility; nothing is submitted" },
  },
  async run(options, context) {
    const { now, signal } = context;
    if (options.plot) requireSvgName(options.plot);
    const document = await context.readDocument(options.file);
    const { requests } = await loadRequests(options, context);
    const account = await readAccount(options, requests, context);
    const offline = requests.check(document.value, { now, account });
    const verdict = options.online
      ? combine(offline, await requests.validate(document.value, { now, signal }))
      : offline;
    if (options.plot) {
      const figure = requests.figure?.(document.value, { now });
      if (figure) await context.plot(options.plot, figure);
      else context.warn(`No target could be placed in the sky, so ${options.plot} is not written.`);
    }
    if (!verdict.valid) context.setExitCode(1);
    await context.print(presentVerdict(verdict, document));
  },
});

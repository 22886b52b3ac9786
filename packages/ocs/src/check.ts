import {
  type CheckOptions,
  type CheckResult,
  hasErrors,
  InvalidRequestError,
  type Issue,
  type Request,
} from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import { type Account, parseAccount } from "./account.ts";
import { fromOcsTarget } from "./language/convert-target.ts";
import { groupIn, issuesOfBody } from "./language/forms.ts";
import { groupSchema, inspectGroup, type RequestGroup } from "./language/group.ts";
import { spellOut, toWire } from "./language/wire.ts";
import type { Observatory } from "./observatory.ts";
import { createReport, type Report } from "./rules/findings.ts";
import { checkGroup } from "./rules/group.ts";
import type { CheckedRequest, CheckScope } from "./rules/request.ts";
import { checkTarget } from "./rules/target.ts";
import { fullAllowance } from "./rules/visibility.ts";
import { resolveWindow } from "./rules/windows.ts";

/** Options of an offline check at a portal. */
export interface OcsCheckOptions extends CheckOptions {
  /** With it, the semester, the proposal and its time and IPP are checked too. */
  account?: Account | undefined;
}

/** Starts a check, from the issues of the fields. */
export function openScope(observatory: Observatory, now: Date, issues: Issue[] = []): CheckScope {
  const { id, catalogue } = observatory;
  const note = `(Instruments as of ${catalogue.date}; \`aeon ${id} instruments --refresh\` updates them.)`;
  return { observatory, now, report: createReport(issues, note), allowance: fullAllowance() };
}

/** Applies every rule to a body, and gives what was reported and found out. */
export function examine(
  body: unknown,
  observatory: Observatory,
  { now = new Date(), account }: CheckOptions = {},
): { report: Report; requests: CheckedRequest[] } {
  const fields = inspectGroup(groupIn(body));
  const scope = openScope(observatory, now, fields.issues);
  const group = fields.value ?? {};
  const requests = checkGroup(group, parseAccount(account, group.proposal), scope);
  return { report: scope.report, requests };
}

/** Finds every problem of a request group that can be known offline, in one pass. */
export function checkRequestGroup(
  body: unknown,
  observatory: Observatory,
  options?: CheckOptions,
): CheckResult {
  const { report, requests } = examine(body, observatory, options);
  const issues = issuesOfBody(body, report.issues);
  return {
    valid: !hasErrors(issues),
    issues,
    unchecked: report.listUnchecked(),
    requests: requests.map(({ summary }) => summary),
  };
}

/** What is sent for a body. One with malformed fields goes as it is, for the portal to judge. */
export function prepareBody(body: unknown, now: Date): unknown {
  const current = groupIn(body);
  const parsed = inspectGroup(current);
  return parsed.ok ? toWire(parsed.value, now) : spellOut(current, now);
}

/** Reads the distinct targets and the windows of a request group. */
export function readRequestGroup(body: unknown, service: string, now: Date): Request<RequestGroup> {
  const group = parseInput(groupSchema, groupIn(body), service);
  const report = createReport([], "");
  const given = group.requests.flatMap(({ configurations }, index) =>
    configurations.map(({ target }, position) => {
      checkTarget(target, ["requests", index, "configurations", position, "target"], report);
      return target;
    }),
  );
  const missing = report.issues.filter(({ code }) => code === "required");
  if (missing.length > 0) throw new InvalidRequestError(missing, { service });

  const targets = given.flatMap((target) => fromOcsTarget(target) ?? []);
  return {
    body: toWire(group, now),
    targets: [...new Map(targets.map((target) => [JSON.stringify(target), target])).values()],
    windows: group.requests.flatMap(({ windows = [] }) =>
      windows.map((one) => resolveWindow(one, now)),
    ),
  };
}

import {
  type CheckOptions,
  type CheckResult,
  hasErrors,
  InvalidRequestError,
  type Issue,
  type Request,
  type Unchecked,
  weighIssues,
} from "@aeon/core";
import { isUnknownKey, requireFields, resolveWindow, withUnknownKeys } from "@aeon/core/requests";
import { fromOcsTarget } from "../request/convert-target.ts";
import { groupIn, issuesOfBody } from "../request/forms.ts";
import { inspectGroup, type RequestGroup } from "../request/group.ts";
import { spellOut, toWire } from "../request/wire.ts";
import { type Account, parseAccount } from "./account.ts";
import { createReport } from "./findings.ts";
import type { Observatory } from "./observatory.ts";
import { checkGroup } from "./rules/group.ts";
import { unknownKeys } from "./rules/keys/index.ts";
import { GROUP } from "./rules/keys/levels.ts";
import { checkTarget } from "./rules/target.ts";
import { fullAllowance } from "./rules/visibility.ts";
import type { CheckedRequest, CheckScope } from "./scope.ts";

/** Options of an offline check at a portal. */
export interface OcsCheckOptions extends CheckOptions {
  /** With it, the semester, the proposal and its time and IPP are checked too. */
  account?: Account | undefined;
}

/** Starts a check, from the issues of the fields. Unknown keys are judged after the rules. */
export function openScope(observatory: Observatory, now: Date, issues: Issue[] = []): CheckScope {
  const { id, catalogue } = observatory;
  const note = `(Instruments as of ${catalogue.date}; \`aeon ${id} instruments --refresh\` updates them.)`;
  const malformed = issues.filter((issue) => !isUnknownKey(issue));
  return { observatory, now, report: createReport(malformed, note), allowance: fullAllowance() };
}

/** Applies every rule to a body, and gives what was reported and found out. */
export function examine(
  body: unknown,
  observatory: Observatory,
  { now = new Date(), account }: CheckOptions = {},
): { issues: Issue[]; unchecked: Unchecked[]; requests: CheckedRequest[] } {
  const given = groupIn(body);
  const fields = inspectGroup(given);
  const scope = openScope(observatory, now, fields.issues);
  const group = fields.value ?? {};
  const requests = checkGroup(group, parseAccount(account, group.proposal), scope);
  const strays = unknownKeys(GROUP, given, fields, observatory.catalogue);
  const { report } = scope;
  return { issues: [...strays, ...report.issues], unchecked: report.listUnchecked(), requests };
}

/** Finds every problem of a request group that can be known offline, in one pass. */
export function checkRequestGroup(
  body: unknown,
  observatory: Observatory,
  options: CheckOptions = {},
): CheckResult {
  const { issues: found, unchecked, requests } = examine(body, observatory, options);
  const issues = weighIssues(issuesOfBody(body, found), options);
  return {
    valid: !hasErrors(issues),
    issues,
    unchecked,
    requests: requests.map(({ summary }) => summary),
  };
}

/** What is sent for a body. One with malformed fields goes as it is, for the portal to judge. */
export function prepareBody(body: unknown, now: Date): unknown {
  const current = groupIn(body);
  const parsed = withUnknownKeys(inspectGroup(current), current);
  return parsed ? toWire(parsed, now) : spellOut(current, now);
}

/** Reads the distinct targets and the windows of a request group. */
export function readRequestGroup(body: unknown, service: string, now: Date): Request<RequestGroup> {
  const current = groupIn(body);
  const group = requireFields(inspectGroup(current), current, service);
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

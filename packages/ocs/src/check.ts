import {
  type CheckOptions,
  type CheckResult,
  hasErrors,
  InvalidRequestError,
  type Issue,
  type Request,
  type Unchecked,
} from "@aeon/core";
import { inspect, parseInput } from "@aeon/core/schema";
import { groupSchema, type RequestGroup } from "./language/group.ts";
import { fromOcsTarget } from "./language/target.ts";
import { fromVersion2, isVersion2, version2Path } from "./language/version2.ts";
import { spellOut, toWire } from "./language/wire.ts";
import type { Observatory } from "./observatory.ts";
import { createReport } from "./rules/findings.ts";
import { checkGroup } from "./rules/group.ts";
import { checkTarget } from "./rules/target.ts";
import { resolveWindow } from "./rules/windows.ts";

const NEVER_OFFLINE: Unchecked[] = [
  { code: "visibility", message: "Whether the targets are up for long enough within the windows." },
  { code: "downtime", message: "Telescope downtime." },
  { code: "semester", message: "Whether each request's windows lie in one semester." },
  {
    code: "proposal",
    message: "Whether the proposal is active, is yours, and has the time and IPP left.",
  },
];

const VERSION_2_WARNING: Issue = {
  severity: "warning",
  code: "version-2",
  path: [],
  message: "This request is in version 2 of the language, and was converted to version 3.",
  suggestion: "Write name for group_id, configurations for molecules, and ICRS for SIDEREAL.",
};

const inVersion3 = (body: unknown): unknown => (isVersion2(body) ? fromVersion2(body) : body);

/** Finds every problem of a request group that can be known offline, in one pass. */
export function checkRequestGroup(
  body: unknown,
  observatory: Observatory,
  { now = new Date() }: CheckOptions = {},
): CheckResult {
  const fields = inspect(groupSchema, inVersion3(body));
  const report = createReport(
    fields.issues,
    `(Instruments as of ${observatory.catalogue.date}; \`aeon ${observatory.id} instruments --refresh\` updates them.)`,
  );
  const requests = checkGroup(fields.value ?? {}, observatory, now, report);
  const issues = isVersion2(body)
    ? [
        VERSION_2_WARNING,
        ...report.issues.map((issue) => ({ ...issue, path: version2Path(issue.path) })),
      ]
    : report.issues;
  const unchecked = [...NEVER_OFFLINE, ...report.listUnchecked()];
  return { valid: !hasErrors(issues), issues, unchecked, requests };
}

/** What is sent for a body. One with malformed fields goes as it is, for the portal to judge. */
export function prepareBody(body: unknown, now: Date): unknown {
  const current = inVersion3(body);
  const parsed = groupSchema.safeParse(current);
  return parsed.success ? toWire(parsed.data, now) : spellOut(current, now);
}

/** Reads the distinct targets and the windows of a request group. */
export function readRequestGroup(body: unknown, service: string, now: Date): Request<RequestGroup> {
  const group = parseInput(groupSchema, inVersion3(body), service);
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

import { type Issue, isRecord } from "@aeon/core";
import { fromVersion2, isVersion2, version2Path } from "./version2.ts";

const VERSION_2_WARNING: Issue = {
  severity: "warning",
  code: "version-2",
  path: [],
  message: "This request is in version 2 of the language, and was converted to version 3.",
  suggestion: "Write name for group_id, configurations for molecules, and ICRS for SIDEREAL.",
};

/** The groups on a page of the portal's list, if that is what a body is. */
function listed(body: unknown): unknown[] | undefined {
  const isPage = isRecord(body) && "count" in body && !("requests" in body);
  return isPage && Array.isArray(body.results) ? body.results : undefined;
}

/** The group in a body as people paste it: in version 2, or alone on a page of the portal's list. */
export function groupIn(body: unknown): unknown {
  const page = listed(body);
  const group = page?.length === 1 ? page[0] : body;
  return isVersion2(group) ? fromVersion2(group) : group;
}

/** The issues of {@link groupIn} a body, as they concern the body itself. */
export function issuesOfBody(body: unknown, issues: Issue[]): Issue[] {
  const page = listed(body);
  if (page && page.length !== 1) {
    const message = `This is a page of the portal's list, with ${page.length} request groups.`;
    return [
      {
        severity: "error",
        code: "list-page",
        path: ["results"],
        message,
        suggestion: "Give one group at a time.",
      },
    ];
  }
  const own = isVersion2(page ? page[0] : body)
    ? [VERSION_2_WARNING, ...issues.map((issue) => ({ ...issue, path: version2Path(issue.path) }))]
    : issues;
  return page ? own.map((issue) => ({ ...issue, path: ["results", 0, ...issue.path] })) : own;
}

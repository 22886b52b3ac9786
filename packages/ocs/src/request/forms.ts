import { type Issue, isRecord } from "@aeon/core";
import { mapRecords } from "./fields.ts";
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

/**
 * The portal returns empty `extra_params` where it was sent none, and would then ask for the
 * parameters of the acquisition mode. Only what it returns has an `id`.
 */
function asSubmitted(group: unknown): unknown {
  if (!isRecord(group) || !Array.isArray(group.requests)) return group;
  const restore = (configuration: Record<string, unknown>): unknown => {
    if (!configuration.id || !isRecord(configuration.acquisition_config)) return configuration;
    const { extra_params, ...acquisition_config } = configuration.acquisition_config;
    const isAdded = isRecord(extra_params) && Object.keys(extra_params).length === 0;
    return isAdded ? { ...configuration, acquisition_config } : configuration;
  };
  const requests = mapRecords(group.requests, (request) => ({
    ...request,
    configurations: mapRecords(request.configurations, restore),
  }));
  return { ...group, requests };
}

/** The group in a body as people paste it: in version 2, read back, or alone on a page of a list. */
export function groupIn(body: unknown): unknown {
  const page = listed(body);
  const group = page?.length === 1 ? page[0] : body;
  return isVersion2(group) ? fromVersion2(group) : asSubmitted(group);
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
  const group = page ? page[0] : body;
  const own = isVersion2(group)
    ? [
        VERSION_2_WARNING,
        ...issues.map((issue) => ({ ...issue, path: version2Path(issue.path, group) })),
      ]
    : issues;
  return page ? own.map((issue) => ({ ...issue, path: ["results", 0, ...issue.path] })) : own;
}

import type { Issue } from "@aeon/core";
import {
  createReport as createPlainReport,
  type Finding,
  type Report as PlainReport,
} from "@aeon/core/requests";

export type { Finding };

/** Where rules report. */
export interface Findings {
  /** Reports what the portal would refuse. */
  error(finding: Finding): void;
  /** An error that rests on the list of instruments, which may have gone stale. It is provisional. */
  catalogueError(finding: Finding): void;
  /** Reports what looks wrong but may be sent. */
  warning(finding: Finding): void;
  /** Notes a rule that cannot be applied. Saying it twice lists it once. */
  unchecked(code: string, message: string): void;
}

/** Findings, with what they have gathered. */
export type Report = PlainReport & Findings;

/** The same findings, for rules whose errors the portal may overrule. */
export function provisionally(findings: Findings): Findings {
  const { catalogueError, warning, unchecked } = findings;
  const error = (finding: Finding): void => findings.error({ ...finding, provisional: true });
  return { error, catalogueError, warning, unchecked };
}

/** Starts a report from the issues of the fields. */
export function createReport(fieldIssues: readonly Issue[], catalogueNote: string): Report {
  const report = createPlainReport(fieldIssues);
  const catalogueError = (finding: Finding): void =>
    report.error({
      ...finding,
      provisional: true,
      suggestion: `${finding.suggestion ?? ""} ${catalogueNote}`.trim(),
    });
  return Object.assign(report, { catalogueError });
}

import type { Issue, Path } from "@aeon/core";

export const SERVICE = "ssc";

type MakeIssue = (code: string, path: Path, message: string, suggestion?: string) => Issue;

const issueOf =
  (severity: Issue["severity"]): MakeIssue =>
  (code, path, message, suggestion) => ({
    severity,
    code,
    path,
    message,
    ...(suggestion && { suggestion }),
  });

export const error = issueOf("error");
export const warning = issueOf("warning");

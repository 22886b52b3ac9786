import {
  type CheckResult,
  formatDuration,
  formatPath,
  type Issue,
  type RequestSummary,
  type SiteWindow,
} from "@aeon/core";
import type { Document, Result } from "@aeon/core/cli";

type PlacedIssue = Issue & ReturnType<Document["locate"]>;

const ISSUES_SHOWN = 200;
const REQUESTS_SHOWN = 20;

const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

function upTo<Item>(
  limit: number,
  items: readonly Item[],
  show: (item: Item, index: number) => string,
): string[] {
  const lines = items.slice(0, limit).map(show);
  return items.length > limit
    ? [...lines, `… and ${items.length - limit} more; --json has all.`]
    : lines;
}

function showIssue(
  { severity, line, column, path, message, suggestion }: PlacedIssue,
  file: string,
): string {
  const details = [path.length > 0 && `at ${formatPath(path)}`, suggestion].filter(Boolean);
  return [`${file}:${line}:${column}: ${severity}: ${message}`, ...details].join("\n    ");
}

const minute = (time: Date): string => time.toISOString().slice(0, 16).replace("T", " ");

function showSite(site: string, windows: readonly SiteWindow[]): string {
  const [first, ...later] = windows.filter((window) => window.site === site);
  if (!first) return "";
  const last = later.at(-1);
  const others = last ? `, and ${later.length} more up to ${minute(last.end)}` : "";
  const lengthS = (first.end.getTime() - first.start.getTime()) / 1000;
  return `  at ${site} from ${minute(first.start)} UTC for ${formatDuration(lengthS)}${others}`;
}

function showRequest(summary: RequestSummary, index: number): string {
  const { durationS, estimate, windows = [] } = summary;
  const duration =
    durationS === null ? "duration unknown" : `${durationS} s (${formatDuration(durationS)})`;
  const heading = `Request ${index + 1}: ${duration}${estimate ? ", estimate" : ""}`;
  const sites = [...new Set(windows.map(({ site }) => site))];
  return sites.length === 0
    ? heading
    : [`${heading}. It can run`, ...sites.map((site) => showSite(site, windows))].join("\n");
}

function showOutcome({ valid, issues }: CheckResult, file: string): string {
  const errors = issues.filter(({ severity }) => severity === "error").length;
  const warnings = issues.length - errors;
  const tally = [errors > 0 && count(errors, "error"), warnings > 0 && count(warnings, "warning")];
  const detail = issues.length > 0 ? `: ${tally.filter(Boolean).join(", ")}` : "";
  return `${file} is ${valid ? "valid" : "not valid"}${detail}.`;
}

/** A verdict in each output form, with every issue at its line of the file. */
export function presentVerdict(
  verdict: CheckResult,
  { name, locate }: Document,
): Result & { text: string } {
  const issues = verdict.issues
    .map((issue) => ({ ...issue, ...locate(issue.path) }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
  const unchecked = verdict.unchecked.map(({ message }) => `  - ${message}`);
  const sections = [
    upTo(ISSUES_SHOWN, issues, (issue) => showIssue(issue, name)),
    upTo(REQUESTS_SHOWN, verdict.requests, showRequest),
    unchecked.length > 0 ? ["Not checked:", ...unchecked] : [],
    [showOutcome(verdict, name)],
  ];
  return {
    json: { ...verdict, issues },
    table: {
      columns: ["line", "severity", "code", "path", "message", "suggestion"].map((key) => ({
        name: key,
      })),
      rows: issues.map((issue) => ({ ...issue, path: formatPath(issue.path) })),
    },
    text: sections
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.join("\n"))
      .join("\n\n"),
  };
}

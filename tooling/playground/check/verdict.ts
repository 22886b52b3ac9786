import { type CheckResult, formatDuration, type Issue, type RequestSummary } from "@aeon/core";
import type { Document as RequestFile } from "@aeon/core/cli";
import { classed, element, fill, part } from "../shared/dom.ts";

function selectLine(line: number): void {
  const editor = part<HTMLTextAreaElement>("request");
  const lines = editor.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  editor.focus();
  editor.setSelectionRange(end - (lines[line - 1]?.trimStart().length ?? 0), end);
  editor.scrollTop = (editor.scrollHeight * line) / lines.length - editor.clientHeight / 2;
}

function issueItem(
  { severity, path, message, suggestion = "" }: Issue,
  file: RequestFile,
): HTMLElement {
  const { line } = file.locate(path);
  const link = element("button", `${severity === "error" ? "Error" : "Warning"}, line ${line}`);
  link.addEventListener("click", () => selectLine(line));
  return classed(severity, element("li", link, message, element("small", suggestion)));
}

function requestItem(
  { durationS, estimate, windows = [] }: RequestSummary,
  index: number,
): HTMLElement {
  const about = estimate ? "an estimated " : "";
  const duration = durationS === null ? "an unknown time" : about + formatDuration(durationS);
  const sites = [...new Set(windows.map(({ site }) => site))].sort().join(", ");
  const where = sites && `, and can run at ${sites}`;
  return element("li", `Request ${index + 1} takes ${duration}${where}.`);
}

function showOutcome(text: string, valid = false): void {
  Object.assign(part("outcome"), { textContent: text, className: valid ? "valid" : "" });
}

export function showVerdict(
  { valid, issues, unchecked, requests }: CheckResult,
  file: RequestFile,
): void {
  showOutcome(valid ? "Valid" : "Not valid", valid);
  fill("issues", issues, (issue) => issueItem(issue, file));
  fill("requests", requests, requestItem);
  fill("unchecked", unchecked, ({ message }) => element("li", message));
}

/** Says why there is no verdict. */
export function showFailure({ message }: Error): void {
  for (const id of ["issues", "requests", "unchecked", "plot"]) part(id).replaceChildren();
  showOutcome(message.replace(/^The request:(\d+):\d+/, "Line $1"));
}

import {
  formatIssue,
  formatPath,
  InputError,
  InvalidRequestError,
  type Issue,
  isRecord,
} from "@aeon/core";
import type { CommandContext, Document } from "@aeon/core/cli";
import type { SscFacility } from "../calls/facility.ts";
import { isNasaJson, pathInNasaJson } from "../request/from-json.ts";
import { MAX_REQUEST_LENGTH, readRequestXml } from "../request/from-xml.ts";
import type { RequestKind } from "../request/kinds.ts";
import { clientFor } from "./client.ts";

export const FILE_SUMMARY = "NASA's XML or JSON request, or its fields as JSON or YAML; - is stdin";

export const requestOptions = {
  check: { type: "flag", summary: "check the request offline, and send nothing" },
  download: { type: "text", placeholder: "DIR", summary: "fetch the files that the reply names" },
  refresh: { type: "flag", summary: "with --download, fetch also what is there" },
} as const;

/** A request from a file, or from flags, which have no places. */
export type RequestSource = Document | { value: unknown };

export async function readRequestFile(
  kind: RequestKind,
  file: string,
  context: CommandContext,
): Promise<Document> {
  const text = await context.readText(file, { maxBytes: MAX_REQUEST_LENGTH });
  const name = file === "-" ? "stdin" : file;
  const document = /^\s*</.test(text)
    ? { name, ...readRequestXml(kind, text, name) }
    : await context.parseDocument(file, text);
  const { value, locate } = document;
  if (isNasaJson(value))
    return { name, value, locate: (path) => locate(pathInNasaJson(value, path)) };
  if (isRecord(value)) return document;
  throw new InputError(`${name} holds no request. Give NASA's XML, or one JSON or YAML object.`);
}

function placed(issue: Issue, source: RequestSource): Issue & { line?: number } {
  if (!("locate" in source) || issue.path.length === 0) return issue;
  return { ...issue, ...source.locate(issue.path) };
}

function describe(issue: Issue & { line?: number }): string {
  return `${issue.line ? `line ${issue.line}: ` : ""}${issue.severity}: ${formatIssue(issue)}`;
}

async function printVerdict(
  kind: RequestKind,
  source: RequestSource,
  context: CommandContext,
): Promise<void> {
  const verdict = await clientFor(context).check(kind, source.value, { now: context.now });
  const issues = verdict.issues.map((issue) => placed(issue, source));
  if (!verdict.valid) context.setExitCode(1);
  return context.print({
    json: { ...verdict, issues },
    table: {
      columns: ["line", "severity", "code", "path", "message", "suggestion"].map((name) => ({
        name,
      })),
      rows: issues.map((issue) => ({ ...issue, path: formatPath(issue.path) })),
    },
    text: [
      ...issues.map(describe),
      ...verdict.unchecked.map(({ message }) => `Not checked: ${message}`),
      `The request is ${verdict.valid ? "valid" : "not valid"}.`,
    ].join("\n"),
  });
}

/** Sends a request, or only checks it. Either way, its issues name their lines. */
export async function runRequest<Request>(
  kind: RequestKind,
  source: RequestSource,
  { check }: { check: boolean },
  context: CommandContext,
  send: (client: SscFacility, request: Request) => Promise<void>,
): Promise<void> {
  if (check) return printVerdict(kind, source, context);
  try {
    // The client checks what it is given.
    await send(clientFor(context), source.value as Request);
  } catch (error) {
    if (!(error instanceof InvalidRequestError)) throw error;
    const issues = error.issues
      .map((issue) => placed(issue, source))
      .map((issue) =>
        issue.line ? { ...issue, message: `(line ${issue.line}) ${issue.message}` } : issue,
      );
    throw new InvalidRequestError(issues, { service: error.service, status: error.status });
  }
}

export function showWarnings(warnings: readonly Issue[], context: CommandContext): void {
  for (const issue of warnings) context.warn(formatIssue(issue));
}

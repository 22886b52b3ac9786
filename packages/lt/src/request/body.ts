import { hasErrors, InputError, InvalidRequestError, type Issue, weighIssues } from "@aeon/core";
import { requireFields } from "@aeon/core/requests";
import { type Inspection, inspect } from "@aeon/core/schema";
import { SERVICE } from "../facts/site.ts";
import { explainAbsent } from "./absent.ts";
import { parseRtml } from "./rtml/parse.ts";
import { readRtml } from "./rtml/read.ts";
import { type Fields, schemas } from "./schema.ts";

/** A request, or the text of an RTML document, as far as it can be read. */
export interface Body {
  /** The request as its user wrote it, or as its document was read. */
  given: unknown;
  inspection: Inspection<Fields>;
  /** What is wrong with a document as such. Undefined where the body is no document. */
  documentIssues?: Issue[];
}

export const isDocument = (body: unknown): body is string =>
  typeof body === "string" && /^\s*</.test(body);

function readDocument(text: string): { value?: unknown; issues: Issue[] } {
  try {
    return readRtml(parseRtml(text, "RTML"));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { issues: [{ severity: "error", code: "xml", path: ["RTML"], message: error.message }] };
  }
}

export function inspectBody(body: unknown): Body {
  const { request } = schemas();
  if (!isDocument(body)) {
    const inspection = inspect(request, body);
    const issues = inspection.issues.map(explainAbsent);
    return { given: body, inspection: { ...inspection, issues } };
  }
  const { value, issues } = readDocument(body);
  return { given: value, inspection: inspect(request, value), documentIssues: issues };
}

/**
 * RTML has no place for an unknown key, so one that is allowed is not sent.
 * @throws InvalidRequestError if a field is malformed, or a document would not do what it says.
 */
export function fieldsOf(body: unknown, { allowUnknown = false } = {}): Fields {
  const { given, inspection, documentIssues = [] } = inspectBody(body);
  const issues = weighIssues([...documentIssues, ...inspection.issues], { allowUnknown });
  if (hasErrors(issues)) throw new InvalidRequestError(issues, { service: SERVICE });
  return requireFields(inspection, given, SERVICE);
}

import {
  type AeonError,
  describeHtml,
  isRecord,
  NotFoundError,
  quote,
  RefusedError,
  type Reply,
  ServiceError,
} from "@aeon/core";
import { SERVICE } from "../facts/service.ts";

const INTERNAL_ERROR = -32_603;
/** What `obs` answers for an object that it does not have. */
const NO_OBSERVATIONS = -3;

export function failure(
  error: Record<string, unknown>,
  status: number,
  asked = "that object",
): AeonError {
  const words = String(error.message);
  const details = { service: SERVICE, status };
  const said = `"${words}" (JSON-RPC code ${error.code})`;
  if (error.code === INTERNAL_ERROR) return new ServiceError(`NEOfixer failed: ${said}.`, details);
  if (error.code !== NO_OBSERVATIONS && !/unknown object/i.test(words)) {
    return new RefusedError(`NEOfixer refused the call: ${said}.`, details);
  }
  return new NotFoundError(
    `NEOfixer does not have ${asked}: ${said}. It knows near-Earth objects by designation, not by name, and a numbered one by its number.`,
    details,
  );
}

/** The `result` of a JSON-RPC reply. Its `error` is thrown, whatever the HTTP status. */
export function resultOf(reply: Reply, object?: unknown): unknown {
  const body = reply.json();
  if (isRecord(body) && isRecord(body.error)) {
    throw failure(body.error, reply.status, object ? quote(object) : undefined);
  }
  if (isRecord(body) && "result" in body) return body.result;
  throw new ServiceError("The reply of NEOfixer has neither a result nor an error.", {
    service: SERVICE,
    status: reply.status,
  });
}

export const isJson = (reply: Reply): boolean => /^\s*\{/.test(reply.text());

/** The body of a method that answers in text, and fails in JSON. */
export function textOf(reply: Reply, object?: unknown): string {
  const text = isJson(reply) ? resultOf(reply, object) : reply.text();
  const page = typeof text === "string" ? describeHtml(text) : "JSON";
  if (page === undefined) return String(text);
  throw new ServiceError(`NEOfixer should answer in plain text, but sent ${quote(page)}.`, {
    service: SERVICE,
    status: reply.status,
  });
}

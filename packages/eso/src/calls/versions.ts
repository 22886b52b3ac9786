import {
  type CallOptions,
  describeHtml,
  NotFoundError,
  type Operation,
  OutcomeUnknownError,
  quote,
  RefusedError,
  type Reply,
  ServiceError,
} from "@aeon/core";
import { SERVICE } from "../facts/sites.ts";
import type { TextFile } from "../request/types.ts";
import type { Connection } from "./connection.ts";

// Every PUT and DELETE names the version that it replaces, so none can take effect twice.

const ATTEMPTS = 3;
const STALE = 412;

type Write = Pick<Operation, "method" | "json" | "body" | "headers">;

/** A proxy's page in place of the answer is no sign that a call arrived. */
export function requireAnswer(reply: Reply): void {
  const page = describeHtml(reply.text());
  if (page !== undefined)
    throw new ServiceError(`ESO answered with a web page: ${quote(page)}`, { service: SERVICE });
}

/** Reads a resource, and writes what `decide` makes of it. A lost or outrun write starts over. */
async function rewrite(
  { send }: Connection,
  read: Pick<Operation, "path" | "headers" | "signal">,
  decide: (current: Reply) => Write,
): Promise<void> {
  const { path, signal } = read;
  for (let attempt = 1; ; attempt++) {
    const current = await send({ ...read, safe: true }, (reply) => reply);
    const write = decide(current);
    const version = current.headers.get("etag");
    const headers = { ...write.headers, ...(version && { "if-match": version }) };
    try {
      return await send({ ...write, path, headers, safe: false, signal }, requireAnswer);
    } catch (error) {
      const isStale = error instanceof RefusedError && error.status === STALE;
      if (!isStale && !(error instanceof OutcomeUnknownError)) throw error;
      if (attempt < ATTEMPTS) continue;
      const message = `${path} could not be changed in ${ATTEMPTS} attempts. ${error.message}`;
      throw new ServiceError(message, { service: SERVICE, cause: error, retryable: true });
    }
  }
}

/** Replaces a JSON resource with a change of what it holds just now. */
export const update = (
  connection: Connection,
  path: string,
  change: (current: unknown) => unknown,
  { signal }: CallOptions,
): Promise<void> =>
  rewrite(connection, { path, signal }, (current) => ({
    method: "PUT",
    json: change(current.json()),
  }));

export const uploadHeaders = (name: string, type: string): Record<string, string> => ({
  "content-type": type,
  "content-disposition": `inline; filename="${name.replace(/[^\w .+()-]/g, "_")}"`,
  accept: "*/*",
});

export const upload = (
  connection: Connection,
  path: string,
  { name, text }: TextFile,
  { signal }: CallOptions,
): Promise<void> =>
  rewrite(connection, { path, headers: { accept: "text/plain" }, signal }, () => ({
    method: "PUT",
    body: text,
    headers: uploadHeaders(name, "text/plain"),
  }));

/**
 * Deletes a resource. One that is gone already is no error.
 * @param inspect - Sees it first, and may throw to keep it.
 */
export async function remove(
  connection: Connection,
  resource: string | Pick<Operation, "path" | "headers">,
  { signal }: CallOptions = {},
  inspect?: (current: unknown) => void,
): Promise<void> {
  const read = typeof resource === "string" ? { path: resource } : resource;
  try {
    await rewrite(connection, { ...read, signal }, (current) => {
      inspect?.(current.json());
      return { method: "DELETE" };
    });
  } catch (error) {
    if (!(error instanceof NotFoundError)) throw error;
  }
}

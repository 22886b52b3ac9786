import {
  type AeonError,
  type CallOptions,
  type ClientOptions,
  createTransport,
  describeHtml,
  isRecord,
  NotFoundError,
  type QueryParameters,
  quote,
  RefusedError,
  type Reply,
  readSetting,
  ServiceError,
  type Transport,
} from "@aeon/core";

export const SERVICE = "neofixer";

const INTERNAL_ERROR = -32_603;
/** What `obs` answers for an object that it does not have. */
const NO_OBSERVATIONS = -3;

/** Options of `neofixer()`. */
export interface NeofixerOptions extends ClientOptions {
  /** The API key on your profile page. Only `report` needs it. Default: `AEON_NEOFIXER_TOKEN`. */
  token?: string | undefined;
}

/** The way to NEOfixer. */
export interface Connection {
  transport: Transport;
  token(): string | undefined;
  /** Calls a method that changes nothing. */
  get(method: string, query: QueryParameters, options?: CallOptions): Promise<Reply>;
}

function failure(error: Record<string, unknown>, status: number, asked = "that object"): AeonError {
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

/** Throttling and the server's faults stay with the transport, which retries them. */
function explain(reply: Reply): AeonError | undefined {
  if (reply.status === 429 || reply.status >= 500) return undefined;
  try {
    const body = reply.json();
    return isRecord(body) && isRecord(body.error) ? failure(body.error, reply.status) : undefined;
  } catch {
    return undefined;
  }
}

export function connect(options: NeofixerOptions): Connection {
  const token = (): string | undefined =>
    options.token ?? readSetting(SERVICE, "TOKEN", options.env);
  const transport = createTransport(
    {
      id: SERVICE,
      defaultRoot: "https://neofixerapi.arizona.edu/",
      secrets: () => [token()],
      explain,
    },
    options,
  );
  return {
    transport,
    token,
    get: (method, query, { signal } = {}) =>
      transport.send({ path: `${method}/`, query, safe: true, signal }),
  };
}

import {
  type AeonError,
  type CallOptions,
  type ClientOptions,
  createTransport,
  isRecord,
  type QueryParameters,
  type Reply,
  readSetting,
  type Transport,
} from "@aeon/core";
import { SERVICE } from "../facts/service.ts";
import { failure } from "../reply/rpc.ts";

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

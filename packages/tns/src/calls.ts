import {
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createQueue,
  createTransport,
  type Operation,
  quote,
  type Reply,
  readSetting,
  ServiceError,
  sleep,
} from "@aeon/core";
import { ACCOUNT_HINT, SERVICE } from "./facts.ts";
import { contentsOf } from "./reply.ts";
import { failureIn, QUOTAS, type Quota, throttled, throttledBy, waitMs } from "./reply-status.ts";

/** A longer wait is left to the caller, who sees `retryAfterMs`. */
const LONGEST_WAIT_MS = 60_000;

/** Options of a TNS client. The server answers only a bot that you have made on its site. */
export interface TnsOptions extends ClientOptions {
  /** The bot's API key. Default: `AEON_TNS_TOKEN`. */
  token?: string | undefined;
  /** The bot's number. Default: `AEON_TNS_BOT_ID`. */
  botId?: number | string | undefined;
  /** The bot's name. Default: `AEON_TNS_BOT_NAME`. */
  botName?: string | undefined;
}

interface Connection {
  /** Makes one of the two reading calls, and gives the contents of its envelope. */
  get(what: "object" | "search", data: object, options?: CallOptions): Promise<unknown>;
  raw(operation: Operation): Promise<Reply>;
}

export function connect(options: TnsOptions): Connection {
  const setting = (name: string): string | undefined => readSetting(SERVICE, name, options.env);
  const token = (): string | undefined => options.token ?? setting("TOKEN");
  const unset = (problem: string): ConfigurationError =>
    new ConfigurationError(`${problem} ${ACCOUNT_HINT}`, { service: SERVICE });

  function marker(): string {
    const [id, name] = [options.botId ?? setting("BOT_ID"), options.botName ?? setting("BOT_NAME")];
    if (!token() || !id || !name) throw unset("TNS needs an account.");
    if (!/^\d+$/.test(String(id))) throw unset(`The bot's id is a number, not ${quote(id)}.`);
    return `tns_marker${JSON.stringify({ tns_id: Number(id), type: "bot", name })}`;
  }

  const transport = createTransport(
    {
      id: SERVICE,
      defaultRoot: "https://www.wis-tns.org",
      credentials: () => ({ "user-agent": marker() }),
      secrets: () => [token()],
      authenticationHint: ACCOUNT_HINT,
      explain({ status, headers }) {
        if (status === 429 && !headers.has("retry-after")) return throttledBy(headers);
        if (status !== 404 && status !== 410) return undefined;
        // An unknown object is a success, so this must not pass for one.
        const message = `tns failed: it gave HTTP ${status} in place of an answer. Check the API root.`;
        return new ServiceError(message, { service: SERVICE, status });
      },
    },
    options,
  );
  const queue = createQueue();
  const opensAtMs = new Map<Quota, number>();

  async function awaitRoom(quotas: readonly Quota[], signal?: AbortSignal): Promise<void> {
    const leftMs = Math.max(...quotas.map((quota) => opensAtMs.get(quota) ?? 0)) - Date.now();
    if (leftMs > LONGEST_WAIT_MS) throw throttled(leftMs);
    if (leftMs > 0) await sleep(leftMs, signal);
  }

  function read({ json, headers }: Reply): unknown {
    for (const quota of QUOTAS) {
      const closedMs = waitMs(headers, quota);
      if (closedMs > 0) opensAtMs.set(quota, Date.now() + closedMs);
    }
    const body = json();
    const failure = failureIn(body, headers);
    if (failure) throw failure;
    return contentsOf(body);
  }

  return {
    async get(what, data, { signal } = {}) {
      // Other clients' settings name the root with `/api`, and some without.
      const path = `${transport.url("").pathname.endsWith("/api/") ? "" : "api/"}get/${what}`;
      const form = { api_key: token(), data: JSON.stringify(data) };
      const call = async (): Promise<unknown> => {
        await awaitRoom("radius" in data ? QUOTAS : ["x-rate-limit"], signal);
        return transport.send({ path, form, safe: true, signal }, read);
      };
      return queue(SERVICE, call, signal);
    },
    raw: ({ form, ...operation }) =>
      transport.send({ ...operation, ...(form && { form: { api_key: token(), ...form } }) }),
  };
}

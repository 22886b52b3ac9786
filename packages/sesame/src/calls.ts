import {
  type ClientOptions,
  createQueue,
  createTransport,
  type Operation,
  RateLimitError,
  RefusedError,
  type Reply,
  readSetting,
  ServiceError,
  sleep,
  withRetries,
} from "@aeon/core";
import { MIRRORS, SERVICE } from "./facts.ts";

/** SIMBAD bans an address that makes more than about five queries a second. */
const GAP_MS = 200;
/** Short, since a mirror is waiting. */
const DEFAULT_TIMEOUT_MS = 15_000;
/** Few, since each goes to both hosts. */
const DEFAULT_RETRIES = 2;
const MAX_REPLY_BYTES = 2 ** 22;

export type Send = <Result>(
  operation: Operation,
  read: (reply: Reply) => Result,
) => Promise<Result>;

/** Sesame refuses nothing by its status, so a 404 is a broken host and not an unknown name. */
function asOutage(error: unknown): unknown {
  if (!(error instanceof RefusedError)) return error;
  const { status } = error;
  const message = `sesame failed: it gave HTTP ${status} in place of an answer. Check the API root.`;
  return new ServiceError(message, { service: SERVICE, status, cause: error });
}

/** Sends calls one at a time, each to the host that last worked and then to the other. */
export function connect(options: ClientOptions): Send {
  const queue = createQueue();
  let mirrors: readonly string[] = MIRRORS;
  let nextCallMs = 0;
  const setting = (name: string): string | undefined => readSetting(SERVICE, name, options.env);

  const sendToAny: Send = async (operation, read) => {
    const ownRoot = options.apiRoot ?? setting("API_ROOT");
    const timeoutMs = options.timeoutMs ?? (setting("TIMEOUT_MS") ? undefined : DEFAULT_TIMEOUT_MS);
    const failures: ServiceError[] = [];
    for (const defaultRoot of ownRoot === undefined ? mirrors : [ownRoot]) {
      await sleep(Math.max(0, nextCallMs - performance.now()), operation.signal);
      nextCallMs = performance.now() + GAP_MS;
      const service = { id: SERVICE, defaultRoot, maxReplyBytes: MAX_REPLY_BYTES };
      const transport = createTransport(service, { ...options, timeoutMs, retries: 0 });
      try {
        const result = await transport.send(operation, read);
        if (failures.length > 0) mirrors = mirrors.toReversed();
        return result;
      } catch (thrown) {
        const error = asOutage(thrown);
        // To go round a throttle by a mirror would be rude: the same SIMBAD is behind both.
        if (!(error instanceof ServiceError) || error instanceof RateLimitError) throw error;
        failures.push(error);
      }
    }
    throw failures[0];
  };

  return (operation, read) => {
    const { signal, safe } = operation;
    const retries = options.retries ?? (setting("RETRIES") ? undefined : DEFAULT_RETRIES);
    const limits = { ...options, signal, retries: safe ? retries : 0 };
    const call = () => withRetries(SERVICE, limits, () => sendToAny(operation, read));
    return queue(SERVICE, call, signal);
  };
}

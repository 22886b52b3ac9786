import { guardOf } from "../cli/call-guard.ts";
import { AeonError, OutcomeUnknownError, ServiceError } from "../errors.ts";
import type { ClientOptions } from "../settings.ts";
import { exchange } from "./exchange.ts";
import type { ExchangePlan } from "./exchange-plan.ts";
import { statusFailure } from "./failures.ts";
import { NotSentError, NotSentTimeoutError, viaProxy } from "./network-failures.ts";
import { plannedCall } from "./planned-call.ts";
import { collect, type ReplyContext } from "./reply.ts";
import { buildOutgoing, buildUrl, describeCall, resolveRoot } from "./request.ts";
import { withRetries } from "./retry.ts";
import { scrub } from "./secrets.ts";
import type { Operation, Reply, Service, StreamedReply, Transport } from "./types.ts";
import { proxySecrets } from "./wire/tunnel.ts";

const DEFAULT_MAX_REPLY_BYTES = 256 * 2 ** 20;
/** A gateway that stopped waiting sends these, whatever the service behind it went on to do. */
const GAVE_UP = new Set<unknown>([408, 499]);

/** Whether a failed call may have taken effect all the same. */
function leavesDoubt(error: unknown): boolean {
  if (error instanceof AeonError && "status" in error && GAVE_UP.has(error.status)) return true;
  if (!(error instanceof ServiceError)) return !(error instanceof AeonError);
  if (error instanceof NotSentError || error instanceof NotSentTimeoutError) return false;
  const turnedAway = error.status !== undefined && error.status >= 300 && error.status < 500;
  return !turnedAway;
}

/**
 * Makes the transport of a client. Settings are read, and ofetch and undici are loaded, only at a call.
 * Credentials stay inside closures, so inspecting a client shows none.
 * @example
 * ```ts
 * import { createTransport } from "@aeon/core";
 *
 * // Its address is the setting AEON_HILLTOP_API_ROOT.
 * const transport = createTransport({ id: "hilltop" });
 * const reply = await transport.send({ path: "instruments", safe: true });
 * console.log(reply.json());
 * ```
 */
export function createTransport(service: Service, options: ClientOptions = {}): Transport {
  const { id } = service;
  const root = (): URL => resolveRoot(service, options);
  const url: Transport["url"] = (path, query) => buildUrl(root, path, query);

  async function perform<Result>(
    operation: Operation,
    timeoutCovers: ExchangePlan["timeoutCovers"],
    finish: (reply: StreamedReply, context: ReplyContext) => Result | Promise<Result>,
  ): Promise<Result> {
    const outgoing = buildOutgoing(service, url(operation.path, operation.query), operation);
    const guard = guardOf(options.env);
    if (guard) await guard(plannedCall(service, operation, outgoing, root));
    const given = [...(service.secrets?.() ?? []), ...(operation.secrets ?? [])];
    const secrets = given.filter((secret): secret is string => Boolean(secret));
    const call = describeCall(outgoing);
    const maxBytes = service.maxReplyBytes ?? DEFAULT_MAX_REPLY_BYTES;
    const plan: Omit<ExchangePlan, "timeoutMs"> = {
      service: id,
      outgoing,
      operation,
      timeoutCovers,
      fetch: options.fetch ?? globalThis.fetch,
      env: options.env,
      credentialsFor(target) {
        const credentials = operation.anonymous ? undefined : service.credentials?.();
        return credentials && target.origin === root().origin ? credentials : undefined;
      },
    };

    const limits = { ...options, signal: operation.signal, ...(!operation.safe && { retries: 0 }) };
    return withRetries(id, limits, async (timeoutMs) => {
      try {
        const { streamed, proxy } = await exchange({ ...plan, timeoutMs });
        const context = {
          service: id,
          call: call + viaProxy(proxy),
          secrets: [...secrets, ...proxySecrets(proxy)],
          maxBytes,
        };
        const { status } = streamed;
        if ((status >= 200 && status < 300) || operation.accept?.includes(status)) {
          return await finish(streamed, context);
        }
        const reply = await collect(streamed, context);
        throw (
          service.explain?.(reply) ?? statusFailure(service, context.call, reply, context.secrets)
        );
      } catch (error) {
        scrub(error, secrets);
        if (!operation.safe && leavesDoubt(error)) {
          const reason =
            error instanceof Error && error.name !== "AbortError"
              ? error.message
              : "The call was stopped.";
          throw new OutcomeUnknownError(
            `${call} may or may not have taken effect, and was not sent again. ${reason}`,
            { service: id, cause: error },
          );
        }
        throw error;
      }
    });
  }

  return {
    service: id,
    url,
    send: <Result>(operation: Operation, read?: (reply: Reply) => Result) =>
      perform(operation, "whole", async (streamed, context) => {
        const reply = await collect(streamed, context);
        return read ? read(reply) : reply;
      }),
    stream: <Result>(operation: Operation, read?: (reply: StreamedReply) => Promise<Result>) =>
      perform<Result | StreamedReply>(operation, "each-wait", read ?? ((streamed) => streamed)),
  };
}

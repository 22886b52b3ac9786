import { ConfigurationError, OutcomeUnknownError, ServiceError, TimeoutError } from "../errors.ts";
import { formatDuration } from "../time.ts";
import { networkFailure } from "./failures.ts";
import { describeCall, type Outgoing, parseWebUrl } from "./request.ts";
import type { Operation, StreamedReply } from "./types.ts";

const MAX_REDIRECTS = 5;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What one attempt needs. */
export interface ExchangePlan {
  service: string;
  outgoing: Outgoing;
  operation: Operation;
  fetch: typeof fetch;
  /** The credentials that a URL is entitled to. */
  credentialsFor(url: URL): Readonly<Record<string, string>> | undefined;
  timeoutMs: number;
  /** Whether the timeout limits the whole reply, or each wait for a part of it. */
  timeoutCovers: "whole" | "each-wait";
}

/** One attempt's signal: the caller's, joined with our timeout. */
class Deadline {
  readonly #controller = new AbortController();
  readonly #plan: ExchangePlan;
  readonly #forward = (): void => this.#controller.abort(this.#plan.operation.signal?.reason);
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly signal = this.#controller.signal;

  constructor(plan: ExchangePlan) {
    this.#plan = plan;
    plan.operation.signal?.addEventListener("abort", this.#forward);
  }

  start(): void {
    const { service, timeoutMs, outgoing } = this.#plan;
    const expire = (): void => {
      const limit = timeoutMs < 1000 ? `${timeoutMs} ms` : formatDuration(timeoutMs / 1000);
      const message = `${service} did not answer ${describeCall(outgoing)} within ${limit}.`;
      this.#controller.abort(new TimeoutError(message, { service, retryable: true }));
    };
    this.#timer ??= setTimeout(expire, Math.min(timeoutMs, LONGEST_TIMER_MS));
  }

  /** A slow reader must not run the clock of a stream down. */
  rest(): void {
    if (this.#plan.timeoutCovers === "whole") return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  end(): void {
    clearTimeout(this.#timer);
    this.#plan.operation.signal?.removeEventListener("abort", this.#forward);
  }

  /** Awaits a step on the network, and says why it failed in our own terms. */
  async guard<Result>(step: Promise<Result>): Promise<Result> {
    try {
      return await step;
    } catch (thrown) {
      if (this.signal.aborted) throw this.signal.reason;
      throw networkFailure(this.#plan.service, describeCall(this.#plan.outgoing), thrown);
    }
  }
}

function headersFor(plan: ExchangePlan, outgoing: Outgoing): Headers {
  try {
    return new Headers({ ...outgoing.headers, ...plan.credentialsFor(outgoing.url) });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new ConfigurationError(
      `A credential or header for ${plan.service} holds a character that HTTP cannot carry, such as a line break.`,
      { service: plan.service },
    );
  }
}

function redirected(plan: ExchangePlan, from: Outgoing, response: Response): Outgoing {
  const { service, operation } = plan;
  const { status } = response;
  const url = parseWebUrl(response.headers.get("location") ?? "about:", from.url);
  const where = url ? `${url.origin}${url.pathname}` : "an address that cannot be used";
  const facts = `${service} redirected ${describeCall(from)} to ${where}`;
  // 302 and 303 can mean "done, look there", and a browser hides which it was.
  if (!operation.safe && ![301, 307, 308].includes(status)) {
    throw new OutcomeUnknownError(`${facts}, so it may have taken effect.`, { service });
  }
  const leaves = url?.origin !== from.url.origin;
  const keepsBody = status !== 303 && from.body !== undefined;
  if (!url || !operation.safe || (leaves && keepsBody)) {
    throw new ServiceError(`${facts}; it was not sent on. Check the API root.`, {
      service,
      status,
    });
  }
  const { authorization: _authorization, cookie: _cookie, ...harmless } = from.headers;
  const headers = leaves ? harmless : from.headers;
  return status === 303
    ? { url, headers, method: "GET", body: undefined }
    : { ...from, url, headers };
}

async function respond(plan: ExchangePlan, deadline: Deadline): Promise<Response> {
  const { createFetch } = await import("ofetch");
  const client = createFetch({ fetch: (...call) => plan.fetch.call(undefined, ...call) });
  const call = (outgoing: Outgoing, redirect: RequestRedirect): Promise<Response> =>
    deadline.guard(
      client.raw(outgoing.url.href, {
        method: outgoing.method,
        headers: headersFor(plan, outgoing),
        body: outgoing.body,
        signal: deadline.signal,
        redirect,
        retry: 0,
        responseType: "stream",
        ignoreResponseError: true,
      }),
    );

  let { outgoing } = plan;
  deadline.start();
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await call(outgoing, "manual");
    const hidden = response.type === "opaqueredirect";
    if (!hidden && !REDIRECTS.has(response.status)) return response;
    // A browser hides the new address, and drops credentials between origins by itself.
    if (hidden && plan.operation.safe && outgoing.body === undefined) {
      return call(outgoing, "follow");
    }
    await response.body?.cancel().catch(() => {});
    outgoing = redirected(plan, outgoing, response);
  }
  throw new ServiceError(
    `${plan.service} redirected ${describeCall(plan.outgoing)} more than ${MAX_REDIRECTS} times.`,
    { service: plan.service },
  );
}

async function* readChunks(response: Response, deadline: Deadline): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader();
  try {
    while (reader) {
      deadline.start();
      const { done, value } = await deadline.guard(reader.read());
      deadline.rest();
      if (done) return;
      yield value;
    }
  } finally {
    deadline.end();
    await reader?.cancel().catch(() => {});
  }
}

/** Makes one attempt, following the redirects that are safe to follow. */
export async function exchange(plan: ExchangePlan): Promise<StreamedReply> {
  const deadline = new Deadline(plan);
  try {
    const response = await respond(plan, deadline);
    deadline.rest();
    const { status, headers } = response;
    return { status, headers, chunks: readChunks(response, deadline) };
  } catch (error) {
    deadline.end();
    throw error;
  }
}

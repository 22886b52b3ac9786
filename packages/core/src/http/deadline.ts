import { TimeoutError } from "../errors.ts";
import { formatDuration } from "../time.ts";
import type { ExchangePlan } from "./exchange-plan.ts";
import { NotSentTimeoutError, networkFailure, viaProxy } from "./network-failures.ts";
import { describeCall } from "./request.ts";
import type { Wire } from "./wire/wire.ts";

const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** One attempt's signal: the caller's, joined with our timeout. */
export class Deadline {
  readonly #controller = new AbortController();
  readonly #plan: ExchangePlan;
  readonly #forward = (): void => this.#controller.abort(this.#plan.operation.signal?.reason);
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly signal = this.#controller.signal;
  /** The way of the request that is now out, where we have a hand in it. */
  wire: Wire | undefined;

  constructor(plan: ExchangePlan) {
    this.#plan = plan;
    plan.operation.signal?.addEventListener("abort", this.#forward);
  }

  #timeout(): TimeoutError {
    const { service, timeoutMs, outgoing } = this.#plan;
    const limit = timeoutMs < 1000 ? `${timeoutMs} ms` : formatDuration(timeoutMs / 1000);
    const [call, via] = [describeCall(outgoing), viaProxy(this.wire?.proxy)];
    const details = { service, retryable: true };
    return this.wire?.sent === false
      ? new NotSentTimeoutError(
          `Cannot reach ${service}${via} within ${limit}; ${call} was not sent.`,
          details,
        )
      : new TimeoutError(`${service} did not answer ${call}${via} within ${limit}.`, details);
  }

  start(): void {
    const expire = (): void => this.#controller.abort(this.#timeout());
    this.#timer ??= setTimeout(expire, Math.min(this.#plan.timeoutMs, LONGEST_TIMER_MS));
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

  /** Says in our own terms why a step on the network failed. */
  explain(thrown: unknown): unknown {
    if (this.signal.aborted) return this.signal.reason;
    return networkFailure(this.#plan.service, describeCall(this.#plan.outgoing), thrown, this.wire);
  }
}

import assert from "node:assert/strict";
import { inspect } from "node:util";
import type { CallOptions } from "../call-options.ts";
import {
  type AeonError,
  OutcomeUnknownError,
  RateLimitError,
  ServiceError,
  TimeoutError,
} from "../errors.ts";
import type { ClientOptions } from "../settings.ts";
import {
  answer,
  cutInChunks,
  echo,
  PAGE,
  refusal,
  reset,
  SECRET,
  stall,
  stallInBody,
} from "./behaviours.ts";
import { type Behaviour, failureOf, withServer } from "./loopback.ts";
import { networkTests } from "./network-contract.ts";

/** A client, and how to put it to work. */
export interface ContractSubject<Client> {
  /** Makes the client. Pass the options on, and use `secret` as its token or key, if it has one. */
  create(options: ClientOptions & { apiRoot: string }, secret: string): Client;
  /** Makes a call that is safe to repeat. */
  safeCall(client: Client, options: CallOptions): Promise<unknown>;
  /** Makes a call that must never be resent, if the client has one. It must be the first to go out. */
  unsafeCall?(client: Client, options: CallOptions): Promise<unknown>;
}

/** One test. It rejects if the client breaks the contract. */
export interface ContractTest {
  /** What the test proves. */
  name: string;
  /** Runs the test. */
  run(): Promise<void>;
}

/**
 * The manners that every Aeon client has, as tests for any runner. They call loopback only.
 * @example
 * ```ts no-run
 * import { test } from "node:test";
 * import { type ContractSubject, contractTests } from "@aeon/core/testing";
 *
 * declare const subject: ContractSubject<object>;
 * for (const { name, run } of contractTests(subject)) test(name, run);
 * ```
 */
export function contractTests<Client>(subject: ContractSubject<Client>): ContractTest[] {
  const { safeCall, unsafeCall } = subject;
  const create = (apiRoot: string, options: ClientOptions = {}): Client =>
    subject.create({ retries: 0, env: {}, ...options, apiRoot }, SECRET);

  const failsWith =
    (behaviour: Behaviour, kind: typeof AeonError, options?: ClientOptions, words = /./) =>
    () =>
      withServer(behaviour, async ({ url }) => {
        const error = await failureOf(safeCall(create(url, options), {}));
        assert.ok(error instanceof kind, `Expected ${kind.name}, but got ${inspect(error)}`);
        assert.match(error.message, words);
      });

  const keepsSecret = (behaviour: Behaviour): Promise<void> =>
    withServer(behaviour, async ({ url }) => {
      const client = create(url);
      const calls = [safeCall, ...(unsafeCall ? [unsafeCall] : [])];
      const outcomes = await Promise.allSettled(calls.map((call) => call(client, {})));
      const shown = inspect([client, outcomes], {
        depth: null,
        showHidden: true,
        maxStringLength: null,
      });
      assert.ok(!shown.includes(SECRET), "The secret can be seen.");
    });

  const tests: Record<string, () => Promise<void>> = {
    "a server's fault is a ServiceError": failsWith(answer(500), ServiceError),
    "a broken connection is a ServiceError": failsWith(reset, ServiceError),
    "throttling is a RateLimitError": failsWith(answer(429), RateLimitError),
    "an HTML error page is put in words": failsWith(
      answer(502, PAGE),
      ServiceError,
      {},
      /^[^<]*Gateway trouble[^<]*$/,
    ),
    "an HTML page under HTTP 200 is no result": failsWith(answer(200, PAGE), ServiceError),
    "a silent server times out": failsWith(stall, TimeoutError, { timeoutMs: 100 }),
    "the timeout covers the body": failsWith(stallInBody, TimeoutError, { timeoutMs: 100 }),

    "a safe call is retried": () =>
      withServer(answer(503), async ({ url, calls }) => {
        await failureOf(safeCall(create(url, { retries: 1 }), {}));
        assert.equal(calls.length, 2);
      }),

    "an abort ends the call with its reason": () => {
      const controller = new AbortController();
      const reason = new Error("Stopped by the test.");
      return withServer(
        () => controller.abort(reason),
        async ({ url }) => {
          assert.equal(
            await failureOf(safeCall(create(url), { signal: controller.signal })),
            reason,
          );
        },
      );
    },

    "secrets show in no error and no inspected client": () => keepsSecret(echo(500)),
    "secrets show in no refusal that echoes them": () => keepsSecret(echo(400, refusal)),
    "secrets show in no refusal under HTTP 200": () => keepsSecret(echo(200, refusal)),

    "secrets do not follow a redirect to another origin": () =>
      withServer(answer(500), (other) =>
        withServer(answer(307, "", { location: other.url }), async ({ url }) => {
          await failureOf(safeCall(create(url), {}));
          assert.ok(!other.calls.join().includes(SECRET), "The secret went to the other origin.");
        }),
      ),

    ...networkTests(
      (root, options) => safeCall(create(root, options), {}),
      (root, options) => (unsafeCall ?? safeCall)(create(root, options), {}),
    ),
  };

  if (unsafeCall) {
    for (const [fault, behaviour] of Object.entries({
      timeout: stall,
      reset,
      "408": answer(408),
      "499": answer(499),
      "503": answer(503),
      "cut reply": cutInChunks,
    })) {
      tests[`an unsafe call is not resent after a ${fault}`] = () =>
        withServer(behaviour, async ({ url, calls }) => {
          const error = await failureOf(
            unsafeCall(create(url, { retries: 1, timeoutMs: 1000 }), {}),
          );
          assert.ok(
            error instanceof OutcomeUnknownError,
            `The outcome should be unknown: ${inspect(error)}`,
          );
          const targets = calls.map((call) => call.split("\n")[0]);
          assert.equal(targets.filter((target) => target === targets[0]).length, 1);
        });
    }
  }
  return Object.entries(tests).map(([name, run]) => ({ name, run }));
}

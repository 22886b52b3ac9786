import assert from "node:assert/strict";
import { inspect } from "node:util";
import { NetworkError, RateLimitError } from "../errors.ts";
import type { ClientOptions, Environment } from "../settings.ts";
import { answer, cutInChunks, SECRET } from "./behaviours.ts";
import { failureOf, withServer } from "./loopback.ts";

/** Makes a fresh client for an API root, and one call with it. */
type Attempt = (apiRoot: string, options?: ClientOptions) => Promise<unknown>;

/** A name that nothing but a test's own proxy can know. */
const HOST = "service.invalid";
const HOUR_MS = 3_600_000;

function assertUnsent(error: unknown): asserts error is NetworkError {
  assert.ok(error instanceof NetworkError, `Expected a NetworkError, but got ${inspect(error)}`);
  assert.match(error.message, /was not sent/);
}

/**
 * Makes a call under `HTTP_PROXY`, and checks its failure. A subject that puts an `env` of its own
 * in place of ours never sees the variable, and cannot be judged.
 */
async function failsThrough(
  proxy: string,
  attempt: Attempt,
  check: (error: unknown) => void,
): Promise<void> {
  let wasRead = false;
  const get = (variables: object, name: string | symbol): unknown => {
    wasRead = true;
    return Reflect.get(variables, name);
  };
  const env = new Proxy<Environment>({ HTTP_PROXY: proxy }, { get });
  const error = await failureOf(attempt(`http://${HOST}/`, { env }));
  if (wasRead) check(error);
}

/**
 * The tests of what lies between a client and its service.
 * @param boldest - The unsafe call, if the client has one.
 */
export function networkTests(safe: Attempt, boldest: Attempt): Record<string, () => Promise<void>> {
  return {
    "a call goes through the proxy of its environment": () =>
      withServer(answer(500), ({ url, calls }) =>
        failsThrough(url, safe, () => {
          assert.ok(calls[0]?.includes(` http://${HOST}/`), "The proxy was not asked.");
        }),
      ),

    "a proxy that refuses is named without its password, and nothing was sent": () =>
      withServer(answer(407), ({ url }) => {
        const { host } = new URL(url);
        return failsThrough(`me:${SECRET}@${host}`, boldest, (error) => {
          assertUnsent(error);
          assert.ok(error.message.includes(host), "The proxy is not named.");
          assert.ok(!inspect(error).includes(SECRET), "The password can be seen.");
        });
      }),

    "after a failed TLS handshake nothing was sent": () =>
      withServer(answer(500), async ({ url }) => {
        assertUnsent(await failureOf(boldest(url.replace("http:", "https:"))));
      }),

    "a chunked reply that is cut is a broken connection": () =>
      withServer(cutInChunks, async ({ url }) => {
        const error = await failureOf(safe(url));
        assert.ok(error instanceof NetworkError, `The cut went unnoticed: ${inspect(error)}`);
      }),

    "a Retry-After with no zone is UTC": () =>
      withServer(
        answer(429, "", { "retry-after": "Fri Jan  1 00:00:00 2100" }),
        async ({ url }) => {
          const error = await failureOf(safe(url));
          assert.ok(error instanceof RateLimitError, `Expected throttling: ${inspect(error)}`);
          const slipMs = Date.now() + (error.retryAfterMs ?? 0) - Date.UTC(2100, 0);
          assert.ok(Math.abs(slipMs) < HOUR_MS / 4, `The wait is off by ${slipMs / HOUR_MS} h.`);
        },
      ),

    "a call follows a 307 within its origin": () =>
      withServer(
        (response, call) =>
          answer(/^\w+ \/moved\n/.test(call) ? 400 : 307, "", { location: "/moved" })(
            response,
            call,
          ),
        async ({ url, calls }) => {
          await failureOf(boldest(url));
          const [method] = calls[0]?.split(" ") ?? [];
          const followed = calls.some((call) => call.startsWith(`${method} /moved\n`));
          assert.ok(followed, "The call was not sent on.");
        },
      ),
  };
}

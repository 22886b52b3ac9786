import { once } from "node:events";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { inspect } from "node:util";
import { serve } from "@aeon/test-kit";
import { describe, expect, test } from "vitest";
import {
  AuthenticationError,
  ConfigurationError,
  InputError,
  NetworkError,
  NotFoundError,
  OutcomeUnknownError,
  RateLimitError,
  RefusedError,
  ServiceError,
} from "../errors.ts";
import { paginate } from "./paginate.ts";
import { pathSegment } from "./request.ts";
import { createTransport } from "./transport.ts";

const TOKEN = "t0ken/with+odd chars";
const connect = (apiRoot, options = {}, service = {}) =>
  createTransport(
    {
      id: "demo",
      credentials: () => ({ authorization: TOKEN }),
      secrets: () => [TOKEN],
      ...service,
    },
    { apiRoot, ...options },
  );
const read = { path: "things/", safe: true };
const write = { path: "things/", json: { a: 1 }, safe: false };
const failure = (call) => call.catch((error) => error);

describe("a call", () => {
  test("goes beneath the root, with its query encoded", async () => {
    const { url, calls } = await serve(() => ({ json: { ok: true } }));
    const query = { name: "a b&c+d", n: [1, 2], at: new Date(0), none: undefined };
    const reply = await connect(`${url}api`).send({ path: "/things/", query, safe: true });
    expect(reply.json()).toEqual({ ok: true });
    expect(calls[0].url.pathname).toBe("/api/things/");
    expect(calls[0].url.search).toBe("?name=a%20b%26c%2Bd&n=1&n=2&at=1970-01-01T00%3A00%3A00Z");
    expect(calls[0].headers.authorization).toBe(TOKEN);
  });

  test("takes its root and limits from the environment", async () => {
    const { url, calls } = await serve(() => undefined);
    const env = { AEON_DEMO_API_ROOT: url, AEON_DEMO_TIMEOUT_MS: "200", AEON_DEMO_RETRIES: "0" };
    await expect(connect(undefined, { env }).send(read)).rejects.toThrow("within 200 ms");
    expect(calls.length).toBeLessThan(2);
  });

  test.each([undefined, "example.org/api", "ftp://127.0.0.1/", "http://me:pw@127.0.0.1/"])(
    "needs a better root than %s",
    (root) => expect(connect(root).send(read)).rejects.toThrow(ConfigurationError),
  );

  test("keeps an id inside its segment", () => {
    expect(pathSegment("a/../b?c")).toBe("a%2F..%2Fb%3Fc");
    expect(() => pathSegment("..")).toThrow(InputError);
  });

  test.each([
    [403, AuthenticationError],
    [404, NotFoundError],
    [400, RefusedError],
    [501, ServiceError],
  ])("is not retried after HTTP %i", async (status, kind) => {
    const { url, calls } = await serve(() => ({ status, json: { detail: "No." } }));
    const error = await failure(connect(url).send(read));
    expect(error).toBeInstanceOf(kind);
    expect(error).toMatchObject({
      status,
      service: "demo",
      message: expect.stringContaining('"No."'),
    });
    expect(calls).toHaveLength(1);
  });

  test("refuses a reply past the limit, even one with no end", async () => {
    const { url } = await serve((_, response) => void response.write("x".repeat(2000)));
    await expect(connect(url, {}, { maxReplyBytes: 1000 }).send(read)).rejects.toThrow(
      "limit of 1000 bytes",
    );
  });

  test("times out although it has a signal", async () => {
    const { url } = await serve(() => undefined);
    const call = connect(url, { timeoutMs: 50, retries: 0 }).send({
      ...read,
      signal: new AbortController().signal,
    });
    await expect(call).rejects.toMatchObject({ name: "TimeoutError" });
  });
});

describe("a safe call", () => {
  test("outlives a reset and a 503, whatever its verb", async () => {
    const { url, calls } = await serve((_, response) => {
      if (calls.length === 1) return void response.destroy();
      return calls.length === 2 ? { status: 503 } : { json: 7 };
    });
    expect((await connect(url).send({ ...write, safe: true })).json()).toBe(7);
    expect(calls.map(({ body }) => body)).toEqual(Array(3).fill('{"a":1}'));
  });

  test("is repeated when cut while it is read as a stream", async () => {
    const { url, calls } = await serve((_, response) =>
      calls.length > 1 ? { body: "whole" } : void response.write("ha", () => response.destroy()),
    );
    expect(await connect(url).stream(read, ({ chunks }) => text(chunks))).toBe("whole");
  });

  test("waits as Retry-After asks", async () => {
    const times = [];
    const { url } = await serve(() =>
      times.push(Date.now()) === 1 ? { status: 429, headers: { "retry-after": "1" } } : { json: 1 },
    );
    await connect(url).send(read);
    expect(times[1] - times[0]).toBeGreaterThanOrEqual(1000);
  });

  test("hands a long Retry-After to the caller", async () => {
    const headers = { "retry-after": new Date(Date.now() + 7_200_000).toUTCString() };
    const { url, calls } = await serve(() => ({ status: 429, headers }));
    const error = await failure(connect(url).send(read));
    expect(error).toBeInstanceOf(RateLimitError);
    expect(error.message).toContain("in 2 h");
    expect(calls).toHaveLength(1);
  });

  test.each([
    "Sun, 06 Nov 2044 08:49:37 GMT",
    "Sunday, 06-Nov-44 08:49:37 GMT",
    "Sun Nov  6 08:49:37 2044",
  ])("reads a Retry-After of %s as UTC", async (date) => {
    const { url } = await serve(() => ({ status: 429, headers: { "retry-after": date } }));
    const { retryAfterMs } = await failure(connect(url).send(read));
    expect((Date.now() + retryAfterMs - Date.UTC(2044, 10, 6, 8, 49, 37)) / 3.6e6).toBeCloseTo(
      0,
      1,
    );
  });

  test("can be aborted while it waits to retry", async () => {
    const { url } = await serve(() => ({ status: 503, headers: { "retry-after": "50" } }));
    const call = connect(url).send({ ...read, signal: AbortSignal.timeout(300) });
    await expect(call).rejects.toBeInstanceOf(DOMException);
  });
});

describe("an unsafe call", () => {
  test.each([
    ["a cut body", (response) => void response.writeHead(201).write("{", () => response.destroy())],
    ["an unreadable success", () => ({ status: 201, body: "<html>Done</html>" })],
    ["a 303", () => ({ status: 303, headers: { location: "/done" } })],
    ["a 408", () => ({ status: 408 })],
    ["a 499", () => ({ status: 499 })],
    ["a 500", () => ({ status: 500 })],
  ])("has an unknown outcome after %s", async (_, behave) => {
    const { url, calls } = await serve((_call, response) => behave(response));
    await expect(connect(url).send(write, (reply) => reply.json())).rejects.toThrow(
      OutcomeUnknownError,
    );
    expect(calls).toHaveLength(1);
  });

  test("has an unknown outcome when aborted under way", async () => {
    const controller = new AbortController();
    const { url } = await serve(() => void controller.abort());
    await expect(connect(url).send({ ...write, signal: controller.signal })).rejects.toThrow(
      OutcomeUnknownError,
    );
  });

  test.each([
    [429, RateLimitError],
    [301, ServiceError],
  ])("is turned away, not resent, by HTTP %i", async (status, kind) => {
    const { url, calls } = await serve(() => ({ status, headers: { location: "/other" } }));
    await expect(connect(url).send(write)).rejects.toThrow(kind);
    expect(calls).toHaveLength(1);
  });

  test.each([307, 308])("follows a %i within its origin, and no other", async (status) => {
    const other = await serve(() => ({ json: 1 }));
    const { url, calls } = await serve((call) => {
      const location = { "/things/": "/moved", "/away": other.url, "/loop": "/loop" }[
        call.url.pathname
      ];
      return location ? { status, headers: { location } } : { json: 2 };
    });
    expect((await connect(url).send(write)).json()).toBe(2);
    expect(calls[1]).toMatchObject({
      method: "POST",
      body: '{"a":1}',
      headers: { authorization: TOKEN },
    });
    for (const path of ["away", "loop"]) {
      await expect(connect(url).send({ path, method: "DELETE", safe: false })).rejects.toThrow(
        ServiceError,
      );
    }
    expect(other.calls).toEqual([]);
  });

  test("is known not to have been sent when nothing listens", async () => {
    const server = createServer().listen(0, "127.0.0.1");
    await once(server, "listening");
    const { port } = server.address();
    await once(server.close(), "close");
    const error = await failure(connect(`http://127.0.0.1:${port}`).send(write));
    expect(error).toBeInstanceOf(NetworkError);
    expect(error.message).toContain("was not sent");
  });
});

describe("credentials", () => {
  test("follow a redirect only within the origin", async () => {
    const other = await serve(() => ({ json: 1 }));
    const home = await serve(({ url }) => ({
      status: 302,
      headers: { location: url.pathname === "/moved" ? other.url : "/moved" },
    }));
    await connect(home.url).send(read);
    expect(home.calls.map(({ headers }) => headers.authorization)).toEqual([TOKEN, TOKEN]);
    expect(other.calls[0].headers.authorization).toBeUndefined();
  });

  test("in a body are not sent on to another origin", async () => {
    const other = await serve(() => ({ json: 1 }));
    const home = await serve(() => ({ status: 307, headers: { location: other.url } }));
    await expect(connect(home.url).send({ ...write, safe: true })).rejects.toThrow("not sent on");
    expect(other.calls).toEqual([]);
  });

  test("show in no error, though echoed or in the query", async () => {
    const { url } = await serve((call) => ({
      status: 400,
      body: `${call.url} ${call.headers.authorization}`,
    }));
    const error = await failure(connect(url).send({ ...read, query: { key: TOKEN } }));
    expect(error.message).toContain("key=*** ***");
    expect(inspect(error)).not.toContain("t0ken");
  });

  test("are masked in the remarks of a reply, and left in its data", async () => {
    const said = (token) => ({ status: { warnings: [`Old key ${token}`] }, message: token });
    const { url } = await serve(() => ({ json: { ...said(TOKEN), profile: { token: TOKEN } } }));
    const reply = await connect(url).send(read);
    expect(reply.json()).toEqual({ ...said("***"), profile: { token: TOKEN } });
  });

  test("that cannot be a header are refused without being shown", async () => {
    const { url } = await serve(() => ({ json: 1 }));
    const error = await failure(
      connect(url, {}, { credentials: () => ({ key: "hid\nden" }) }).send(write),
    );
    expect(error).toBeInstanceOf(ConfigurationError);
    expect(inspect(error)).not.toContain("hid\nden");
  });
});

test("a redirect loop ends", async () => {
  const { url, calls } = await serve(() => ({ status: 302, headers: { location: "/again" } }));
  await expect(connect(url).send(read)).rejects.toThrow("more than 5 times");
  expect(calls).toHaveLength(6);
});

describe("paging", () => {
  async function all(url, options) {
    const items = [];
    for await (const item of paginate(
      connect(url),
      { path: "list" },
      (reply) => reply.json(),
      options,
    ))
      items.push(item);
    return items;
  }

  test("sends the token with each page of its own origin, and no other", async () => {
    const other = await serve(() => ({ json: { items: [3] } }));
    const home = await serve(({ url }) => ({
      json: url.search ? { items: [2], next: other.url } : { items: [1], next: "?page=2" },
    }));
    expect(await all(home.url)).toEqual([1, 2, 3]);
    const seen = [...home.calls, ...other.calls].map(({ headers }) => headers.authorization);
    expect(seen).toEqual([TOKEN, TOKEN, undefined]);
  });

  test("stays behind a relay when told to rebase", async () => {
    const next = "https://service.invalid/api/list?page=2";
    const relay = await serve(({ url }) => ({
      json: url.search ? { items: [2] } : { items: [1], next },
    }));
    expect(await all(`${relay.url}relay`, { rebase: true })).toEqual([1, 2]);
    expect(relay.calls[1].url.href).toBe(`${relay.url}relay/list?page=2`);
    expect(relay.calls[1].headers.authorization).toBe(TOKEN);
  });

  test("ends a loop with an error", async () => {
    const { url } = await serve(() => ({ json: { items: [1], next: "?page=2" } }));
    await expect(all(url)).rejects.toThrow("leads back to a page already read");
  });
});

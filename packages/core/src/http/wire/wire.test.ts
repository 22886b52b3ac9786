import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join as joinPath } from "node:path";
import { inspect, promisify } from "node:util";
import { repositoryRoot, scratchFolder, selfSigned, serve } from "@aeon/test-kit";
import { Agent, buildConnector, getGlobalDispatcher, MockAgent, setGlobalDispatcher } from "undici";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { httpProxy, join, listen, socksProxy } from "../../../test/proxies.ts";
import { ConfigurationError, NetworkError, TimeoutError } from "../../errors.ts";
import { createTransport } from "../transport.ts";
import { Wire } from "./wire.ts";

const [PLAIN, SECURE] = ["http://service.test/", "https://service.test/"];
const read = { path: "things?a=1", safe: true };
const write = { path: "things", json: {}, safe: false };
const connect = (apiRoot, options = {}) =>
  createTransport({ id: "demo" }, { apiRoot, retries: 0, ...options });
const failure = (call) => call.catch((error) => error);
const portOf = ({ url }) => new URL(url).port;
const through = (port, scheme = "http") => ({
  env: { ALL_PROXY: `${scheme}://me:hid%40den@127.0.0.1:${port}` },
});
const LOGIN = `proxy-authorization: Basic ${btoa("me:hid@den")}`;

describe("a proxy", () => {
  test("is asked for an http URL whole, from the process's variables", async () => {
    const { port, heads } = await httpProxy(portOf(await serve(() => ({ json: 1 }))));
    vi.stubEnv("http_proxy", `me:hid%40den@127.0.0.1:${port}`);
    expect((await connect(PLAIN).send(read)).json()).toBe(1);
    expect(heads[0]).toMatch(
      /^GET http:\/\/service.test\/things\?a=1 HTTP\/1.1\r\nhost: service.test\r/,
    );
    expect(heads[0]).toContain(LOGIN);
  });

  test("may speak SOCKS 5", async () => {
    const { port, messages } = await socksProxy(portOf(await serve(() => ({ json: 1 }))));
    expect((await connect(PLAIN, through(port, "socks5h")).send(read)).json()).toBe(1);
    const hex = (text) => Buffer.from(text).toString("hex");
    expect(messages).toEqual([
      "05020002",
      `0102${hex("me")}07${hex("hid@den")}`,
      `050100030c${hex("service.test")}0050`,
    ]);
  });

  test("is chosen anew at a redirect, and never for loopback", async () => {
    const near = await serve(() => ({ json: 2 }));
    const far = await serve(() => ({ status: 302, headers: { location: near.url } }));
    const { port } = await httpProxy(portOf(far));
    expect((await connect(PLAIN, through(port)).send(read)).json()).toBe(2);
    expect(near.calls[0].headers["proxy-authorization"]).toBeUndefined();
  });

  const says = (text) => (socket) => socket.once("data", () => socket.end(text));
  const status = (code) => says(`HTTP/1.1 ${code} No\r\ncontent-length: 0\r\n\r\n`);
  test.each([
    [SECURE, "does not accept the user name and password", status(407)],
    [PLAIN, "does not accept the user name and password", status(407)],
    [SECURE, "refused the connection with HTTP 403", status(403)],
    [SECURE, "refused the connection with HTTP 502", status(502)],
    [SECURE, "does not answer in HTTP", says("SSH-2.0\r\n")],
    [SECURE, "closed the connection", says("HTTP/1.1 2")],
    [SECURE, "ECONNRESET", (socket) => socket.once("data", () => socket.resetAndDestroy())],
    [SECURE, "within 1 s", () => {}],
  ])("leaves a call to %s unsent: %s", async (root, words, behave) => {
    const port = await listen(behave);
    const error = await failure(connect(root, { ...through(port), timeoutMs: 1000 }).send(write));
    expect(error).toBeInstanceOf(words.startsWith("within") ? TimeoutError : NetworkError);
    for (const part of [words, `proxy http://127.0.0.1:${port} of ALL_PROXY`, "was not sent"]) {
      expect(error.message).toContain(part);
    }
    expect(inspect(error)).not.toContain("hid");
  });

  test("is named beside its own error page, without the login that this echoes", async () => {
    const page = await serve(({ headers }) => ({
      status: 503,
      body: headers["proxy-authorization"],
    }));
    const { port } = await httpProxy(portOf(page));
    const { message } = await failure(connect(PLAIN, through(port)).send(read));
    expect(message).toContain(`${port} of ALL_PROXY gave HTTP 503 with "Basic ***"`);
  });

  test.each([write, { ...read, storedAs: "plain" }])("of an unknown kind stops %o", (call) =>
    expect(connect(SECURE, through(1, "gopher")).stream(call)).rejects.toThrow(ConfigurationError),
  );
});

describe("a failed handshake leaves a call unsent", () => {
  test.each([
    ["set NODE_EXTRA_CA_CERTS", () => listen(() => {}, selfSigned("service.test"))],
    ["should start with http://", async () => portOf(await serve(() => ({})))],
    ["ECONNRESET", () => listen((socket) => socket.once("data", () => socket.end()))],
  ])("%s", async (words, start) => {
    const error = await failure(connect(`https://127.0.0.1:${await start()}`).send(write));
    expect(error).toBeInstanceOf(NetworkError);
    expect(error.message).toContain("was not sent");
    expect(error.message).toContain(words);
  });
});

describe("a call is not said to be unsent", () => {
  test("where the handler has no event by which to see it leave", () => {
    const wire = new Wire(
      {
        Agent: class {
          dispatch() {}
        },
      },
      { ALL_PROXY: "127.0.0.1:2" },
      false,
    );
    wire.dispatch({ origin: PLAIN, path: "/" }, { onDeparture() {} });
    expect(wire.sent).toBeUndefined();
  });

  test("where a fetch sent it, and then failed to connect for a second try", async () => {
    const port = await listen((socket) => socket.once("data", () => socket.destroy()));
    const refused = Object.assign(new Error("Refused"), { code: "ECONNREFUSED" });
    const twice = (url, init) => fetch(url, init).catch(() => Promise.reject(refused));
    const error = await failure(connect(`http://127.0.0.1:${port}`, { fetch: twice }).send(write));
    expect(error.name).toBe("OutcomeUnknownError");
  });
});

describe("the program keeps its say", () => {
  const noProxy = through(1);

  test("through the global fetch", async () => {
    vi.stubGlobal("fetch", async () => Response.json(3));
    onTestFinished(() => void vi.unstubAllGlobals());
    for (const call of [read, { ...read, storedAs: "plain" }]) {
      expect((await connect(SECURE, noProxy).send(call)).json()).toBe(3);
    }
  });

  function mocked() {
    const agent = new MockAgent();
    agent.disableNetConnect();
    agent.get("https://service.test").intercept({ path: "/things?a=1" }).reply(200, "4").persist();
    return agent;
  }

  test("through a dispatcher that its fetch names", async () => {
    const own = (url, init) => fetch(url, { dispatcher: mocked(), ...init });
    expect((await connect(SECURE, { ...noProxy, fetch: own }).send(read)).json()).toBe(4);
  });

  test.each([
    ["a mock", mocked],
    [
      "a composed agent",
      () =>
        new Agent().compose(
          () =>
            (...call) =>
              mocked().dispatch(...call),
        ),
    ],
    [
      "an agent with options",
      async () => {
        const tls = selfSigned("service.test");
        const port = await listen(
          (socket) => socket.once("data", () => socket.end("HTTP/1.0 200 OK\r\n\r\n4")),
          tls,
        );
        const trusting = buildConnector({ ca: tls.cert });
        const near = { hostname: "127.0.0.1", port };
        return new Agent({ connect: (to, done) => trusting({ ...to, ...near }, done) });
      },
    ],
  ])("through the global dispatcher: %s", async (_, make) => {
    const before = getGlobalDispatcher();
    onTestFinished(() => setGlobalDispatcher(before));
    setGlobalDispatcher(await make());
    for (const call of [read, { ...read, storedAs: "plain" }]) {
      expect((await connect(SECURE, noProxy).send(call)).json()).toBe(4);
    }
  });
});

test("a form with a file arrives as one", async () => {
  const { url, calls } = await serve(() => ({ json: 1 }));
  const body = new FormData();
  body.set("chart", new Blob(["stars"]), "chart.txt");
  await connect(url).send({ path: "up", body, safe: false });
  const form = await new Response(calls[0].body, { headers: calls[0].headers }).formData();
  expect(await form.get("chart").text()).toBe("stars");
});

describe.each([
  ["module", 'import { createTransport } from "@aeon/core";'],
  ["commonjs", 'const { createTransport } = require("@aeon/core");'],
])("a program of type %s, on the built package,", (type, opening) => {
  /** The test's own time limit fails a program that lingers. */
  async function run(env) {
    const call = `createTransport({ id: "demo" }).send({ path: "${SECURE}", safe: false })`;
    const program = `${opening} ${call}.then((reply) => reply.text(), String).then(console.log);`;
    const guard = joinPath(repositoryRoot, "tooling/test-kit/src/loopback-only.js");
    const words = ["--import", guard, "--input-type", type, "--eval", program];
    const options = { cwd: joinPath(repositoryRoot, "examples"), env: { ...process.env, ...env } };
    return (await promisify(execFile)(process.execPath, words, options)).stdout;
  }

  test.each(["http", "https"])(
    "tunnels through an %s proxy, trusts NODE_EXTRA_CA_CERTS, and ends",
    async (scheme) => {
      const tls = selfSigned("service.test");
      const NODE_EXTRA_CA_CERTS = joinPath(scratchFolder(), "authority.pem");
      writeFileSync(NODE_EXTRA_CA_CERTS, tls.cert);
      const service = await serve(() => ({
        body: "hello",
        headers: { "keep-alive": "timeout=500" },
      }));
      const secured = await listen((socket) => join(socket, portOf(service)), tls);
      const { port, heads } = await httpProxy(secured, scheme === "https" ? tls : undefined);
      expect(await run({ ...through(port, scheme).env, NODE_EXTRA_CA_CERTS })).toBe("hello\n");
      expect(heads).toEqual([
        `CONNECT service.test:443 HTTP/1.1\r\nhost: service.test:443\r\n${LOGIN}\r\n\r\n`,
      ]);
      expect(service.calls[0].headers["proxy-authorization"]).toBeUndefined();
    },
  );

  test("ends although its proxy never answers", async () => {
    const { env } = through(await listen(() => {}));
    expect(await run({ ...env, AEON_DEMO_TIMEOUT_MS: "500" })).toContain("was not sent");
  });
});

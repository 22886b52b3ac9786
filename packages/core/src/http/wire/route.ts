import type { Socket } from "node:net";
import type { Agent, buildConnector, Dispatcher } from "undici";
import type { ProxyServer } from "../proxy.ts";
import { isSocks, openTunnel, proxyHeaders } from "./tunnel.ts";

export type Undici = typeof import("undici");
type Endpoint = buildConnector.Options;

/**
 * The pooled connections that go one way: direct, or through one proxy. undici's own `ProxyAgent`
 * will not do, since a proxy that never answers keeps the program alive long after the call.
 */
export class Route {
  readonly #undici: Undici;
  readonly #proxy: ProxyServer | undefined;
  readonly #agent: Agent;
  readonly #connecting = new Set<AbortController>();
  readonly #waiting = new Set<object>();

  constructor(undici: Undici, proxy: ProxyServer | undefined) {
    this.#undici = undici;
    this.#proxy = proxy;
    this.#agent = new undici.Agent({
      // The call's own timeout is the only one. undici would end either wait after 300 s.
      headersTimeout: 0,
      bodyTimeout: 0,
      connect: (endpoint, done) => {
        const attempt = new AbortController();
        this.#connecting.add(attempt);
        this.#connect(endpoint, attempt.signal)
          .finally(() => this.#connecting.delete(attempt))
          .then(
            (socket) => done(null, socket),
            // Under the code of the cause, undici would take some failures for a cue to try for ever.
            (cause) => done(new Error("No connection was made.", { cause }), null),
          );
      },
    });
  }

  /** Whether the proxy gets the request itself. Most allow a tunnel to port 443 alone. */
  forwards(protocol: string): boolean {
    return this.#proxy !== undefined && !isSocks(this.#proxy) && protocol === "http:";
  }

  #open(endpoint: Endpoint, signal: AbortSignal): Promise<Socket> {
    return new Promise((resolve, reject) =>
      this.#undici.buildConnector({ signal } as buildConnector.BuildOptions)(
        endpoint,
        (error, socket) => (error ? reject(error) : resolve(socket)),
      ),
    );
  }

  async #connect(endpoint: Endpoint, signal: AbortSignal): Promise<Socket> {
    const proxy = this.#proxy;
    if (!proxy) return this.#open(endpoint, signal);
    const toProxy = {
      protocol: proxy.scheme === "https" ? "https:" : "http:",
      host: proxy.hostname,
      hostname: proxy.hostname.replace(/^\[|\]$/g, ""),
      port: String(proxy.port),
    };
    const socket = await this.#open(toProxy, signal);
    if (this.forwards(endpoint.protocol)) return socket;
    try {
      const isSecure = endpoint.protocol === "https:";
      const port = Number(endpoint.port) || (isSecure ? 443 : 80);
      await openTunnel(socket, proxy, endpoint.hostname, port);
      return isSecure ? await this.#open({ ...endpoint, httpSocket: socket }, signal) : socket;
    } catch (error) {
      socket.destroy();
      throw error;
    }
  }

  /** Sends a request once there is a connection. Call `release` when it needs none any more. */
  dispatch(
    call: object,
    options: Dispatcher.DispatchOptions,
    handler: Dispatcher.DispatchHandler,
  ): boolean {
    this.#waiting.add(call);
    const { origin, protocol } = new URL(options.origin ?? "");
    if (!this.#proxy || !this.forwards(protocol)) return this.#agent.dispatch(options, handler);
    const headers = { ...options.headers, ...proxyHeaders(this.#proxy) } as Record<string, string>;
    return this.#agent.dispatch({ ...options, path: origin + options.path, headers }, handler);
  }

  /** Drops the connections under way once nobody waits for them, so that the program can end. */
  release(call: object): void {
    if (!this.#waiting.delete(call) || this.#waiting.size > 0) return;
    for (const attempt of this.#connecting) attempt.abort();
  }
}

const routes = new Map<string, Route>();

/** The route through a proxy, or the direct one. All clients share it. */
export function routeFor(undici: Undici, proxy: ProxyServer | undefined): Route {
  const key = JSON.stringify(proxy ?? null);
  const route = routes.get(key) ?? new Route(undici, proxy);
  routes.set(key, route);
  return route;
}

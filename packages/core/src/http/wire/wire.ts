import type { Dispatcher } from "undici";
import type { Environment } from "../../settings.ts";
import { isRecord } from "../../words.ts";
import { findProxy, type ProxyServer } from "../proxy.ts";
import { type Route, routeFor, type Undici } from "./route.ts";
import { loginRefusal, type ProxyRefusal } from "./tunnel.ts";

/** Has a listener hear of an event before the handler does. False if the handler has no such event. */
function overhear(handler: object, event: string, listener: (...facts: never[]) => void): boolean {
  const hear: unknown = Reflect.get(handler, event);
  if (typeof hear !== "function") return false;
  return Reflect.set(handler, event, (...facts: never[]) => {
    listener(...facts);
    return hear.apply(handler, facts);
  });
}

/** One request's way through Node's network, and what became of it there. */
export class Wire {
  /** Unknown where we cannot see it leave, as with a mocked `fetch` or a handler that is new to us. */
  sent: boolean | undefined;
  proxy: ProxyServer | undefined;
  /** Set if the proxy answered in the service's place. */
  refusal: ProxyRefusal | undefined;
  /** The `Content-Encoding` that was kept from `fetch`, and so is still on the body. */
  coding: string | undefined;
  readonly #undici: Undici;
  readonly #env: Environment | undefined;
  readonly #keepsCoding: boolean;
  #route: Route | undefined;

  constructor(undici: Undici, env: Environment | undefined, keepsCoding: boolean) {
    this.#undici = undici;
    this.#env = env;
    this.#keepsCoding = keepsCoding;
  }

  /** All that `fetch` asks of a dispatcher. Its handler has the older names up to Node 24. */
  dispatch(options: Dispatcher.DispatchOptions, handler: Dispatcher.DispatchHandler): boolean {
    this.sent ??= false;
    const url = new URL(options.origin ?? "");
    const proxy = findProxy(url, this.#env);
    const route = routeFor(this.#undici, proxy);
    [this.proxy, this.#route] = [proxy, route];

    const onSend = (): void => {
      this.sent = true;
      this.release();
    };
    const onHead = (status: number, rawHeaders: unknown): void => {
      if (status === 407 && proxy && route.forwards(url.protocol)) {
        this.refusal = loginRefusal(proxy);
      }
      if (this.#keepsCoding && Array.isArray(rawHeaders)) this.#takeCoding(rawHeaders);
    };
    const heard = ["onConnect", "onRequestStart"].map((event) => overhear(handler, event, onSend));
    if (!this.sent && !heard.includes(true)) this.sent = undefined;
    overhear(handler, "onHeaders", onHead);
    overhear(handler, "onResponseStart", (controller: unknown, status: number, headers: object) => {
      onHead(status, isRecord(controller) && controller.rawHeaders);
      if (this.coding) Reflect.deleteProperty(headers, "content-encoding");
    });
    return route.dispatch(this, options, handler);
  }

  #takeCoding(rawHeaders: unknown[]): void {
    const isCoding = (name: unknown, index: number): boolean =>
      index % 2 === 0 && /^content-encoding$/i.test(String(name));
    const at = rawHeaders.findIndex(isCoding);
    if (at >= 0) this.coding = String(rawHeaders.splice(at, 2)[1]);
  }

  /** Says that the request waits for a connection no longer. */
  release(): void {
    this.#route?.release(this);
  }
}

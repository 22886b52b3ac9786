import { ConfigurationError } from "../errors.ts";
import type { Environment } from "../settings.ts";
import { isListed } from "./no-proxy.ts";

/** To a proxy, these would mean its own machine. */
const LOOPBACK = "localhost, 127.0.0.0/8, 0.0.0.0, ::1, ::ffff:127.0.0.0/104";
/** The kinds of proxy that we speak to, each with the port that curl assumes. */
const DEFAULT_PORTS = new Map([
  ["http", 1080],
  ["https", 443],
  ["socks5", 1080],
  ["socks5h", 1080],
]);
const PROXY_URL = /^(?:([a-z\d]+):\/\/)?(?:([^:]*)(?::(.*))?@)?([^/@]+?)(?::(\d+))?(?:\/[^@]*)?$/i;

/** A proxy, as it may be shown to anyone. */
export interface ProxyInUse {
  /** Scheme, host and port, without credentials: `http://proxy.example.org:3128`. */
  address: string;
  /** The variable that names it, such as `HTTPS_PROXY`. */
  variable: string;
}

/** A proxy, with all that it takes to use it. */
export interface ProxyServer extends ProxyInUse {
  scheme: string;
  hostname: string;
  port: number;
  /** Each character stands for one byte. */
  login: { username: string; password: string } | undefined;
}

/** The first of some variables that is set. Lower case wins, as in curl. */
function firstSet(names: string[], env: Environment): [name: string, value: string] | undefined {
  for (const name of names.flatMap((lower) => [lower, lower.toUpperCase()])) {
    // Under CGI, this one is a header of the visitor's request.
    if (name === "HTTP_PROXY" && env.REQUEST_METHOD) continue;
    const value = env[name]?.trim();
    if (value) return [name, value];
  }
  return undefined;
}

/** Undoes percent-encoding. A bare `%` stays, since people leave them in passwords. */
function bytesOf(text: string): string {
  return String.fromCharCode(...new TextEncoder().encode(text)).replace(
    /%([\da-f]{2})/gi,
    (_, hex: string) => String.fromCharCode(parseInt(hex, 16)),
  );
}

function parseProxy(variable: string, value: string): ProxyServer {
  const [, given = "http", username, password = "", host = "", digits] =
    PROXY_URL.exec(value) ?? [];
  const scheme = given.toLowerCase();
  const port = Number(digits ?? DEFAULT_PORTS.get(scheme));
  if (!DEFAULT_PORTS.has(scheme) || !URL.canParse(`http://${host}:${port}`)) {
    // The value is left out, since there is no telling which part of it is a password.
    throw new ConfigurationError(
      `${variable} must name an http, https or socks5 proxy, as in http://user:password@proxy.example.org:3128.`,
    );
  }
  const { hostname } = new URL(`http://${host}`);
  const login = username ? { username: bytesOf(username), password: bytesOf(password) } : undefined;
  return { address: `${scheme}://${hostname}:${port}`, variable, scheme, hostname, port, login };
}

export function findProxy(
  { protocol, hostname }: URL,
  env: Environment = globalThis.process?.env ?? {},
): ProxyServer | undefined {
  if (!/^https?:$/.test(protocol)) return undefined;
  const setting = firstSet([`${protocol.slice(0, -1)}_proxy`, "all_proxy"], env);
  if (!setting) return undefined;
  const [, exempt = ""] = firstSet(["no_proxy"], env) ?? [];
  const isDirect = isListed(hostname, LOOPBACK) || isListed(hostname, exempt);
  return isDirect ? undefined : parseProxy(...setting);
}

/**
 * The proxy through which Node calls a URL, or undefined if the call goes direct. It follows from
 * `HTTPS_PROXY`, `HTTP_PROXY`, `ALL_PROXY` and `NO_PROXY` as in curl. Loopback and FTP go direct.
 * @param env - Default: `process.env`, where there is one.
 * @throws ConfigurationError if the variable that applies does not name a usable proxy.
 */
export function proxyFor(url: URL | string, env?: Environment): ProxyInUse | undefined {
  const proxy = findProxy(new URL(url), env);
  return proxy && { address: proxy.address, variable: proxy.variable };
}

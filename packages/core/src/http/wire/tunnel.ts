import type { Socket } from "node:net";
import type { ProxyServer } from "../proxy.ts";

const LONGEST_HEAD_BYTES = 65_536;
const SOCKS = { version: 5, noLogin: 0, password: 2, connect: 1, ipv4: 1, name: 3, ipv6: 4 };

/** A proxy would not pass a call on. The message goes on from "the proxy". */
export class ProxyRefusal extends Error {
  readonly retryable: boolean;

  constructor(message: string, retryable = false) {
    super(message);
    this.retryable = retryable;
  }
}

export function loginRefusal({ login, variable }: ProxyServer): ProxyRefusal {
  return new ProxyRefusal(
    login
      ? `does not accept the user name and password in ${variable}`
      : `wants a user name and password, which go before its host in ${variable}, as user:password@`,
  );
}

const basicToken = ({ login }: ProxyServer): string | undefined =>
  login && btoa(`${login.username}:${login.password}`);

export const proxyHeaders = (proxy: ProxyServer): Record<string, string> =>
  proxy.login ? { "proxy-authorization": `Basic ${basicToken(proxy)}` } : {};

/** What a proxy's error page may echo. */
export const proxySecrets = (proxy: ProxyServer | undefined): string[] =>
  [proxy?.login?.password, proxy && basicToken(proxy)].flatMap((secret) => secret || []);

/** Takes exactly so many bytes, and leaves what follows for the call itself. */
async function take(socket: Socket, count: number): Promise<Uint8Array> {
  const { once } = process.getBuiltinModule("events");
  while (true) {
    const bytes: Uint8Array | null = socket.read(count);
    if (bytes?.length === count) return bytes;
    if (bytes || socket.destroyed) throw new ProxyRefusal("closed the connection", true);
    const waiting = new AbortController();
    const events = ["readable", "close"].map((event) => once(socket, event, waiting));
    await Promise.race(events).finally(() => waiting.abort());
  }
}

async function httpTunnel(socket: Socket, proxy: ProxyServer, target: string): Promise<void> {
  const headers = Object.entries({ host: target, ...proxyHeaders(proxy) });
  const lines = [`CONNECT ${target} HTTP/1.1`, ...headers.map((header) => header.join(": "))];
  socket.write(`${lines.join("\r\n")}\r\n\r\n`);
  let head = "";
  while (!/\n\r?\n$/.test(head.slice(-3))) {
    head += String.fromCharCode(...(await take(socket, 1)));
    if (!"HTTP/".startsWith(head.slice(0, 5)) || head.length > LONGEST_HEAD_BYTES) {
      throw new ProxyRefusal("does not answer in HTTP");
    }
  }
  const status = Number(/^\S+ +(\d{3})/.exec(head)?.[1]);
  if (status === 407) throw loginRefusal(proxy);
  if (!(status >= 200 && status < 300)) {
    throw new ProxyRefusal(`refused the connection with HTTP ${status}`, status >= 500);
  }
}

/** RFC 1928, with the login of RFC 1929. The proxy looks the name up. */
async function socksTunnel(
  socket: Socket,
  proxy: ProxyServer,
  hostname: string,
  port: number,
): Promise<void> {
  const { login } = proxy;
  const counted = (text: string): number[] => [
    text.length,
    ...[...text].map((c) => c.charCodeAt(0)),
  ];
  const ask = (bytes: number[], replyBytes: number): Promise<Uint8Array> => {
    socket.write(Uint8Array.from(bytes));
    return take(socket, replyBytes);
  };

  const [version, method] = await ask([SOCKS.version, 2, SOCKS.noLogin, SOCKS.password], 2);
  if (version !== SOCKS.version) throw new ProxyRefusal("does not answer in SOCKS 5");
  if (method !== SOCKS.noLogin) {
    if (!login || method !== SOCKS.password) throw loginRefusal(proxy);
    const [, failed] = await ask([1, ...counted(login.username), ...counted(login.password)], 2);
    if (failed) throw loginRefusal(proxy);
  }
  const target = [SOCKS.name, ...counted(hostname), port >> 8, port & 255];
  const [, code, , kind, length = 0] = await ask([SOCKS.version, SOCKS.connect, 0, ...target], 5);
  if (code) throw new ProxyRefusal(`refused the connection with SOCKS code ${code}`, code !== 2);
  // The rest of the proxy's own address, and its port.
  await take(socket, (kind === SOCKS.ipv4 ? 3 : kind === SOCKS.ipv6 ? 15 : length) + 2);
}

export const isSocks = ({ scheme }: ProxyServer): boolean => scheme.startsWith("socks");

/** Has the proxy at the other end of a socket join it to a host. */
export function openTunnel(
  socket: Socket,
  proxy: ProxyServer,
  hostname: string,
  port: number,
): Promise<void> {
  if (isSocks(proxy)) return socksTunnel(socket, proxy, hostname, port);
  const host = hostname.includes(":") ? `[${hostname}]` : hostname;
  return httpTunnel(socket, proxy, `${host}:${port}`);
}

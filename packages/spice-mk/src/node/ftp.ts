import { PassThrough } from "node:stream";
import {
  AuthenticationError,
  type ClientOptions,
  NetworkError,
  NotFoundError,
  type OpenFile,
  proxyFor,
  type RemoteFile,
  type ResumePoint,
  ServiceError,
  TimeoutError,
  withRetries,
} from "@aeon/core";

const NOT_LOGGED_IN = 530;
const UNAVAILABLE = 550;

function explain(error: unknown, url: URL): Error {
  const reason = error instanceof Error ? error.message : String(error);
  const message = `ftp://${url.host}${url.pathname}: ${reason}`;
  const reply = error instanceof Error && "code" in error ? error.code : undefined;
  if (reply === UNAVAILABLE) return new NotFoundError(message);
  if (reply === NOT_LOGGED_IN) return new AuthenticationError(message);
  // In FTP it is the replies below 500 that are worth another try.
  if (typeof reply === "number") return new ServiceError(message, { retryable: reply < 500 });
  return new (/timeout/i.test(reason) ? TimeoutError : NetworkError)(message, { retryable: true });
}

/** Decodes a part of a URL, in which people also leave a bare `%`. */
const decoded = (part: string): string =>
  new URLSearchParams(`v=${part.replace(/[+&]/g, encodeURIComponent)}`).get("v") ?? "";

/** Opens a file over a connection of its own. */
async function connect(
  url: URL,
  from: ResumePoint,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<OpenFile> {
  const path = decoded(url.pathname);
  const { Client, FTPError } = await import("basic-ftp");
  signal?.throwIfAborted();
  const client = new Client(timeoutMs, {
    allowSeparateTransferHost: false,
  });
  const close = (): void => {
    signal?.removeEventListener("abort", close);
    client.close();
  };
  signal?.addEventListener("abort", close);
  const failure = (error: unknown): unknown =>
    signal?.aborted ? signal.reason : explain(error, url);
  // Sizes, dates and restarts are extensions, which a server may lack.
  const optional = <Value>(reply: Promise<Value>): Promise<Value | undefined> =>
    reply.catch((error) => {
      if (error instanceof FTPError && error.code !== UNAVAILABLE) return undefined;
      throw error;
    });

  async function* download(offsetBytes: number): AsyncGenerator<Uint8Array> {
    client.ftp.socket.ref();
    const received = new PassThrough();
    const outcome = client.downloadTo(received, path, offsetBytes).then(
      () => undefined,
      (error: unknown) => {
        received.end();
        return failure(error);
      },
    );
    try {
      yield* received;
    } catch (error) {
      throw failure(error);
    } finally {
      if (!received.readableEnded) close();
      await outcome;
      close();
    }
    const error = await outcome;
    if (error) throw error;
  }

  try {
    await client.access({
      host: url.hostname.replace(/^\[|\]$/g, ""),
      port: Number(url.port || 21),
      ...(url.username && { user: decoded(url.username), password: decoded(url.password) }),
    });
    const totalBytes = await optional(client.size(path));
    const modified = await optional(client.lastMod(path));
    const version = modified && `${totalBytes} ${modified.getTime()}`;
    const resumes =
      version !== undefined &&
      version === from.version &&
      from.offsetBytes <= (totalBytes ?? 0) &&
      (await optional(client.send("REST 0")));
    const offsetBytes = resumes ? from.offsetBytes : 0;
    // If the caller never starts reading, the connection must not keep the program alive.
    client.ftp.socket.unref();
    return { offsetBytes, totalBytes, version, chunks: download(offsetBytes) };
  } catch (error) {
    close();
    throw failure(error);
  }
}

/** FTP goes direct, which a network that has a proxy often forbids. */
function adviseOnProxy(error: unknown, url: URL, { env }: ClientOptions): never {
  const isUnreached = error instanceof NetworkError || error instanceof TimeoutError;
  const proxy = isUnreached && proxyFor(`https://${url.hostname}/`, env);
  if (proxy) {
    error.message += ` FTP does not go through the proxy ${proxy.address}; try the server's https address.`;
  }
  throw error;
}

/** Makes a file on an FTP server downloadable, under the settings that HTTP has. */
export function ftpFile(url: URL, name: string, options: ClientOptions): RemoteFile {
  return {
    name,
    open: (from, { signal }) =>
      withRetries("spice", { ...options, signal }, (timeoutMs) =>
        connect(url, from, timeoutMs, signal),
      ).catch((error: unknown) => adviseOnProxy(error, url, options)),
  };
}

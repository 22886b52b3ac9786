import type { Dispatcher } from "undici";
import type { Outgoing } from "./request.ts";
import type { Undici } from "./wire/route.ts";
import type { Wire } from "./wire/wire.ts";

/** The default is one chunk, which pauses and resumes the parser at each. */
const READ_AHEAD_BYTES = 2 ** 20;

/** One request, ready to leave. */
export interface Question extends Omit<Outgoing, "headers"> {
  headers: Headers;
  signal: AbortSignal;
}

/** The head of a reply, and the means to read its body. */
export interface Answer {
  status: number;
  headers: Headers;
  /** A browser does not tell where a redirect leads. */
  isHiddenRedirect: boolean;
  /** The `Content-Encoding` that is still on the body. */
  coding?: string | undefined;
  /** The next chunk, or none at the end. */
  read(): Promise<{ value?: Uint8Array | undefined }>;
  cancel(): Promise<void>;
}

export async function askByFetch(
  { url, ...question }: Question,
  redirect: RequestRedirect,
  send: typeof fetch,
  wire: Wire | undefined,
): Promise<Answer> {
  const { createFetch } = await import("ofetch");
  // Not enumerable, so that it never displaces the choice in `{ dispatcher: own, ...init }`.
  const offer = (init: RequestInit): RequestInit =>
    Object.defineProperty(init, "dispatcher", { value: wire, writable: true, configurable: true });
  const client = createFetch({
    fetch: (input, init) => send(input, wire ? offer({ ...init }) : init),
  });
  const { status, headers, type, body } = await client.raw(url.href, {
    ...question,
    redirect,
    retry: 0,
    responseType: "stream",
    ignoreResponseError: true,
  });
  const reader = body?.getReader();
  return {
    status,
    headers,
    isHiddenRedirect: type === "opaqueredirect",
    read: async () => reader?.read() ?? {},
    cancel: async () => reader?.cancel().catch(() => {}),
  };
}

/** For downloads: it takes half the processor time of `fetch`, and decodes nothing. */
export async function askByUndici(
  { url, method, headers, signal }: Question,
  undici: Undici,
  dispatcher: Pick<Dispatcher, "dispatch">,
): Promise<Answer> {
  signal.throwIfAborted();
  const client = Object.assign(new undici.Dispatcher(), {
    dispatch: dispatcher.dispatch.bind(dispatcher),
  });
  const asking = client.request({
    origin: url.origin,
    path: url.pathname + url.search,
    method,
    // As `fetch` has them. Some file servers turn away a caller with no name.
    headers: { accept: "*/*", "user-agent": "node", ...Object.fromEntries(headers) },
    signal,
    highWaterMark: READ_AHEAD_BYTES,
  });
  // undici heeds the signal only once it has a connection.
  const aborted = new Promise<never>((_, reject) => {
    signal.addEventListener("abort", () => reject(signal.reason));
  });
  const reply = await Promise.race([asking, aborted]);
  const { body } = reply;
  // A failure reaches whoever reads. It must not be thrown at large when nobody does.
  const chunks = body.on("error", () => {})[Symbol.asyncIterator]();
  const received = new Headers(
    Object.entries(reply.headers).flatMap(([name, values = []]) =>
      [values].flat().map((value): [string, string] => [name, value]),
    ),
  );
  return {
    status: reply.statusCode,
    headers: received,
    isHiddenRedirect: false,
    coding: received.get("content-encoding") ?? undefined,
    read: () => chunks.next(),
    cancel: async () => void body.destroy(),
  };
}

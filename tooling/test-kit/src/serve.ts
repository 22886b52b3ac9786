import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** A call that a test server received. */
export interface Received {
  method: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: string;
}

/** What a test server answers. Give `json` or `body`. */
export interface Answer {
  status?: number;
  headers?: Record<string, string>;
  json?: unknown;
  body?: string | Uint8Array;
}

/** Gives an answer, or nothing after taking the response over, to stall or cut it. */
export type Handler = (
  call: Received,
  response: ServerResponse,
) => Answer | undefined | Promise<Answer | undefined>;

export interface TestServer {
  /** Such as `http://127.0.0.1:4000/`. */
  url: string;
  /** Every call so far, in order. */
  calls: Received[];
}

/** Starts a server on loopback that lives until the current test ends. */
export async function serve(handler: Handler): Promise<TestServer> {
  const calls: Received[] = [];
  const server = createServer(async (request, response) => {
    const { method = "", headers } = request;
    const url = new URL(request.url ?? "", `http://${headers.host}`);
    const call = { method, url, headers, body: await text(request).catch(() => "") };
    calls.push(call);
    const answer = await handler(call, response);
    if (!answer) return;
    const type = answer.json === undefined ? {} : { "content-type": "application/json" };
    response.writeHead(answer.status ?? 200, { ...type, ...answer.headers });
    response.end(answer.body ?? JSON.stringify(answer.json));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, calls };
}

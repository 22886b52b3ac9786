import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

/** A server under a test's control. */
export interface Loopback {
  url: string;
  /** Every call so far: its method and URL on the first line, then its headers and body. */
  calls: string[];
}

export type Behaviour = (response: ServerResponse, call: string) => void;

export const failureOf = (call: Promise<unknown>): Promise<unknown> =>
  call.then(
    () => assert.fail("The call should have failed."),
    (error: unknown) => error,
  );

async function transcribe(request: IncomingMessage): Promise<string> {
  const body = await text(request).catch(() => "");
  return [`${request.method} ${request.url}`, ...request.rawHeaders, body].join("\n");
}

/** Runs a test beside a server on loopback, and stops the server afterwards. */
export async function withServer(
  behaviour: Behaviour,
  test: (server: Loopback) => Promise<void>,
): Promise<void> {
  const calls: string[] = [];
  const server = createServer(async (request, response) => {
    const call = await transcribe(request);
    calls.push(call);
    behaviour(response, call);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await test({ url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, calls });
  } finally {
    server.close().closeAllConnections();
  }
}

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { StandIn } from "./stand-in.ts";

/** Serves a stand-in on loopback. Bodies stay bytes, since they hold a zip. */
export async function listen(standIn: StandIn): Promise<{ url: string; close(): void }> {
  const server = createServer(async (request, response) => {
    const bytes = await buffer(request);
    const reply = await standIn.fetch(`http://127.0.0.1${request.url}`, {
      method: request.method,
      headers: request.headers as Record<string, string>,
      body: bytes.length > 0 ? new Uint8Array(bytes) : undefined,
    });
    response
      .writeHead(reply.status, { "content-type": "application/json" })
      .end(await reply.text());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { url, close: () => server.close().closeAllConnections() };
}

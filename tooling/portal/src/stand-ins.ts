import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { configdbSites } from "./configdb.ts";

/** The portal caches no empty list, and would fetch it again for every request. */
const PAST_DOWNTIME = {
  site: "coj",
  enclosure: "doma",
  telescope: "1m0a",
  instrument_type: "",
  start: "2000-01-01T00:00:00Z",
  end: "2000-01-02T00:00:00Z",
};

/** Serves ConfigDB, the downtime database and an OpenSearch without records, under one URL. */
export async function startStandIns(): Promise<{ url: string; stop(): void }> {
  const replies: Record<string, object> = {
    configdb: { results: configdbSites() },
    downtime: { results: [PAST_DOWNTIME] },
    opensearch: { _scroll_id: "none", hits: { total: { value: 0 }, hits: [] } },
  };
  const server = createServer((request, response) => {
    const reply = replies[request.url?.split("/")[1] ?? ""];
    response.writeHead(reply ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(reply ?? {}));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop: () => server.close().closeAllConnections(),
  };
}

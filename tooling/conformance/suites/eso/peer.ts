import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { isDeepStrictEqual } from "node:util";
import { eso } from "@aeon/eso";
import { type Figure, python } from "@aeon/harness";
import { ACCOUNT, type Call, Phase2, RUN } from "../../../../packages/eso/test/phase2.ts";
import { FULL, now, OPTIONS } from "../../../../packages/eso/test/requests.ts";
import { Disk, Mortal } from "../journal/mortal.ts";

const HEADERS = ["authorization", "content-type", "content-disposition", "if-match"];

/** Gives the calls that a client makes to a fresh stand-in on loopback. */
async function record(client: (port: number) => Promise<unknown>): Promise<Call[]> {
  const phase2 = new Phase2();
  const server = createServer(async (request, response) => {
    const { method = "", url: path = "" } = request;
    const body = (await buffer(request)).toString("latin1");
    const answer = phase2.answer({
      method,
      path,
      headers: request.headers as Call["headers"],
      body,
    });
    response.writeHead(answer.status, answer.headers).end(answer.body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  await client((server.address() as AddressInfo).port).finally(() =>
    server.close().closeAllConnections(),
  );
  return phase2.calls;
}

async function sendWithAeon(port: number): Promise<void> {
  const client = eso({ ...OPTIONS, apiRoot: `http://127.0.0.1:${port}/api` });
  const journal = new Mortal(Infinity).journalOn(new Disk(), async () => {});
  const original = await client.requests.submit(FULL, { now });
  const { run, instrument, name, folder, target, constraints } = FULL;
  const copied = {
    run,
    instrument,
    name,
    folder,
    target,
    constraints,
    duplicateOf: Number(original.id),
  };
  const copy = await client.requests.submit(copied, { now });
  const folderId = Number(copy.detail.parentContainerId);
  const contacts = { phone: "+00 000", notify: ["a@example.org", "b@example.org"] };
  await client.trigger(
    folderId,
    { ...contacts, executeWithin: "TwoNight", calibrations: [7], comments: "Soon." },
    { journal },
  );
  await client.notify(RUN.progId, { journal });
  for (const { id } of [original, copy]) await client.requests.cancel(id);
  await client.deleteFolder(folderId);
  await client.fetchPackage("FORS2");
}

/** p2api sends `null` for no body, and Aeon marks the name of a new OB. */
function essence({ method, path, headers, body }: Call): unknown {
  const text = body === "null" ? "" : body.replace(/_aeon_\w{8}/, "");
  const content = headers["content-type"] === "application/json" ? JSON.parse(text) : text;
  return { method, path, headers: HEADERS.map((name) => headers[name]), content };
}

export async function againstP2api(): Promise<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "p2api.txt"));
  const script = join(import.meta.dirname, "send_with_p2api.py");
  const theirs = await record((port) => peer.run(script, { ...ACCOUNT, port, request: FULL }));
  const ours = await record(sendWithAeon);
  const writes = (calls: Call[]): Call[] => calls.filter(({ method }) => method !== "GET");
  const [own, peers] = [writes(ours), writes(theirs).map(essence)];
  const differing = own.filter((call, index) => !isDeepStrictEqual(essence(call), peers[index]));
  // Aeon reads more than p2api does, but by every route that p2api takes.
  const unread = theirs.filter(({ path }) => !ours.some((call) => call.path === path));
  const faults = [...differing, ...unread].map(({ method, path }) => `${method} ${path}`);
  return {
    what: `differences from p2api in ${peers.length} writes and the routes of ${theirs.length - peers.length} reads`,
    measured: faults.join("; ") || "0",
    target: "0",
    met: faults.length === 0 && own.length === peers.length,
  };
}

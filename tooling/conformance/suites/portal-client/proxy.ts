import { request, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import type { Portal } from "@aeon/portal";
import { COLLEAGUE_TOKEN, listen } from "./scene.ts";

/** A submission in the proxy's hands. */
interface Call {
  body: string;
  client: ServerResponse;
  /** Passes it on, and gives the portal's reply. */
  commit(): Promise<string>;
  /** Submits something that is not the client's. */
  submitOther(body: string, token?: string): Promise<string>;
  /** Sends the portal half of it, and hangs up. */
  sendHalf(): Promise<void>;
}

/** What can befall a submission. */
export const FAULTS = {
  "reset before the portal": ({ client }) => client.destroy(),
  "502 before the portal": ({ client }) => client.writeHead(502).end("<html>Bad gateway</html>"),
  "cut within the body": async ({ client, sendHalf }) => {
    await sendHalf();
    client.destroy();
  },
  "lost, beside another request of that name": async ({ client, body, submitOther }) => {
    await submitOther(body.replace(/"exposure_time":\d+/, '"exposure_time":7'));
    client.destroy();
  },
  "lost, beside a colleague's equal request": async ({ client, body, submitOther }) => {
    await submitOther(body, COLLEAGUE_TOKEN);
    client.destroy();
  },
  "cut while the portal works": async ({ client, commit }) => {
    await Promise.all([commit(), setTimeout(20).then(() => client.destroy())]);
  },
  "committed after the first look": async ({ client, commit }) => {
    client.destroy();
    await setTimeout(1000);
    await commit();
  },
  "504 after the commit": async ({ client, commit }) => {
    await commit();
    client.writeHead(504).end("<html>Gateway timeout</html>");
  },
  "cut within the reply": async ({ client, commit }) => {
    const reply = await commit();
    client.writeHead(201, { "content-length": Buffer.byteLength(reply) });
    client.write(reply.slice(0, 100), () => client.destroy());
  },
  "silence after the commit": ({ commit }) => commit(),
} satisfies Record<string, (call: Call) => unknown>;

export type Fault = keyof typeof FAULTS;

/** What the proxy saw of one submission. */
export interface Sighting {
  posts: number;
  /** The groups that the portal made for the client. */
  committed: number[];
  /** The groups that it made for others meanwhile. */
  others: number[];
}

export interface Proxy extends Disposable {
  apiRoot: string;
  /** Runs a submission under a fault, and waits until the portal has dealt with it too. */
  under<Result>(fault: Fault, submit: () => Promise<Result>): Promise<[Result, Sighting]>;
}

/** Stands before the portal. It passes every call on, and breaks only submissions. */
export async function startProxy(portal: Portal): Promise<Proxy> {
  const groupsUrl = `${portal.apiRoot}requestgroups/`;
  const headersOf = (token: string): Record<string, string> => ({
    authorization: `Token ${token}`,
    "content-type": "application/json",
  });
  async function post(ids: number[], body: string, token = portal.token): Promise<string> {
    const reply = await fetch(groupsUrl, { method: "POST", headers: headersOf(token), body });
    const group = await reply.text();
    if (reply.status !== 201) throw new Error(`The portal refused a group: ${group}`);
    ids.push(JSON.parse(group).id);
    return group;
  }
  function sendHalf(body: string): Promise<void> {
    const headers = { ...headersOf(portal.token), "content-length": body.length };
    const call = request(groupsUrl, { method: "POST", headers }).on("error", () => {});
    return new Promise((sent) =>
      call.write(body.slice(0, body.length / 2), () => sent(void call.destroy())),
    );
  }

  let current: { fault: Fault; seen: Sighting; work: unknown[] };
  const server = await listen(async (incoming, client) => {
    const { method, url = "", headers } = incoming;
    if (method === "GET") {
      const onward = request(new URL(url, portal.apiRoot), { headers }, (reply) => {
        reply.pipe(client.writeHead(reply.statusCode ?? 502, reply.headers));
      });
      return void onward.on("error", () => client.destroy()).end();
    }
    const { fault, seen, work } = current;
    const body = await text(incoming);
    seen.posts++;
    work.push(
      FAULTS[fault]({
        body,
        client,
        commit: () => post(seen.committed, body),
        submitOther: (other, token) => post(seen.others, other, token),
        sendHalf: () => sendHalf(body),
      }),
    );
  });

  return {
    ...server,
    apiRoot: `${server.url}/api/`,
    async under(fault, submit) {
      current = { fault, seen: { posts: 0, committed: [], others: [] }, work: [] };
      const result = await submit();
      await Promise.all(current.work);
      return [result, current.seen];
    },
  };
}

import { createHmac } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";

export const ACCOUNT = { username: "observer", secret: "a shared sécret, long enough for PyJWT" };

/** One call, as flat facts that can be compared. */
export type Sent = Record<string, unknown>;

/** A server that notes what clients send, and gives the least answer that lets them go on. */
export interface Recorder {
  root: string;
  /** The calls of each case. `GET /case/N` starts case N afresh. */
  cases: Sent[][];
  close(): void;
}

const POSITION = { ra: 83.63308, dec: 22.0145, resolver: "Simbad" };
const READING = { met: 662688000, utcf: -28.356713, isutc: false };

const envelope = (name: string, data: object): object => ({
  api_name: name,
  api_version: "1.2",
  api_data: data,
});

function formFields(form: string): Sent {
  const fields = new URLSearchParams(form);
  return Object.fromEntries([...fields.keys()].map((key) => [key, fields.getAll(key)]));
}

/** Opens a token with Node's own HMAC, so that neither client's library vouches for itself. */
function openToken(token: string): Sent {
  const [header = "", payload = "", signature] = token.split(".");
  const decode = (part: string): string => Buffer.from(part, "base64url").toString();
  const signs = (key: string): boolean =>
    createHmac("sha256", key).update(`${header}.${payload}`).digest("base64url") === signature;
  const { api_data, ...claims } = JSON.parse(decode(payload));
  const signedWith = [ACCOUNT.secret, "anonymous"].find(signs);
  if (!signedWith) throw new Error("A token has a signature that is not valid.");
  return { header: decode(header), signedWith, ...claims, ...api_data };
}

function describe({ method, url = "", headers }: IncomingMessage, body: string): Sent {
  const [path, query = ""] = url.split("?");
  const type = headers["content-type"];
  const token = new URLSearchParams(body).get("jwt");
  const isJson = type === "application/json";
  const fields = isJson ? JSON.parse(body) : token ? openToken(token) : formFields(body);
  return {
    call: `${method} ${path}`,
    type,
    cookie: headers.cookie,
    ...formFields(query),
    ...fields,
  };
}

function answer(sent: Sent): object {
  const { call, api_name: name } = sent;
  const times = [sent.met ?? sent.utctime ?? sent.swifttime ?? []].flat();
  if (typeof name !== "string") {
    const entries = times.map(() => READING);
    return { status: "Accepted", entries, ...(call === "GET /resolve" && POSITION) };
  }
  const status = envelope("Swift_TOO_Status", { status: "Accepted", jobnumber: 1 });
  if (name === "Swift_TOO_Request" || name === "Swift_TOO_Status") return status;
  const entries = times.map(() => envelope("swiftdatetime", READING));
  if (name === "Swift_Resolve") return envelope(name, { status, ...POSITION });
  return envelope(name, { status, [name === "Swift_VisQuery" ? "windows" : "entries"]: entries });
}

export async function startRecorder(): Promise<Recorder> {
  const cases: Sent[][] = [];
  let current: Sent[] = [];
  const server = createServer(async (request, response) => {
    const [, index] = /^\/case\/(\d+)$/.exec(request.url ?? "") ?? [];
    if (index) {
      current = [];
      cases[Number(index)] = current;
      return response.end();
    }
    const sent = describe(request, await text(request));
    current.push(sent);
    if (sent.call === "POST /login") response.setHeader("set-cookie", "session=abc123; Path=/");
    return response.end(JSON.stringify(answer(sent)));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    root: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    cases,
    close: () => server.close().closeAllConnections(),
  };
}

import { ACQUISITION, CONSTRAINTS, SIGNATURES } from "./signatures.ts";

type Json = Record<string, unknown>;

/** A call as the stand-in sees it. Bytes are Latin-1 text. */
export interface Call {
  method: string;
  path: string;
  headers: Record<string, string | undefined>;
  body: string;
}

export interface Answer {
  status: number;
  headers: Record<string, string>;
  body: string;
}

export const ACCOUNT = { username: "observer", password: "s3cret-of-the-portal" };
export const RUN = {
  runId: 116232900,
  progId: "116.28N5.001",
  instrument: "FORS2",
  containerId: 1,
  mode: "SM",
};

const NEW_BLOCK = {
  itemType: "OB",
  obStatus: "P",
  runId: RUN.runId,
  userPriority: 1,
  unheardOf: "kept",
  obsDescription: { name: "No name", userComments: "" },
  target: {
    name: "No name",
    ra: "00:00:00.000",
    dec: "00:00:00.000",
    equinox: "J2000",
    epoch: 2000,
    properMotionRa: 0,
    properMotionDec: 0,
    differentialRa: 0,
    differentialDec: 0,
  },
  constraints: {
    name: "No Name",
    airmass: 2.8,
    skyTransparency: "Clear",
    fli: 1,
    seeing: 0.8,
    moonDistance: 30,
  },
};

const answer = (status: number, value: unknown, version?: number): Answer => ({
  status,
  headers: {
    "content-type": typeof value === "string" ? "text/plain" : "application/json",
    ...(version && { etag: `"${version}"` }),
  },
  body: typeof value === "string" ? value : JSON.stringify(value),
});
const fault = (status: number, error: string): Answer => answer(status, { error });

/** A Phase 2 server after p2api's documentation: resources by their paths, each with a version. */
export class Phase2 {
  readonly calls: Call[] = [];
  readonly store = new Map<string, { value: unknown; version: number }>();
  /** With any, verification refuses. */
  objections: string[] = [];
  token = "token-1";
  #lastId = 1;

  constructor() {
    this.put("obsRuns", [RUN]);
    this.put(`obsRuns/${RUN.runId}`, RUN);
    this.put("containers/1", { itemType: "Folder", name: "top", containerId: 1 });
    this.put("instrumentPackages/FORS2/", [115.02, 116.07]);
    const home = "instrumentPackages/FORS2/116.07";
    this.put(`${home}/instrumentConstraints`, CONSTRAINTS);
    const heads = Object.keys(SIGNATURES).map((templateName) => ({
      templateName,
      type: templateName === ACQUISITION ? "acquisition" : "science",
    }));
    this.put(`${home}/templateSignatures`, heads);
    for (const [name, parameters] of Object.entries(SIGNATURES))
      this.put(`${home}/templateSignatures/${name}`, { parameters });
  }

  put(path: string, value: unknown, status = 200): Answer {
    const version = (this.store.get(path)?.version ?? 0) + 1;
    this.store.set(path, { value, version });
    return answer(status, value, version);
  }

  get = (path: string): Json => this.store.get(path)?.value as Json;

  /** What lies directly beneath a path, by number. */
  under(path: string): Json[] {
    return [...this.store.keys()]
      .filter((key) => new RegExp(`^${path}/\\d+$`).test(key))
      .map(this.get);
  }

  #items = (id: number): Json[] =>
    [...this.under("containers"), ...this.under("obsBlocks")].filter(
      (one) => one.parentContainerId === id,
    );

  #create(parentContainerId: number, { itemType, name }: Json): Answer {
    const id = ++this.#lastId;
    if (itemType === "Folder")
      return this.put(
        `containers/${id}`,
        { itemType, name, containerId: id, parentContainerId },
        201,
      );
    for (const list of ["timeConstraints/absolute", "timeConstraints/sidereal", "findingCharts"])
      this.put(`obsBlocks/${id}/${list}`, []);
    this.put(`obsBlocks/${id}/ephemeris`, "");
    return this.put(`obsBlocks/${id}`, { ...NEW_BLOCK, obId: id, name, parentContainerId }, 201);
  }

  #duplicate(from: string, parentContainerId: unknown): Answer {
    const obId = ++this.#lastId;
    for (const [key, { value }] of [...this.store]) {
      if (key.startsWith(`${from}/`)) this.put(key.replace(from, `obsBlocks/${obId}`), value);
    }
    return this.put(
      `obsBlocks/${obId}`,
      { ...this.get(from), obId, obStatus: "P", parentContainerId },
      201,
    );
  }

  #addTemplate(block: string, templateName: string): Answer {
    const signature = SIGNATURES[templateName];
    if (!signature) return fault(400, `No template ${templateName}`);
    const templateId = ++this.#lastId;
    const path = `${block}/templates/${templateId}`;
    for (const { name, type } of signature)
      if (type === "paramfile") this.put(`${path}/${name}`, "");
    this.put(block, this.get(block));
    const parameters = signature.map(({ name, type, default: value = null }) => ({
      name,
      type,
      value,
    }));
    return this.put(path, { templateId, templateName, parameters }, 201);
  }

  #post(owner: string, verb: string, { body, headers }: Call): Answer {
    const json = (): Json => JSON.parse(body);
    if (verb === "items") return this.#create(Number(this.get(owner).containerId), json());
    if (verb === "duplicate") return this.#duplicate(owner, json().containerId);
    if (verb === "templates") return this.#addTemplate(owner, String(json().templateName));
    if (verb === "executionTime") return answer(200, { executionTime: 780 });
    if (verb === "findingCharts") {
      const names = Object.values(this.get(`${owner}/${verb}`));
      this.put(`${owner}/${verb}`, [...names, headers["content-disposition"]?.split('"')[1]]);
      return answer(201, "");
    }
    if (verb !== "verify") return answer(200, {});
    const observable = this.objections.length === 0;
    if (json().submit && this.get(owner).obStatus !== "P") return fault(409, "It is certified.");
    if (json().submit && observable) this.put(owner, { ...this.get(owner), obStatus: "D" });
    return answer(200, { observable, messages: this.objections });
  }

  #change(path: string, { method, headers, body }: Call): Answer {
    if (headers["if-match"] !== `"${this.store.get(path)?.version}"`) return fault(412, "Stale.");
    if (headers["content-type"] === "text/plain") return this.put(path, body, 201);
    if (method === "PUT") return this.put(path, JSON.parse(body));
    if (path.endsWith("/ephemeris")) return this.put(path, "");
    if (this.#items(Number(this.get(path).containerId)).length > 0) return fault(409, "Not empty.");
    for (const key of this.store.keys())
      if (`${key}/`.startsWith(`${path}/`)) this.store.delete(key);
    return answer(200, {});
  }

  answer(call: Call): Answer {
    this.calls.push(call);
    if (call.path.endsWith("/login")) {
      const isKnown = new URLSearchParams(call.body).get("password") === ACCOUNT.password;
      return isKnown ? answer(200, { access_token: this.token }) : fault(401, "Wrong password.");
    }
    const path = call.path.replace(/^.*?\/v1\/|\?.*/g, "");
    const isLetIn =
      path.startsWith("instrumentPackages") ||
      call.headers.authorization === `Bearer ${this.token}`;
    if (!isLetIn) return fault(401, "Log in.");
    const [, owner = "", verb = ""] = /^(.*)\/([^/]*)$/.exec(path) ?? [];
    const held = this.store.get(path);
    if (!held && !(this.store.has(owner) && /^\D/.test(verb))) return fault(404, "Not found.");
    if (call.method === "POST") return this.#post(owner, verb, call);
    if (call.method !== "GET") return this.#change(path, call);
    if (held) return answer(200, held.value, held.version);
    return answer(
      200,
      verb === "items" ? this.#items(Number(this.get(owner).containerId)) : this.under(path),
    );
  }

  /** Answers in process. */
  readonly fetch: typeof fetch = async (url, init) => {
    const request = new Request(url, init);
    const body = Buffer.from(await request.arrayBuffer()).toString("latin1");
    const headers = Object.fromEntries(request.headers);
    const reply = this.answer({
      method: request.method,
      path: new URL(request.url).pathname,
      headers,
      body,
    });
    return new Response(reply.body, reply);
  };

  /** An OB with all that belongs to it, and without its ids. */
  whole(obId: unknown): unknown {
    const parts = [...this.store].filter(([key]) => `${key}/`.startsWith(`obsBlocks/${obId}/`));
    const entries = parts.map(([key, { value }]) => [key.replace(/\d+/g, "#"), value]);
    return JSON.parse(
      JSON.stringify(entries, (key, value) => (key.endsWith("Id") ? undefined : value)),
    );
  }
}

import { strFromU8, unzipSync } from "fflate";

export const ACCOUNT = { username: "observer", password: "placeholder" };
export const PROPOSAL = "2026-2-SCI-001";

interface StoredBlock {
  id: number;
  name: string;
  code: string;
  status: { value: string; reason: string | null };
  requested_observations: number;
  block_visits: { night: string; status: string; rejection_reason?: string }[];
}

/** An upload that was taken. */
export interface Job {
  fields: Record<string, string>;
  files: Record<string, Uint8Array>;
  xml: string;
  status: string;
  log: [type: string, message: string][];
}

const ERRORS = {
  refuses: "The pool does not exist.",
  dies: "The submission request has failed.",
  unclear: "It is unclear whether the submission request bas been successful.",
};

const refusal = (status: number, message: string): Response =>
  Response.json({ message }, { status });

/** SALT's API as its recorded exchanges show it. Every block that it is sent is added, so that doubles show. */
export class StandIn {
  readonly blocks: StoredBlock[] = [];
  readonly jobs = new Map<string, Job>();
  readonly calls: string[] = [];
  /** Changing it makes the tokens that were given out expire. */
  token = "first-token";
  /** Whether an upload's `validation_only` is understood. Older servers ignore it. */
  knowsValidation = (): boolean => true;
  /** What becomes of the next upload. One that is `slow` waits for `finish`. */
  tool: { ends?: keyof typeof ERRORS; stores?: boolean; slow?: boolean } = {};
  readonly #waiting: (() => void)[] = [];

  readonly fetch = async (input: string | URL | Request, init?: RequestInit): Promise<Response> => {
    const request = new Request(input, init);
    const url = new URL(request.url);
    this.calls.push(`${request.method} ${url.pathname}`);
    if (url.pathname === "/status") return Response.json([]);
    if (url.pathname === "/token") {
      const isKnown = (await request.formData()).get("password") === ACCOUNT.password;
      const expires_at = "2099-01-01T00:00:00";
      const grant = { access_token: this.token, token_type: "bearer", expires_at };
      return isKnown ? Response.json(grant) : refusal(401, "User not found.");
    }
    if (request.headers.get("authorization") !== `Bearer ${this.token}`)
      return refusal(401, "Not authenticated");
    if (url.pathname === "/submissions/") return this.#upload(await request.formData());
    const [, kind, id = "", part] = url.pathname.split("/");
    if (kind === "user") return Response.json({ username: ACCOUNT.username });
    if (kind === "submissions") return this.#progress(id, url);
    if (kind === "proposals")
      return Response.json({ blocks: this.blocks.map(({ code, ...rest }) => rest) });
    const block = this.blocks.find((one) => one.id === Number(id));
    if (!block) return refusal(404, "Not found");
    if (request.method === "PUT") {
      const { status, reason } = await request.json();
      block.status = { value: status, reason };
    }
    return Response.json(part ? block.status : block);
  };

  add(name: string, code: string, value = "Active"): StoredBlock {
    const status = { value, reason: null };
    const block = {
      id: this.blocks.length + 1,
      name,
      code,
      status,
      requested_observations: 1,
      block_visits: [],
    };
    this.blocks.push(block);
    return block;
  }

  finish(): void {
    for (const end of this.#waiting.splice(0)) end();
  }

  async #upload(form: FormData): Promise<Response> {
    const flag = this.knowsValidation() ? form.get("validation_only") : null;
    if (flag !== null && flag !== "validation-only") {
      return refusal(422, "body -> validation_only unexpected value; permitted: 'validation-only'");
    }
    const files = unzipSync(new Uint8Array(await (form.get("proposal") as File).arrayBuffer()));
    const bytes = files["Blocks.xml"];
    if (!bytes)
      return refusal(400, "The zipfile must contain a file Proposal.xml or a file Blocks.xml.");
    const job: Job = {
      fields: Object.fromEntries(
        [...form].flatMap(([key, value]) => (typeof value === "string" ? [[key, value]] : [])),
      ),
      files,
      xml: strFromU8(bytes),
      status: "In progress",
      log: [["Info", `Calling the submission script${flag ? " (for validation only)" : ""}.`]],
    };
    const { ends, stores = !ends, slow } = this.tool;
    const end = (): void => {
      const found = job.xml.matchAll(/<Name>([^<]*)<\/Name>\s*<BlockCode>([^<]*)/g);
      if (stores && !flag) for (const [, name = "", code = ""] of found) this.add(name, code);
      job.log.push(ends ? ["Error", ERRORS[ends]] : ["Info", "Done."]);
      job.status = ends ? "Failed" : "Successful";
    };
    if (slow) this.#waiting.push(end);
    else end();
    const id = crypto.randomUUID();
    this.jobs.set(id, job);
    return Response.json({ submission_identifier: id }, { status: 202 });
  }

  #progress(id: string, url: URL): Response {
    const job = this.jobs.get(id);
    if (!job) return refusal(404, "Not found");
    const logged_at = "2026-12-20T04:40:19+00:00";
    const log_entries = job.log
      .map(([message_type, message], index) => ({
        entry_number: index + 1,
        logged_at,
        message_type,
        message,
      }))
      .slice(Number(url.searchParams.get("from-entry-number") ?? 1) - 1);
    return Response.json({
      status: job.status,
      log_entries,
      proposal_code: job.fields.proposal_code,
    });
  }
}

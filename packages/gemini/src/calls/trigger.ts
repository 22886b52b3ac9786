import {
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  InputError,
  NotFoundError,
  type QueryParameters,
  quote,
  readSetting,
  type Submission,
  type SubmitOptions,
  settingName,
  type Transport,
} from "@aeon/core";
import { type PreparedSubmission, requireValid, submitOnce } from "@aeon/core/requests";
import { checkTrigger } from "../check/trigger.ts";
import { OCS_SERVICE } from "../facts/site.ts";
import { type OcsDetail, observationsIn, submissionAmong, triggeredId } from "../reply/trigger.ts";
import { readTrigger } from "../request/trigger.ts";

/** Options of the client of the URL trigger. Without `apiRoot`, a programme's prefix chooses the server. */
export interface GeminiOcsOptions extends ClientOptions {
  /** The address that the user key belongs to. Default: `AEON_GEMINI_OCS_EMAIL`. */
  email?: string | undefined;
  /**
   * The Observing Tool's user key. Default: `AEON_GEMINI_OCS_GN_PASSWORD` or `…_GS_PASSWORD`, by the
   * telescope, and then `AEON_GEMINI_OCS_PASSWORD`.
   */
  password?: string | undefined;
}

const service = OCS_SERVICE;

const prefixOf = (prog: unknown): "GN" | "GS" => (String(prog).startsWith("GN") ? "GN" : "GS");

const transportFor = (options: ClientOptions, prog: unknown): Transport =>
  createTransport(
    { id: service, defaultRoot: `https://${prefixOf(prog).toLowerCase()}odb.gemini.edu:8443/` },
    options,
  );

function accountFor(options: GeminiOcsOptions, prog: string): { email: string; password: string } {
  const setting = (name: string): string | undefined => readSetting(service, name, options.env);
  const own = `${prefixOf(prog)}_PASSWORD`;
  const { email = setting("EMAIL"), password = setting(own) ?? setting("PASSWORD") } = options;
  if (email && password) return { email, password };
  throw new ConfigurationError(
    `${service} needs a user key. Set ${settingName(service, "EMAIL")} and ${settingName(service, own)}, or pass email and password.`,
    { service },
  );
}

/** Numbers never go in exponent form, and the key goes in the body, never in the URL. */
export async function sendTrigger(
  options: GeminiOcsOptions,
  parameters: QueryParameters & { prog: string },
  { signal }: CallOptions = {},
): Promise<string> {
  const { prog } = parameters;
  const account = accountFor(options, prog);
  const plain = Object.entries(parameters).map(([key, value]) => [
    key,
    typeof value === "number" ? value.toFixed(8).replace(/\.?0+$/, "") : value,
  ]);
  const form = { ...Object.fromEntries(plain), ...account };
  return transportFor(options, prog).send(
    {
      path: "too",
      form,
      safe: false,
      accept: [400, 403, 404],
      secrets: [account.password],
      signal,
    },
    (reply) => triggeredId(reply, prog, account.password),
  );
}

export async function listObservations(
  options: ClientOptions,
  prog: string,
  { signal }: CallOptions = {},
): Promise<OcsDetail[]> {
  return transportFor(options, prog).send(
    { path: "odbbrowser/targets", query: { programReference: prog }, safe: true, signal },
    (reply) => observationsIn(reply.text()),
  );
}

export async function triggerStatus(
  options: ClientOptions,
  given: number | string,
  call?: CallOptions,
): Promise<Submission<OcsDetail>> {
  const [id, prog] = /^(G[NS]-[\w-]+)-\d+$/.exec(String(given).trim()) ?? [];
  if (id && prog) return submissionAmong(await listObservations(options, prog, call), id);
  throw new InputError(`${quote(given)} is not an id like GN-2027A-Q-102-40.`, { service });
}

/** Nothing marks a clone as ours, so a trigger whose reply was lost is never looked for or resent. */
export function submitTrigger(
  client: GeminiOcsOptions,
  body: unknown,
  options: SubmitOptions = {},
): Promise<Submission<OcsDetail>> {
  const { check = true, now = new Date(), signal } = options;

  function prepare(): PreparedSubmission<OcsDetail> {
    if (check) requireValid(checkTrigger(body, { ...options, now }), service);
    const { window: _resolved, ...parameters } = readTrigger(body, now).body;
    return {
      async send() {
        const id = await sendTrigger(client, parameters, { signal });
        if (parameters.ready) return { id, state: "Triggered", done: false, detail: { id } };
        const note = "It is not triggered, since ready is false. Trigger it in the Observing Tool.";
        return { id, state: "On Hold", done: false, note, detail: { id } };
      },
    };
  }

  return submitOnce<OcsDetail>(
    {
      service,
      root: () => transportFor(client, Object(body).prog).url("").href,
      env: client.env,
      body,
      prepare,
      // The list may lag behind a trigger, and the id is known all the same.
      recall: (receipt) =>
        triggerStatus(client, receipt.id, { signal }).catch((error: unknown) => {
          if (error instanceof NotFoundError) return { ...receipt, detail: {} };
          throw error;
        }),
      howToLook: "Look for a new observation of this target in the Observing Tool.",
    },
    options,
  );
}

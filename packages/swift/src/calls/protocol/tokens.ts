import {
  AuthenticationError,
  type CallOptions,
  createTransport,
  describeHtml,
  type Operation,
  quote,
  type Reply,
  type Transport,
} from "@aeon/core";
import { SERVICE } from "../../facts/service.ts";
import { type Envelope, isEnvelope } from "../../reply/envelope.ts";
import { unusable } from "../../reply/fields.ts";
import type { WireFields } from "../../request/wire-fields.ts";
import {
  ACCOUNT_SETTINGS,
  ANONYMOUS,
  callerName,
  findAccount,
  type SwiftOptions,
} from "../options.ts";
import { service } from "./service.ts";

const DEFAULT_ROOT = "https://www.swift.psu.edu/toop/";
const VERSION = "1.2";

/** The one address of version 1.2, which takes signed tokens. */
export interface TokenPost {
  transport: Transport;
  send<Result>(
    apiName: string,
    fields: WireFields,
    options: CallOptions & { safe: boolean },
    read: (envelope: Envelope) => Result,
  ): Promise<Result>;
  /** Turns an operation's `json`, if it has any, into a signed token. */
  sign(operation: Operation): Promise<Operation>;
}

function readEnvelope(reply: Reply): Envelope {
  const text = reply.text();
  if (!/^\s*[[{]/.test(text) && describeHtml(text) === undefined) {
    throw new AuthenticationError(
      `swift answered without JSON, as it does when a token has the wrong secret. Check ${ACCOUNT_SETTINGS}.`,
      { service: SERVICE, status: reply.status },
    );
  }
  const body = reply.json();
  if (!isEnvelope(body)) throw unusable(`it is not an envelope of version ${VERSION}`);
  if (body.api_version === VERSION) return body;
  throw unusable(`it is of version ${quote(body.api_version)}, not ${VERSION}`);
}

export function createTokenPost(options: SwiftOptions): TokenPost {
  const secrets = (): (string | undefined)[] => [findAccount(options)?.secret];
  const transport = createTransport({ ...service, defaultRoot: DEFAULT_ROOT, secrets }, options);

  async function sign({ json, ...operation }: Operation): Promise<Operation> {
    if (json === undefined) return operation;
    const { signJson } = await import("./jwt.ts");
    const jwt = await signJson(json, findAccount(options)?.secret ?? ANONYMOUS);
    // A token never expires, so whoever holds one can send it again.
    return { ...operation, form: { jwt }, secrets: [...(operation.secrets ?? []), jwt] };
  }

  return {
    transport,
    sign,
    async send(apiName, fields, { safe, signal }, read) {
      // The service is known to take lists only as the official client writes them: of text.
      const values = Object.entries(fields).map(([key, value]) => [
        key,
        Array.isArray(value) ? value.map(String) : value,
      ]);
      const data = { username: callerName(options), ...Object.fromEntries(values) };
      const json = { api_name: apiName, api_version: VERSION, api_data: data };
      const operation = await sign({ path: "submit_json.php", json, safe, signal });
      return transport.send(operation, (reply) => read(readEnvelope(reply)));
    },
  };
}

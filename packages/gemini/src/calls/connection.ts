import {
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  readSetting,
} from "@aeon/core";
import type { RecoveryOptions } from "@aeon/core/requests";
import type * as z from "zod";
import { SERVICE } from "../facts/site.ts";
import { dataOf, type GppReply, parseEnvelope } from "../reply/envelope.ts";
import { OPERATIONS } from "../request/operations.ts";

/** Options of the client of GPP. */
export interface GeminiOptions extends ClientOptions, RecoveryOptions {
  /** An API key, made in Explore. Default: `AEON_GEMINI_TOKEN`. */
  token?: string | undefined;
  /** How long to wait for GPP to calculate an observation. Default: `AEON_GEMINI_CALCULATION_MS`, then 120,000. */
  calculationMs?: number | undefined;
}

/** Options of a call that sends any GraphQL. */
export interface RawOptions extends CallOptions {
  /** Whether sending it twice does no harm. Default false. */
  safe?: boolean | undefined;
  /** Sends no key. GPP then answers only introspection. Default false. */
  anonymous?: boolean | undefined;
}

interface AskOptions extends RawOptions {
  /** The part of the request that the variables hold. */
  part?: string;
}

export interface Connection {
  options: GeminiOptions;
  /** The address that every call goes to. */
  endpoint(): string;
  raw(query: string, variables?: object, options?: RawOptions): Promise<GppReply>;
  /** Sends one of our own operations. It counts as safe unless it says otherwise. */
  ask<Data>(
    name: keyof typeof OPERATIONS,
    variables: object,
    schema: z.ZodType<Data>,
    options?: AskOptions,
  ): Promise<Data>;
}

const PRODUCTION = "https://lucuma-postgres-odb-production.herokuapp.com/";
const KEY_HINT = "Make an API key in Explore, and set AEON_GEMINI_TOKEN or pass token.";

export function connect(options: GeminiOptions): Connection {
  const token = (): string | undefined =>
    options.token ?? readSetting(SERVICE, "TOKEN", options.env);
  const transport = createTransport(
    {
      id: SERVICE,
      defaultRoot: PRODUCTION,
      credentials: () => ({ authorization: `Bearer ${token()}` }),
      secrets: () => [token()],
      authenticationHint: KEY_HINT,
    },
    options,
  );

  /** The root may be the host alone, or end in `/odb` as other tools want it. */
  function endpoint(): string {
    const { origin, pathname } = transport.url("");
    return origin + pathname.replace(/(?<=\/)(odb\/)?$/, "odb");
  }

  async function post<Result>(
    json: object,
    { safe = false, anonymous = false, signal }: RawOptions,
    read: (reply: GppReply) => Result,
  ): Promise<Result> {
    if (!anonymous && !token()) {
      throw new ConfigurationError(`${SERVICE} needs a key. ${KEY_HINT}`, { service: SERVICE });
    }
    return transport.send({ path: endpoint(), json, safe, anonymous, signal }, (reply) =>
      read(parseEnvelope(reply.json())),
    );
  }

  return {
    // Not the key: an inspected client must not show it.
    options: { ...options, token: undefined },
    endpoint,
    raw: (query, variables = {}, call = {}) => post({ query, variables }, call, (reply) => reply),
    ask: (operationName, variables, schema, call = {}) =>
      post(
        { query: OPERATIONS[operationName], operationName, variables },
        { safe: true, ...call },
        (reply) => dataOf(reply, schema, call.part),
      ),
  };
}

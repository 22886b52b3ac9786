import {
  type AeonError,
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  isRecord,
  NotFoundError,
  type QueryParameters,
  quote,
  RefusedError,
  type Reply,
  readSetting,
  type Transport,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import type * as z from "zod";

export const SERVICE = "usno";

/** Statuses that tell of a busy server or its gateway, whatever the body says. */
const PASSING = [429, 502, 503, 504];

/** Options of a USNO client. */
export interface UsnoOptions extends ClientOptions {
  /** Up to 8 letters and digits, by which USNO counts its users. Default: `AEON_USNO_ID`. */
  id?: string | undefined;
}

/** Calls one service and reads its reply. */
export type Ask = <Schema extends z.ZodType>(
  path: string,
  query: QueryParameters,
  schema: Schema,
  options: CallOptions | undefined,
) => Promise<z.output<Schema>>;

/** The error that a body reports, under any status. */
function refusalIn(reply: Reply): AeonError | undefined {
  if (PASSING.includes(reply.status) || !reply.text().includes('"error"')) return undefined;
  let body: unknown;
  try {
    body = reply.json();
  } catch {
    return undefined;
  }
  if (!isRecord(body) || !body.error) return undefined;
  const reason = typeof body.error === "string" ? body.error : JSON.stringify(body.error);
  const Refusal = /not visible/i.test(reason) ? NotFoundError : RefusedError;
  return new Refusal(`USNO says: ${reason}`, { service: SERVICE, status: reply.status });
}

function userId({ id, env }: UsnoOptions): string | undefined {
  const given = id ?? readSetting(SERVICE, "ID", env);
  if (given === undefined || /^[a-z\d]{1,8}$/i.test(given)) return given;
  throw new ConfigurationError(`The USNO id ${quote(given)} must be 1 to 8 letters and digits.`, {
    service: SERVICE,
  });
}

export function connect(options: UsnoOptions): { transport: Transport; ask: Ask } {
  const transport = createTransport(
    { id: SERVICE, defaultRoot: "https://aa.usno.navy.mil/api", explain: refusalIn },
    options,
  );
  return {
    transport,
    ask: (path, query, schema, { signal } = {}) =>
      transport.send(
        { path, query: { ...query, ID: userId(options) }, safe: true, signal },
        (reply) => {
          const refusal = refusalIn(reply);
          if (refusal) throw refusal;
          return parseReply(schema, reply.json(), SERVICE);
        },
      ),
  };
}

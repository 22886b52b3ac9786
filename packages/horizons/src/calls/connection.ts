import {
  type CallOptions,
  type ClientOptions,
  createQueue,
  createTransport,
  InputError,
  type Operation,
  type Reply,
  readSetting,
  ServiceError,
} from "@aeon/core";
import { version } from "../../package.json";
import { HorizonsError, SERVICE } from "../facts/errors.ts";
import { parseHorizons } from "../reply/reply.ts";
import type { HorizonsReply } from "../reply/tables.ts";
import type { Parameters } from "../request/bodies.ts";

/** Shared, since JPL counts calls and not clients. */
const inTurn = /* @__PURE__ */ createQueue();

/** Longer URLs are not safe with Horizons. */
const LONGEST_URL = 2000;

/** Options of `horizons()`. */
export interface HorizonsOptions extends ClientOptions {
  /** How JPL can reach you, for the User-Agent, as it asks. Default: `AEON_HORIZONS_CONTACT`. */
  contact?: string | undefined;
}

export type Kind = HorizonsReply["kind"];
export type ReplyOf<Wanted extends Kind> = Extract<HorizonsReply, { kind: Wanted }>;

/** The way to Horizons. */
export interface Connection {
  /** Waits for its turn. */
  send(operation: Operation): Promise<Reply>;
  /** Makes a call whose reply must be of one kind. */
  read<Wanted extends Kind>(kind: Wanted, operation: Operation): Promise<ReplyOf<Wanted>>;
  /** The call of the main API, or of the file API where the URL would be too long. */
  operation(parameters: Parameters, times?: readonly string[], options?: CallOptions): Operation;
}

function parseReply(reply: Reply): HorizonsReply {
  try {
    return parseHorizons(reply.text());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const details = { service: SERVICE, status: reply.status };
    throw new ServiceError(`The reply of Horizons cannot be read. ${error.message}`, details);
  }
}

function asFile(pairs: string[][], times: string[]): FormData {
  const lines = [
    "!$$SOF",
    ...pairs.map((pair) => pair.join("=")),
    ...(times.length > 0 ? ["TLIST=", ...times] : []),
  ];
  const form = new FormData();
  form.set("format", "json");
  form.set("input", new Blob([`${lines.join("\n")}\n`], { type: "text/plain" }), "input.txt");
  return form;
}

export function connect(options: HorizonsOptions): Connection {
  const transport = createTransport(
    { id: SERVICE, defaultRoot: "https://ssd.jpl.nasa.gov/api/" },
    options,
  );

  async function send(operation: Operation): Promise<Reply> {
    const contact = options.contact ?? readSetting(SERVICE, "CONTACT", options.env);
    const agent = `aeon-horizons/${version}${contact ? ` (${contact})` : ""}`;
    const signed = { ...operation, headers: { "user-agent": agent, ...operation.headers } };
    return inTurn(
      transport.url(operation.path).origin,
      () => transport.send(signed),
      operation.signal,
    );
  }

  return {
    send,

    async read<Wanted extends Kind>(kind: Wanted, operation: Operation) {
      const reply = await send(operation);
      const parsed = parseReply(reply);
      if (parsed.kind === kind) return parsed as ReplyOf<Wanted>;
      if (parsed.kind === "object") {
        throw new HorizonsError(`Horizons found ${parsed.name}, but gave no ${kind}.`, parsed.text);
      }
      const message = `Horizons was asked for ${kind}, and gave ${parsed.kind}.`;
      throw new ServiceError(message, { service: SERVICE, status: reply.status });
    },

    operation(parameters, times = [], { signal } = {}) {
      const pairs = Object.entries(parameters)
        .filter(([, value]) => value !== undefined)
        .map(([key, value]) => [key, `'${value}'`]);
      const listed = times.map((time) => `'${time}'`);
      const query = {
        format: "json",
        ...Object.fromEntries(pairs),
        TLIST: listed.join(" ") || undefined,
      };
      return transport.url("horizons.api", query).href.length <= LONGEST_URL
        ? { path: "horizons.api", query, safe: true, signal }
        : { path: "horizons_file.api", body: asFile(pairs, listed), safe: true, signal };
    },
  };
}

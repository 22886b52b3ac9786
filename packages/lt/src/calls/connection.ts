import {
  AuthenticationError,
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  type Environment,
  OutcomeUnknownError,
  quote,
  readSetting,
  ServiceError,
} from "@aeon/core";
import { writeXml, type XmlNode } from "@aeon/core/xml";
import { SERVICE } from "../facts/site.ts";
import { explainFault, parseDocument, type RtmlReply, returnedBy } from "../reply/document.ts";
import { refusalOf } from "../reply/refusal.ts";
import { formatId, type GroupId } from "../request/id.ts";
import type { Heading } from "../request/write.ts";

/** Options of the client. There is no default `apiRoot`: the telescope gives `http://HOST:PORT` with the account. */
export interface LtOptions extends ClientOptions {
  /** The RTML account. Default: `AEON_LT_USERNAME`. */
  username?: string | undefined;
  /** It travels in clear, since the server has only plain HTTP. Default: `AEON_LT_PASSWORD`. */
  password?: string | undefined;
  /** For `status` and `cancel` of a bare uid. Default: `AEON_LT_PROPOSAL`. */
  proposal?: string | undefined;
}

/** Options of a call that sends any document. */
export interface RawOptions extends CallOptions {
  /** Whether sending it twice does no harm. Default false. */
  safe?: boolean | undefined;
}

export interface Connection {
  env: Environment | undefined;
  /** The address that every call goes to. */
  endpoint(): string;
  /** @throws ConfigurationError unless the whole account is set. */
  username(): string;
  ping(options?: CallOptions): Promise<boolean>;
  /** Gives the reply, also if it is a refusal. */
  raw(rtml: string, options?: RawOptions): Promise<RtmlReply>;
  /** Gives only the reply that the mode calls for, about the same group. */
  exchange(
    rtml: string,
    about: GroupId & Pick<Heading, "mode">,
    options?: CallOptions,
  ): Promise<RtmlReply>;
}

const GOOD_REPLIES = { inquiry: "offer", request: "confirm", update: "update", abort: "confirm" };
const HEADERS = { "content-type": "text/xml; charset=utf-8", soapaction: '""' };

function envelope(operation: string, children: XmlNode[]): string {
  const call = {
    name: `n:${operation}`,
    attributes: { "xmlns:n": "http://node_agent2.estar.org/" },
    children,
  };
  return writeXml({
    name: "S:Envelope",
    attributes: { "xmlns:S": "http://schemas.xmlsoap.org/soap/envelope/" },
    children: [{ name: "S:Body", children: [call] }],
  });
}

export function connect(options: LtOptions): Connection {
  const { env } = options;
  const password = (): string | undefined =>
    options.password ?? readSetting(SERVICE, "PASSWORD", env);

  function account(): { Username: string; Password: string } {
    const [Username, Password] = [
      options.username ?? readSetting(SERVICE, "USERNAME", env),
      password(),
    ];
    if (Username && Password) return { Username, Password };
    throw new ConfigurationError(
      `${SERVICE} needs an RTML account. Set AEON_LT_USERNAME and AEON_LT_PASSWORD, or pass username and password.`,
      { service: SERVICE },
    );
  }

  const transport = createTransport(
    { id: SERVICE, credentials: account, secrets: () => [password()], explain: explainFault },
    options,
  );

  /** The root may be the host alone, or as much of the path as other tools want. */
  function endpoint(): string {
    const { origin, pathname } = transport.url("");
    return origin + pathname.replace(/(node_agent2\/(node_agent\/)?)?$/, "node_agent2/node_agent");
  }

  async function call<Result>(
    operation: "ping" | "handle_rtml",
    { rtml, safe = false, signal }: RawOptions & { rtml?: string },
    read: (returned: string) => Result,
  ): Promise<Result> {
    const path = endpoint();
    account();
    const body = envelope(operation, rtml === undefined ? [] : [{ name: "arg0", text: rtml }]);
    try {
      return await transport.send({ path, headers: HEADERS, body, safe, signal }, (reply) =>
        read(returnedBy(operation, reply)),
      );
    } catch (error) {
      // This fault comes as HTTP 500, but before the document is read, so it leaves no doubt.
      const isDenial =
        error instanceof OutcomeUnknownError && error.cause instanceof AuthenticationError;
      throw isDenial ? error.cause : error;
    }
  }

  return {
    env,
    endpoint,
    username: () => account().Username,
    ping: ({ signal } = {}) =>
      call("ping", { safe: true, signal }, (word) => {
        if (/^(ACK|NAK)\b/.test(word)) return word.startsWith("ACK");
        throw new ServiceError(`${SERVICE} answered a ping with ${quote(word)}.`, {
          service: SERVICE,
        });
      }),
    raw: (rtml, { safe, signal } = {}) =>
      call("handle_rtml", { rtml, safe, signal }, parseDocument),
    exchange: (rtml, { mode, ...group }, { signal } = {}) =>
      call("handle_rtml", { rtml, safe: mode !== "request", signal }, (returned) => {
        const reply = parseDocument(returned);
        if (reply.mode === "reject") throw refusalOf(mode, formatId(group), reply);
        if (reply.mode === GOOD_REPLIES[mode] && reply.uid === group.uid) return reply;
        throw new ServiceError(
          `${SERVICE} answered the ${mode} ${group.uid} with ${quote(reply.mode)} for ${quote(reply.uid)}.`,
          { service: SERVICE },
        );
      }),
  };
}

import {
  type AeonError,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  InvalidRequestError,
  type Operation,
  type Reply,
  readSetting,
  settingName,
  type Transport,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import type * as z from "zod";
import { issuesFromTree } from "../reply/error-tree.ts";
import { listAll } from "./list.ts";

/** How to reach a portal. */
export interface PortalOptions extends ClientOptions {
  /** From your profile page, or from `login`. Default: `AEON_<ID>_TOKEN`. */
  token?: string | undefined;
}

/** A service that takes a portal's token: the portal itself, or its science archive. */
export interface OcsService {
  /** The `<ID>` of its `AEON_<ID>_*` settings. */
  id: string;
  /** The facility whose token and root stand in where its own are not set. */
  fallbackId?: string | undefined;
  /** The address to use where no option or setting names one. */
  defaultRoot?: string | undefined;
  /** The setting that overrides the root. Default `API_ROOT`. */
  rootSetting?: string;
}

/** The way to one service of an observatory. */
export interface Connection {
  /** What its calls go through. */
  transport: Transport;
  /** Whether a token is known. */
  hasToken(): boolean;
  /** @throws ConfigurationError if there is no token. An anonymous call can succeed with other data. */
  requireToken(): void;
  /** Signs later calls with this token. */
  useToken(token: string): void;
  /** Makes a call that is safe to repeat, and parses its reply. */
  read<Value>(schema: z.ZodType<Value>, operation: Omit<Operation, "safe">): Promise<Value>;
  /** Yields each item of a paged list once. Every page is asked of this service, with the token. */
  list<Item extends { id: number | string }>(
    schema: z.ZodType<Item>,
    operation: Omit<Operation, "safe">,
  ): AsyncIterable<Item>;
}

/** A 400 with JSON carries the portal's tree of errors. */
function explainRefusal(reply: Reply, service: string): AeonError | undefined {
  const isTree = reply.status === 400 && /^\s*[[{]/.test(reply.text());
  try {
    const issues = isTree ? issuesFromTree(reply.json()) : [];
    return issues.length > 0
      ? new InvalidRequestError(issues, { service, status: 400 })
      : undefined;
  } catch {
    return undefined;
  }
}

/** For authors of an observatory's package: connects to one of its services. */
export function connect(service: OcsService, options: PortalOptions): Connection {
  const { id, fallbackId = id, rootSetting = "API_ROOT" } = service;
  const { env } = options;
  let given = options.token;
  const token = (): string | undefined =>
    given ?? readSetting(id, "TOKEN", env) ?? readSetting(fallbackId, "TOKEN", env);
  const names = [...new Set([id, fallbackId])].map((owner) => settingName(owner, "TOKEN"));
  const hint = `Set ${names.join(" or ")} to the token on your profile page of the portal.`;

  const transport = createTransport(
    {
      id,
      rootSetting,
      get defaultRoot() {
        return readSetting(fallbackId, rootSetting, env) ?? service.defaultRoot;
      },
      headers: { accept: "application/json" },
      credentials: () => (token() ? { authorization: `Token ${token()}` } : undefined),
      secrets: () => [token()],
      get authenticationHint() {
        return `${token() ? "The token is not valid, or may not do this" : "No token was sent"}. ${hint}`;
      },
      explain: (reply) => explainRefusal(reply, id),
    },
    options,
  );
  return {
    transport,
    hasToken: () => Boolean(token()),
    requireToken(): void {
      if (token()) return;
      throw new ConfigurationError(`There is no token for ${id}. ${hint}`, { service: id });
    },
    useToken(fresh): void {
      given = fresh;
    },
    read: (schema, operation) =>
      transport.send({ ...operation, safe: true }, (reply) => parseReply(schema, reply.json(), id)),
    list: (schema, operation) => listAll(transport, schema, operation),
  };
}

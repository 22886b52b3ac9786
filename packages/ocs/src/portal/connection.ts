import {
  type AeonError,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  InvalidRequestError,
  type Reply,
  readSetting,
  settingName,
  type Transport,
} from "@aeon/core";
import { issuesFromTree } from "./error-tree.ts";

/** How to reach a portal. */
export interface PortalOptions extends ClientOptions {
  /** From your profile page, or from `login`. Default: `AEON_<ID>_TOKEN`. */
  token?: string | undefined;
}

/** The way to one portal. */
export interface Connection {
  transport: Transport;
  /** @throws ConfigurationError if there is no token. An anonymous call can succeed with other data. */
  requireToken(): void;
  useToken(token: string): void;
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

export function connect(
  id: string,
  defaultRoot: string | undefined,
  options: PortalOptions,
): Connection {
  let given = options.token;
  const token = (): string | undefined => given ?? readSetting(id, "TOKEN", options.env);
  const hint = `Set ${settingName(id, "TOKEN")} to the token on your profile page of the portal.`;
  return {
    transport: createTransport(
      {
        id,
        defaultRoot,
        headers: { accept: "application/json" },
        credentials: () => (token() ? { authorization: `Token ${token()}` } : undefined),
        secrets: () => [token()],
        authenticationHint: `The token is wrong, or may not do this. ${hint}`,
        explain: (reply) => explainRefusal(reply, id),
      },
      options,
    ),
    requireToken(): void {
      if (!token())
        throw new ConfigurationError(`There is no token for ${id}. ${hint}`, { service: id });
    },
    useToken(fresh): void {
      given = fresh;
    },
  };
}

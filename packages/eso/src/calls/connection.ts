import {
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  InputError,
  type Operation,
  quote,
  type Reply,
  readSetting,
  suggestChoice,
} from "@aeon/core";
import { bearerLogin, type RecoveryOptions } from "@aeon/core/requests";
import type { InstrumentPackage } from "../facts/instrument-package.ts";
import { ROOTS, SERVICE } from "../facts/sites.ts";
import { type Reader, readToken } from "../reply/records.ts";

/** How to reach ESO. */
export interface EsoOptions extends ClientOptions, RecoveryOptions {
  /** Which server. What is put on `demo` is public. Default: `AEON_ESO_ENVIRONMENT`, then `paranal`. */
  environment?: "paranal" | "lasilla" | "demo" | undefined;
  /** Of the ESO User Portal. Default: `AEON_ESO_USERNAME`. */
  username?: string | undefined;
  /** Default: `AEON_ESO_PASSWORD`. */
  password?: string | undefined;
  /** An access token, in place of a login. Default: `AEON_ESO_TOKEN`. */
  token?: string | undefined;
  /** What templates and constraints are checked against, as `fetchPackage` gives them. Default: none. */
  packages?: readonly InstrumentPackage[] | undefined;
}

/** The way to the API. Paths are under `/v1`. */
export interface Connection {
  options: EsoOptions;
  root(): string;
  send<Result>(operation: Operation, read: (reply: Reply) => Result): Promise<Result>;
  get<Value>(path: string, read: Reader<Value>, options?: CallOptions): Promise<Value>;
  /** A call that is never repeated. */
  post<Value>(
    path: string,
    json: unknown,
    read: Reader<Value>,
    options?: CallOptions,
  ): Promise<Value>;
}

const ACCOUNT_HINT =
  "Set AEON_ESO_USERNAME and AEON_ESO_PASSWORD to your account at the ESO User Portal.";

function defaultRoot({ environment, env }: EsoOptions): string {
  const name = environment ?? readSetting(SERVICE, "ENVIRONMENT", env) ?? "paranal";
  const root = Object.entries(ROOTS).find(([key]) => key === name.toLowerCase())?.[1];
  if (root) return root;
  throw new ConfigurationError(
    `ESO has no environment ${quote(name)}. ${suggestChoice(name, Object.keys(ROOTS))}`,
    { service: SERVICE },
  );
}

/** @throws InputError unless it is a whole number. */
export function idOf(id: number | string): number {
  if (/^\d{1,15}$/.test(String(id).trim())) return Number(id);
  throw new InputError(`${quote(id)} is not an id of ESO's, which is a whole number.`, {
    service: SERVICE,
  });
}

export function connect(options: EsoOptions): Connection {
  const { signedIn, ...account } = bearerLogin(
    {
      service: SERVICE,
      accountHint: ACCOUNT_HINT,
      fetchToken(form, { signal }): Promise<string> {
        const login = { path: "login", form, safe: true, anonymous: true, signal };
        return transport.send(login, (reply) => readToken(reply.json()).access_token);
      },
    },
    options,
  );
  const transport = createTransport(
    {
      id: SERVICE,
      get defaultRoot() {
        return defaultRoot(options);
      },
      headers: { accept: "application/json" },
      ...account,
      authenticationHint: ACCOUNT_HINT,
    },
    options,
  );

  async function send<Result>(
    operation: Operation,
    read: (reply: Reply) => Result,
  ): Promise<Result> {
    const call = (): Promise<Result> =>
      transport.send({ ...operation, path: `v1/${operation.path.replace(/^\/+/, "")}` }, read);
    return operation.anonymous ? call() : signedIn(call, operation);
  }

  return {
    options,
    root: () => transport.url("").href,
    send,
    get: (path, read, call) =>
      send({ path, safe: true, signal: call?.signal }, (reply) => read(reply.json())),
    post: (path, json, read, call) =>
      send({ path, method: "POST", json, safe: false, signal: call?.signal }, (reply) =>
        read(reply.json()),
      ),
  };
}

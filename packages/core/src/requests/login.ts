import type { CallOptions } from "../call-options.ts";
import { AuthenticationError, ConfigurationError } from "../errors.ts";
import type { Service } from "../http/types.ts";
import { type ClientOptions, readSetting } from "../settings.ts";

type Secret = "username" | "password" | "token";

/** A service that gives a bearer token for a username and a password. */
export interface LoginPlan {
  /** The id of the service. Its settings are `USERNAME`, `PASSWORD` and `TOKEN`. */
  service: string;
  /** What to say when there is neither a token nor an account. */
  accountHint: string;
  /** Logs in, and gives the token. */
  fetchToken(
    account: { username: string; password: string },
    options: CallOptions,
  ): Promise<string>;
}

/** An account that logs in when it must. Its `credentials` and `secrets` are for the transport. */
export interface BearerLogin extends Required<Pick<Service, "credentials" | "secrets">> {
  /**
   * Makes a call, after a login if there is no token. After a 401 it logs in and calls once more,
   * since a call that was turned away has done nothing.
   */
  signedIn<Result>(call: () => Promise<Result>, options?: CallOptions): Promise<Result>;
}

/** Keeps the token of a client whose options or settings hold a token, an account, or both. */
export function bearerLogin(
  { service, accountHint, fetchToken }: LoginPlan,
  options: ClientOptions & { [Name in Secret]?: string | undefined },
): BearerLogin {
  const setting = (name: Secret): string | undefined =>
    options[name] ?? readSetting(service, name, options.env);
  let issued: string | undefined;
  const token = (): string | undefined => issued ?? setting("token");

  return {
    credentials: () => (token() ? { authorization: `Bearer ${token()}` } : undefined),
    secrets: () => [setting("password"), setting("token"), issued],
    async signedIn(call, { signal } = {}) {
      const [username, password] = [setting("username"), setting("password")];
      if (token()) {
        try {
          return await call();
        } catch (error) {
          const hasRunOut = error instanceof AuthenticationError && error.status === 401;
          if (!hasRunOut || !password) throw error;
        }
      }
      if (!username || !password) throw new ConfigurationError(accountHint, { service });
      issued = await fetchToken({ username, password }, { signal });
      return call();
    },
  };
}

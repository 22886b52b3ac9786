import {
  AuthenticationError,
  type CallOptions,
  createTransport,
  type Operation,
  type Reply,
  type Service,
  type Transport,
} from "@aeon/core";
import { findAccount, type SwiftOptions } from "../options.ts";

/** One client's login to version 2. No other client shares its cookie. */
export interface Session {
  transport: Transport;
  /** As the transport's `send`, after logging in if there is an account. */
  send<Result>(operation: Operation, read: (reply: Reply) => Result): Promise<Result>;
  logout(options?: CallOptions): Promise<void>;
}

/** A browser hides the cookie, and keeps it by itself. */
function cookieIn({ headers }: Reply): string | undefined {
  const values = headers.getSetCookie().map((line) => /^session=([^;]+)/.exec(line)?.[1]);
  return values.findLast(Boolean);
}

export function createSession(service: Service, options: SwiftOptions): Session {
  let login: { cookie: string | undefined } | undefined;
  let turn: Promise<unknown> = Promise.resolve();
  const transport = createTransport(
    {
      ...service,
      credentials: () => (login?.cookie ? { cookie: `session=${login.cookie}` } : undefined),
      secrets: () => [findAccount(options)?.secret, login?.cookie],
    },
    options,
  );

  /** Replaces a login, or its absence. Calls take turns, so that many at once log in once. */
  function renew(stale: typeof login, { signal, anonymous }: Operation): Promise<void> {
    const account = findAccount(options);
    const attempt = async (): Promise<void> => {
      if (!account || anonymous || (login && login !== stale)) return;
      const json = { username: account.username, password: account.secret };
      const reply = await transport.send({
        path: "login",
        json,
        safe: true,
        anonymous: true,
        signal,
      });
      login = { cookie: cookieIn(reply) };
    };
    const renewal = turn.then(attempt, attempt);
    turn = renewal;
    return renewal;
  }

  return {
    transport,

    async send(operation, read) {
      const earlier = login;
      // What cannot be sent again must not run into a session that has expired.
      if (!earlier || !operation.safe) await renew(earlier, operation);
      try {
        return await transport.send(operation, read);
      } catch (error) {
        if (!(error instanceof AuthenticationError && earlier && operation.safe)) throw error;
        await renew(earlier, operation);
        return transport.send(operation, read);
      }
    },

    async logout({ signal } = {}) {
      if (!login) return;
      try {
        await transport.send({ path: "logout", method: "POST", safe: true, accept: [401], signal });
      } finally {
        login = undefined;
      }
    },
  };
}

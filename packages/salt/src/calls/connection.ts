import {
  type CallOptions,
  type ClientOptions,
  createTransport,
  type Operation,
  type Transport,
} from "@aeon/core";
import { bearerLogin, type RecoveryOptions } from "@aeon/core/requests";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "../facts/site.ts";

/** Options of a SALT client. */
export interface SaltOptions extends ClientOptions, Pick<RecoveryOptions, "recoveryMs"> {
  /** Of SALT's Web Manager. Default: `AEON_SALT_USERNAME`. */
  username?: string | undefined;
  /** Default: `AEON_SALT_PASSWORD`. */
  password?: string | undefined;
  /** A token from an earlier login, used until SALT refuses it. Default: `AEON_SALT_TOKEN`. */
  token?: string | undefined;
  /** The proposal code of requests that name none. Default: `AEON_SALT_PROPOSAL`. */
  proposal?: string | undefined;
  /** How long to wait for SALT's verdict on blocks. Default: `AEON_SALT_WAIT_MS`, then 900,000. */
  waitMs?: number | undefined;
}

/** A signed-in way to SALT's API. */
export interface Connection {
  options: SaltOptions;
  transport: Transport;
  /** Logs in if need be, and once more if the token has run out. */
  signedIn<Result>(call: () => Promise<Result>, options?: CallOptions): Promise<Result>;
  /** Makes a signed-in call, and reads its JSON. */
  ask<Schema extends z.ZodType>(operation: Operation, schema: Schema): Promise<z.output<Schema>>;
}

export function connect(options: SaltOptions): Connection {
  const { signedIn, ...account } = bearerLogin(
    {
      service: SERVICE,
      accountHint:
        "SALT needs an account. Set AEON_SALT_USERNAME and AEON_SALT_PASSWORD, or pass username and password.",
      async fetchToken(form, { signal }): Promise<string> {
        const login = { path: "token", form, safe: true, anonymous: true, signal };
        return (await send(login, z.looseObject({ access_token: z.string() }))).access_token;
      },
    },
    options,
  );
  const transport = createTransport(
    {
      id: SERVICE,
      defaultRoot: "https://api.salt.ac.za/",
      ...account,
      authenticationHint:
        "Check AEON_SALT_USERNAME and AEON_SALT_PASSWORD. Only a proposal's principal investigator or contact may change its blocks.",
    },
    options,
  );

  const send = <Schema extends z.ZodType>(operation: Operation, schema: Schema) =>
    transport.send(operation, (reply) => parseReply(schema, reply.json(), SERVICE));

  return {
    options,
    transport,
    signedIn,
    ask: (operation, schema) => signedIn(() => send(operation, schema), operation),
  };
}

import {
  AuthenticationError,
  type CallOptions,
  type Facility,
  type Operation,
  type Reply,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import { parseCatalogue } from "./catalogue/from-reply.ts";
import type { Catalogue } from "./catalogue/instrument.ts";
import type { Observatory } from "./observatory.ts";
import { connect, type PortalOptions } from "./portal/connection.ts";
import { tokenReplySchema } from "./portal/replies.ts";
import { createRequests, type OcsRequests } from "./portal/requests.ts";

/** Options of a facility that runs the Observatory Control System. */
export interface OcsOptions extends PortalOptions {
  /** Instruments to check against, in place of those that Aeon was released with. */
  catalogue?: Catalogue | undefined;
}

/** An observatory that runs the Observatory Control System. */
export interface OcsFacility extends Facility {
  requests: OcsRequests;
  /** The instruments that offline checks go by. */
  catalogue: Catalogue;
  /** Trades a password for a token, which this client then uses. Gives the token, to be kept. */
  login(
    credentials: { username: string; password: string },
    options?: CallOptions,
  ): Promise<string>;
  /** The instruments that the portal schedules today. Needs no token. */
  instruments(options?: CallOptions): Promise<Catalogue>;
  /** Any other call to the portal, with this client's token and manners. */
  raw(operation: Operation): Promise<Reply>;
}

/** Makes the client of any observatory that runs the Observatory Control System. */
export function ocs(observatory: Observatory, options: OcsOptions = {}): OcsFacility {
  const { id, name } = observatory;
  const catalogue = options.catalogue ?? observatory.catalogue;
  const connection = connect(id, observatory.defaultRoot, options);
  const { transport } = connection;
  return {
    id,
    name,
    sites: observatory.sites,
    catalogue,
    requests: createRequests({ ...observatory, catalogue }, connection),

    async login({ username, password }, { signal } = {}) {
      const reply = await transport.send({
        path: "api-token-auth/",
        json: { username, password },
        safe: true,
        anonymous: true,
        accept: [400],
        secrets: [password],
        signal,
      });
      if (reply.status === 400) {
        const message = `${id} does not accept that user name and password.`;
        throw new AuthenticationError(message, { service: id, status: 400 });
      }
      const { token } = parseReply(tokenReplySchema, reply.json(), id);
      connection.useToken(token);
      return token;
    },

    async instruments({ signal } = {}) {
      const reply = await transport.send({
        path: "instruments/",
        safe: true,
        anonymous: true,
        signal,
      });
      return parseCatalogue(reply.json(), new Date());
    },

    raw: (operation) => transport.send(operation),
  };
}

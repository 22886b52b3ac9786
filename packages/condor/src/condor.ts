import {
  type ArchiveCapability,
  AuthenticationError,
  type CallOptions,
  type ClientOptions,
  ConfigurationError,
  createTransport,
  type Facility,
  type Operation,
  paginate,
  pathSegment,
  type Reply,
  readSetting,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import * as z from "zod";
import { SERVICE } from "./facts.ts";
import { type Exposure, exposureSchema, pageSchema } from "./reply.ts";
import { type ExposureQuery, toParameters } from "./request.ts";

/** Options of a Condor client. */
export interface CondorOptions extends ClientOptions {
  /** From `login`. Default: `AEON_CONDOR_TOKEN`. */
  token?: string | undefined;
}

/** The Condor Array Telescope's database of exposures. Its API serves records, not files. */
export interface CondorFacility extends Facility {
  /** Searches the records of exposures. */
  archive: Omit<ArchiveCapability<ExposureQuery, Exposure>, "download">;
  /** Trades a password for a token, which this client then uses. Gives the token, to be kept. */
  login(
    credentials: {
      /** The account's user name. */
      username: string;
      /** The account's password. */
      password: string;
    },
    options?: CallOptions,
  ): Promise<string>;
  /** How many exposures a search would give. */
  count(query?: ExposureQuery, options?: CallOptions): Promise<number>;
  /**
   * One exposure, by a name such as `pi-7.2021-06-01-10:41:27.fits.fz`.
   * @throws NotFoundError
   */
  exposure(filename: string, options?: CallOptions): Promise<Exposure>;
  /** Any other call, with this client's token. */
  raw(operation: Operation): Promise<Reply>;
}

const TOKEN_HINT = "Set AEON_CONDOR_TOKEN to the token that `aeon condor login` gives.";

/**
 * Makes a client of the Condor Array Telescope. It needs an account in the Condor group.
 * @example
 * ```ts
 * import { condor } from "@aeon/condor";
 *
 * const exposures = condor().archive.search({ min_datetime: "2021-06-01", filter: "g'" });
 * for await (const { filename } of exposures) console.log(filename);
 * ```
 */
export function condor(options: CondorOptions = {}): CondorFacility {
  let given = options.token;
  const token = (): string | undefined => given ?? readSetting(SERVICE, "TOKEN", options.env);
  const transport = createTransport(
    {
      id: SERVICE,
      defaultRoot: "https://condorarraytelescope.org/api",
      headers: { accept: "application/json" },
      credentials() {
        if (token()) return { authorization: `token ${token()}` };
        const message = `There is no token for Condor. ${TOKEN_HINT}`;
        throw new ConfigurationError(message, { service: SERVICE });
      },
      secrets: () => [token()],
      authenticationHint: `The token is wrong, or its account is not in the Condor group. ${TOKEN_HINT}`,
    },
    options,
  );

  async function ask<Schema extends z.ZodType>(
    schema: Schema,
    operation: Omit<Operation, "safe">,
  ): Promise<z.output<Schema>> {
    return transport.send({ ...operation, safe: true }, (reply) =>
      parseReply(schema, reply.json(), SERVICE),
    );
  }

  return {
    id: SERVICE,
    name: "Condor Array Telescope",

    archive: {
      async *search(query = {}, { signal } = {}) {
        yield* paginate(
          transport,
          { path: "exposures/", query: toParameters(query), signal },
          (reply) => {
            const { results, next } = parseReply(pageSchema, reply.json(), SERVICE);
            return { items: results, next };
          },
          { rebase: true },
        );
      },
    },

    async login({ username, password }, { signal } = {}) {
      const call = { path: "token-auth/", json: { username, password }, signal };
      const manner = { safe: true, anonymous: true, accept: [400, 401], secrets: [password] };
      given = await transport.send({ ...call, ...manner }, (reply) => {
        const { status } = reply;
        if (status < 400)
          return parseReply(z.object({ token: z.string() }), reply.json(), SERVICE).token;
        const message = "Condor does not accept that user name and password.";
        throw new AuthenticationError(message, { service: SERVICE, status });
      });
      return given;
    },

    async count(query = {}, { signal } = {}) {
      const first = { path: "exposures/", query: { ...toParameters(query), limit: 1 }, signal };
      return (await ask(z.object({ count: z.number() }), first)).count;
    },

    // Colons stay as they are, as in Condor's own example.
    exposure: async (filename, { signal } = {}) =>
      ask(exposureSchema, {
        path: `exposures/${pathSegment(filename).replaceAll("%3A", ":")}`,
        signal,
      }),

    raw: (operation) => transport.send(operation),
  };
}

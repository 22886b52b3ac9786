import {
  type AeonError,
  type ClientOptions,
  createTransport,
  isRecord,
  NotFoundError,
  type Operation,
  RateLimitError,
  type Transport,
} from "@aeon/core";
import { parseReply } from "@aeon/core/schema";
import type * as z from "zod";
import { CalculationError, SERVICE } from "../facts/errors.ts";

/** API roots of the public servers. Each has its own kernel sets, and ESA's may be older. */
export const WGC_SERVERS = {
  naif: "https://wgc2.jpl.nasa.gov:8443/webgeocalc/api",
  esa: "http://spice.esac.esa.int/webgeocalc/api",
  obspm: "https://wgc.obspm.fr/webgeocalc/api",
} as const;

const DEFAULT_POLL_INTERVAL_MS = 1000;
const GONE = /does not correspond to any|already (been dispatched|expired)|No results/i;

/** How to reach a server. */
export interface ConnectionOptions extends ClientOptions {
  /** Pause between looks at a calculation, and the least wait for a busy server. Default 1,000. */
  pollIntervalMs?: number | undefined;
}

/** The way to one server. */
export interface Connection {
  transport: Transport;
  pollIntervalMs: number;
  /** The error that a body reports, if any. WebGeocalc sends its errors with HTTP 200. */
  failureIn(body: unknown): AeonError | undefined;
  /** Makes a call and reads its reply. */
  ask<Schema extends z.ZodType>(schema: Schema, operation: Operation): Promise<z.output<Schema>>;
}

export function connect(options: ConnectionOptions): Connection {
  const { pollIntervalMs = DEFAULT_POLL_INTERVAL_MS } = options;

  function failureIn(body: unknown): AeonError | undefined {
    if (!isRecord(body) || body.status !== "ERROR") return undefined;
    const { error, message, calculationId } = body;
    const told = [isRecord(error) ? error.shortDescription : error, message];
    const reason = told.find((text) => typeof text === "string") ?? "It gave no reason.";
    if (/excessive load/i.test(reason)) {
      const details = { service: SERVICE, retryable: true, retryAfterMs: pollIntervalMs };
      return new RateLimitError(`WebGeocalc is busy: ${reason} Try again later.`, details);
    }
    if (GONE.test(reason)) return new NotFoundError(`WebGeocalc: ${reason}`, { service: SERVICE });
    return new CalculationError(
      reason,
      typeof calculationId === "string" ? calculationId : undefined,
    );
  }

  const transport = createTransport(
    { id: SERVICE, defaultRoot: WGC_SERVERS.naif, headers: { accept: "application/json" } },
    options,
  );
  return {
    transport,
    pollIntervalMs,
    failureIn,
    ask: (schema, operation) =>
      transport.send(operation, (reply) => {
        const body = reply.json();
        const failure = failureIn(body);
        if (failure) throw failure;
        return parseReply(schema, body, SERVICE);
      }),
  };
}

import type { CallOptions, Operation, ProgressOptions, Reply, Transport } from "@aeon/core";
import type { ProtocolVersion } from "../../facts/service.ts";
import type { Fields } from "../../reply/fields.ts";
import type { JobStatus } from "../../reply/status.ts";
import type { WireFields } from "../../request/wire-fields.ts";

/** A query, as each version spells it. */
export interface Question {
  /** Version 2's path. */
  path: string;
  /** Version 1.2's `api_name`. */
  apiName: string;
  both?: WireFields;
  v2?: WireFields;
  v1?: WireFields;
  /** Filters that version 1.2 lacks. It refuses them, since to drop one would change the answer. */
  onlyV2?: WireFields;
  /** Set where the service turns anonymous callers away: what they asked for, in words. */
  needsAccount?: string | undefined;
}

/** A job in the queue of version 1.2. Times are UTC. */
export interface Job extends JobStatus {
  /** When the service took it. */
  received: Date | null;
  /** When work on it began. */
  began: Date | null;
  /** When work on it ended. */
  completed: Date | null;
  /** What the job produced, in the service's own fields and without envelopes. */
  result: {
    /** The service's name for the kind of result. */
    apiName: string;
    /** The fields of the result. */
    data: Record<string, unknown>;
  } | null;
}

/** Options of a look at a job. */
export interface JobOptions extends CallOptions {
  /** Also fetch what the job produced. Default false. */
  fetchResult?: boolean | undefined;
}

/** One version of the service's protocol. */
export interface Protocol {
  version: ProtocolVersion;
  transport: Transport;
  /** Of the account, or `anonymous`. */
  username(): string;
  /** @throws InvalidRequestError if the service rejects the query. */
  ask(question: Question, options?: ProgressOptions): Promise<Fields>;
  /** Sends a TOO request, and waits while it is queued. An unsafe one goes out only once. */
  file(request: WireFields, options: CallOptions & { safe: boolean }): Promise<JobStatus>;
  job(jobNumber: number, options?: JobOptions): Promise<Job>;
  logout(options?: CallOptions): Promise<void>;
  raw(operation: Operation): Promise<Reply>;
}

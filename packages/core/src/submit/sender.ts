import type { CallOptions } from "../call-options.ts";
import type { Submission } from "../facility.ts";
import type { Environment } from "../settings.ts";

/** What a journal keeps of a submission: all but the facility's reply. */
export type Receipt = Omit<Submission, "detail" | "earlier">;

/** A submission that is ready to go. */
export interface PreparedSubmission<Detail = unknown> {
  /** What `find` needs in a later run. It is stored as JSON, so it must hold no secret. */
  trace?: unknown;
  /** A pending submission of the same request, if the facility showed one on the way. */
  twin?: Receipt | undefined;
  /** Sends it, once. Any `AeonError` but `OutcomeUnknownError` must mean that nothing was made. */
  send(): Promise<Submission<Detail>>;
}

/** Options of a look for a submission whose outcome was not seen. */
export interface FindOptions extends CallOptions {
  /** Ids of equal submissions that are known to be other ones. */
  taken: readonly Receipt["id"][];
}

/** How a facility finds a submission whose outcome was not seen. */
export interface Recovery<Detail = unknown> {
  /**
   * Looks once. Gives undefined only where the facility's records show that it is not there.
   * @throws Where it cannot tell, an error that says why.
   */
  find(trace: unknown, options: FindOptions): Promise<Submission<Detail> | undefined>;
  /** How long to keep looking before the outcome is called unknown. */
  recoveryMs: number;
  /** How long the facility may still be at work on a call that was lost. */
  settleMs: number;
}

/** One request's way to a facility, for {@link submitOnce}. */
export interface Sender<Detail = unknown> {
  /** The facility's id. */
  service: string;
  /** The API root. Equal requests to different roots have nothing to do with each other. */
  root(): string;
  /** The client's `env`, in which `AEON_STATE_DIR` is looked up. */
  env?: Environment | undefined;
  /** The request as its user wrote it, with `now` and offsets not yet resolved. */
  body: unknown;
  /** Checks the request and gets it ready. It must make nothing at the facility. */
  prepare(): PreparedSubmission<Detail> | Promise<PreparedSubmission<Detail>>;
  /** Gives a known submission as it stands now. */
  recall(receipt: Receipt): Promise<Submission<Detail>>;
  /** Absent where the facility cannot be asked whether a submission arrived. */
  recovery?: Recovery<Detail> | undefined;
  /** A sentence on how a person can see whether it arrived. */
  howToLook: string;
}

import type { CallOptions } from "../call-options.ts";
import type { Submission } from "../facility.ts";
import type { Environment } from "../settings.ts";
import type { RecoveryTimes } from "./recovery-times.ts";

/** What a journal keeps of a submission: all but the facility's reply. */
export type Receipt = Omit<Submission, "detail" | "earlier" | "note">;

/** A submission's entry in the journal, for one that notes how far it has come. */
export interface Notebook {
  /** False where there is no journal, so that no later run can go on. */
  isKept: boolean;
  /** Replaces the entry's trace. */
  save(trace: unknown): Promise<void>;
}

/** A submission that is ready to go. */
export interface PreparedSubmission<Detail = unknown> {
  /** What `find` needs in a later run. It is stored as JSON, so it must hold no secret. */
  trace?: unknown;
  /** A pending submission of the same request, if the facility showed one on the way. */
  twin?: Receipt | undefined;
  /** Sends it, once. Any `AeonError` but `OutcomeUnknownError` must mean that nothing was made. */
  send(notebook: Notebook): Promise<Submission<Detail>>;
}

/** Options of a look for a submission whose outcome was not seen. */
export interface FindOptions extends CallOptions {
  /** Ids of equal submissions that are known to be other ones. */
  taken: readonly Receipt["id"][];
}

/** How a facility finds a submission whose outcome was not seen. */
export interface Recovery<Detail = unknown> extends RecoveryTimes {
  /**
   * Looks once. Gives undefined only where the facility's records show that it is not there.
   * @throws Where it cannot tell, an error that says why.
   */
  find(trace: unknown, options: FindOptions): Promise<Submission<Detail> | undefined>;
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
  /**
   * In place of `recovery`, for a request that takes several calls: finishes what an earlier run
   * began. Gives undefined if nothing of it is left, so that it is sent afresh. `inSteps` makes one.
   */
  resume?(trace: unknown, notebook: Notebook): Promise<Submission<Detail> | undefined>;
  /** A sentence on how a person can see whether it arrived. */
  howToLook: string;
}

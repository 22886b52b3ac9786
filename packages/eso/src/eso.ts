import {
  type CallOptions,
  type CheckOptions,
  type Facility,
  type Operation,
  type Reply,
  type Request,
  type RequestsCapability,
  type Site,
  type Submission,
  type WatchOptions,
  watchStatus,
} from "@aeon/core";
import { type AnnounceOptions, notify, type Trigger, trigger } from "./calls/announce.ts";
import {
  cancel,
  deleteFolder,
  findRun,
  getBlock,
  getFolder,
  listItems,
  listRuns,
} from "./calls/browse.ts";
import { connect, type EsoOptions } from "./calls/connection.ts";
import { fetchReplies, type PackageOptions } from "./calls/instrument-package.ts";
import { submit, VALIDATION_NOTICE, validate } from "./calls/submit.ts";
import { checkRequest, requestFigure } from "./check/check.ts";
import type { InstrumentPackage } from "./facts/instrument-package.ts";
import { SERVICE, SITES } from "./facts/sites.ts";
import { readPackage } from "./reply/instrument-package.ts";
import type { EsoBlock, EsoItem, EsoRun } from "./reply/records.ts";
import { submissionOf } from "./reply/submission.ts";
import { readRequest } from "./request/build.ts";
import type { EsoRequest } from "./request/types.ts";

/** Making OBs. `submit` certifies one, `status` reads it, and `cancel` deletes it. */
export interface EsoRequests extends RequestsCapability<EsoRequest, EsoBlock> {
  figure: NonNullable<RequestsCapability["figure"]>;
  read(body: EsoRequest, options?: CheckOptions): Request<EsoRequest>;
  /** Yields an OB now and at each change of its status, until that is final. */
  watch(id: number | string, options?: WatchOptions): AsyncGenerator<Submission<EsoBlock>>;
}

/** ESO's Phase 2, at Paranal or La Silla. */
export interface EsoFacility extends Facility {
  sites: readonly Site[];
  requests: EsoRequests;
  /** Lists your runs. */
  runs(options?: CallOptions): Promise<EsoRun[]>;
  /** Reads a run, by its `progId` or `runId`. */
  run(id: number | string, options?: CallOptions): Promise<EsoRun>;
  /** Lists what a folder holds. The top folder of a run is its `containerId`. */
  items(containerId: number | string, options?: CallOptions): Promise<EsoItem[]>;
  /** Reads a folder. */
  folder(containerId: number | string, options?: CallOptions): Promise<EsoItem>;
  /** Deletes an empty folder. */
  deleteFolder(containerId: number | string, options?: CallOptions): Promise<void>;
  /** Fetches an instrument's templates and constraints, with a call for each template and no login. */
  fetchPackage(instrument: string, options?: PackageOptions): Promise<InstrumentPackage>;
  /**
   * Sends a whole run to ESO for review. That reaches people, and has no undo.
   * @throws OutcomeUnknownError
   */
  notify(run: number | string, options?: AnnounceOptions): Promise<Submission>;
  /**
   * Triggers a folder of certified OBs as a target of opportunity. That reaches people, and has no undo.
   * @throws OutcomeUnknownError
   */
  trigger(
    folderId: number | string,
    trigger: Trigger,
    options?: AnnounceOptions,
  ): Promise<Submission>;
  /** Makes any call under `/v1`, logged in. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of ESO's Phase 2. Checking a request needs no settings.
 * @example
 * ```ts
 * import { eso, starterRequest } from "@aeon/eso";
 *
 * const { requests } = eso();
 * const request = starterRequest("fors2", { proposal: "116.28N5.001" });
 * console.log(requests.check(request).valid); // true
 * console.log((await requests.submit(request)).state); // D
 * ```
 */
export function eso(options: EsoOptions = {}): EsoFacility {
  const connection = connect(options);
  const requests: EsoRequests = {
    check: (body, call) => checkRequest(body, options.packages ?? [], call),
    figure: requestFigure,
    read: (body, { now = new Date() } = {}) => readRequest(body, now),
    validate: (body, call) => validate(connection, body, call),
    validationNotice: VALIDATION_NOTICE,
    submit: (body, call) => submit(connection, body, call),
    keepsJournal: true,
    status: async (id, call) => submissionOf(await getBlock(connection, id, call)),
    cancel: (id, call) => cancel(connection, id, call),
    watch: (id, call) => watchStatus(requests, id, call),
  };
  return {
    id: SERVICE,
    name: "European Southern Observatory",
    sites: SITES,
    requests,
    runs: (call) => listRuns(connection, call),
    run: (id, call) => findRun(connection, id, call),
    items: (id, call) => listItems(connection, id, call),
    folder: (id, call) => getFolder(connection, id, call),
    deleteFolder: (id, call) => deleteFolder(connection, id, call),
    fetchPackage: async (name, call) => readPackage(await fetchReplies(connection, name, call)),
    notify: (run, call) => notify(connection, run, call),
    trigger: (id, details, call) => trigger(connection, id, details, call),
    raw: (operation) => connection.send(operation, (reply) => reply),
  };
}

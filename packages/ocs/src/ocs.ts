import type { CallOptions, Facility, Operation, Reply } from "@aeon/core";
import { type AccountCalls, accountCalls } from "./calls/accounts.ts";
import { connect, type OcsService, type PortalOptions } from "./calls/connection.ts";
import { createDrafting, type Drafting } from "./calls/drafting.ts";
import { fetchCatalogue } from "./calls/instruments.ts";
import { type NetworkCalls, networkCalls } from "./calls/network.ts";
import { type PlanningCalls, planningCalls } from "./calls/planning.ts";
import { type RecordCalls, recordCalls } from "./calls/records.ts";
import { createRequests, type OcsRequests } from "./calls/requests.ts";
import type { RecoveryOptions } from "./calls/submit-once.ts";
import { createExpansions, type Expansions } from "./check/expand/index.ts";
import type { Observatory } from "./check/observatory.ts";
import type { Catalogue } from "./facts/instrument.ts";

/** Options of a facility that runs the Observatory Control System. */
export interface OcsOptions extends PortalOptions, RecoveryOptions {
  /** Instruments to check against, in place of those that Aeon was released with. */
  catalogue?: Catalogue | undefined;
}

/** An observatory that runs the Observatory Control System. */
export interface OcsFacility
  extends Facility,
    AccountCalls,
    RecordCalls,
    PlanningCalls,
    NetworkCalls {
  /** Checks, submits and follows request groups. */
  requests: OcsRequests;
  /** Cadences, dithers and mosaics, written out offline. */
  expand: Expansions;
  /** The instruments that offline checks go by. */
  catalogue: Catalogue;
  /** The instruments that the portal schedules today. Needs no token. */
  instruments(options?: CallOptions): Promise<Catalogue>;
  /** Any other call to the portal, with this client's token and manners. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes the client of any observatory that runs the Observatory Control System.
 * @example
 * ```ts
 * import { ocs } from "@aeon/ocs";
 *
 * // The portal's address and your token are AEON_OCS_API_ROOT and AEON_OCS_TOKEN.
 * const observatory = { id: "ocs", name: "Our observatory", catalogue: { date: "", instruments: {} } };
 * const catalogue = await ocs(observatory).instruments();
 * console.log(Object.keys(catalogue.instruments));
 * ```
 */
export function ocs(
  observatory: Observatory & OcsService,
  options: OcsOptions = {},
): OcsFacility & Drafting {
  const { id, name, sites } = observatory;
  const catalogue = options.catalogue ?? observatory.catalogue;
  const connection = connect(observatory, options);
  const { transport } = connection;
  return {
    id,
    name,
    sites,
    catalogue,
    requests: createRequests({ ...observatory, catalogue }, connection, options),
    expand: createExpansions({ ...observatory, catalogue }),
    ...createDrafting({ ...observatory, catalogue }, connection),
    ...accountCalls(connection),
    ...recordCalls(connection),
    ...planningCalls(connection),
    ...networkCalls(connection),
    instruments: (callOptions) => fetchCatalogue(connection, callOptions),
    raw: (operation) => transport.send(operation),
  };
}

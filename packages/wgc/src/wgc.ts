import type { Facility, Operation, Reply, StatesCapability } from "@aeon/core";
import { createCalculations, type WgcCalculations } from "./calls/calculations.ts";
import { createCatalogue, type WgcCatalogue } from "./calls/catalogue.ts";
import { type ConnectionOptions, connect } from "./calls/connection.ts";
import { createStates } from "./calls/states.ts";
import { SERVICE } from "./facts/errors.ts";
import type { Kernels } from "./request/kernels.ts";

/** Options of a WebGeocalc client. The default server is NAIF's; `WGC_SERVERS` has the others. */
export interface WgcOptions extends ConnectionOptions {
  /** What `states` loads. Default: the set named `Solar System Kernels`. */
  kernels?: Kernels | undefined;
}

/** SPICE calculations on a WebGeocalc server. */
export interface WgcFacility extends Facility, WgcCalculations, WgcCatalogue {
  /** Takes the name or id of any frame that the server's kernels know. */
  states: StatesCapability<string | number>;
  /** Any other call. The reply comes as it is, so an error under HTTP 200 is not thrown. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of WebGeocalc. It needs no key.
 * @example
 * ```ts
 * import { wgc } from "@aeon/wgc";
 *
 * const closeMoons = await wgc().findWindows({
 *   calculationType: "GF_DISTANCE_SEARCH",
 *   kernels: "Solar System Kernels",
 *   intervals: [{ startTime: "2030-01-01", endTime: "2030-04-01" }],
 *   timeStep: 1,
 *   timeStepUnits: "DAYS",
 *   target: "MOON",
 *   observer: "EARTH",
 *   condition: { relationalCondition: "<", referenceValue: 370_000 },
 * });
 * console.log(closeMoons);
 * ```
 */
export function wgc(options: WgcOptions = {}): WgcFacility {
  const connection = connect(options);
  const catalogue = createCatalogue(connection);
  const calculations = createCalculations(connection, catalogue);
  return {
    id: SERVICE,
    name: "WebGeocalc",
    ...catalogue,
    ...calculations,
    states: createStates(calculations, options.kernels ?? "Solar System Kernels"),
    raw: (operation) => connection.transport.send(operation),
  };
}

import {
  type CallOptions,
  type Facility,
  type Operation,
  type OrbitalTarget,
  type ProgressOptions,
  type Reply,
  type StatesCapability,
  type TargetsCapability,
  type TimeInput,
  toJd,
} from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import type * as z from "zod";
import { connect, type HorizonsOptions, type Kind, type ReplyOf } from "./calls/connection.ts";
import { fetchTable } from "./calls/ephemeris.ts";
import { tableOfBody } from "./calls/find.ts";
import type { Lookup } from "./calls/naif.ts";
import { createStates } from "./calls/states.ts";
import { SERVICE } from "./facts/errors.ts";
import { isAlsoMoon } from "./facts/namesakes.ts";
import type { OutputUnits, VectorParts } from "./facts/table-settings.ts";
import { checked } from "./reply/confirm.ts";
import { elementsToTarget } from "./reply/orbit.ts";
import type {
  ApproachRow,
  ElementsRow,
  HorizonsTable,
  LookupMatch,
  ObjectData,
  ObserverRow,
  SpkFile,
  VectorRow,
} from "./reply/tables.ts";
import { fit } from "./request/identity/fit.ts";
import { prepare } from "./request/prepare.ts";
import type { QuantityList } from "./request/quantities.ts";
import {
  type ApproachesQuery,
  approachesSchema,
  type ElementsQuery,
  type LookupQuery,
  lookupSchema,
  type ObserverQuery,
  objectSchema,
  type SpkQuery,
  spkSchema,
  type VectorsQuery,
} from "./request/schemas.ts";

/**
 * JPL's Horizons. Calls go out one at a time, as JPL asks. A refusal is a `HorizonsError`, an
 * `AmbiguousNameError`, an `OutOfRangeError` or a `NoMatchError`.
 */
export interface HorizonsFacility extends Facility {
  /** As `orbit`, with today's elements. */
  targets: TargetsCapability;
  /** States at UTC times, by NAIF id or name. `LT` is converged, as `CN` is. */
  states: StatesCapability;
  /** Positions and velocities. Times are TDB unless `TIME_TYPE` says UT. */
  vectors<
    Units extends OutputUnits = "KM-S",
    Scale extends "TDB" | "UT" = "TDB",
    Parts extends VectorParts = 3,
  >(
    query: VectorsQuery & { OUT_UNITS?: Units; TIME_TYPE?: Scale; VEC_TABLE?: Parts },
    options?: ProgressOptions,
  ): Promise<HorizonsTable<"vectors", VectorRow<Units, Scale, Parts>>>;
  /** Osculating elements. Times are TDB. */
  elements<Units extends OutputUnits = "KM-S">(
    query: ElementsQuery & { OUT_UNITS?: Units },
    options?: ProgressOptions,
  ): Promise<HorizonsTable<"elements", ElementsRow<Units>>>;
  /** What an observer sees. A listed time that a cut-off excludes has no row. */
  observer<Scale extends "UT" | "TT" = "UT">(
    query: ObserverQuery<QuantityList> & { TIME_TYPE?: Scale },
    options?: ProgressOptions,
  ): Promise<HorizonsTable<"observer", ObserverRow<Scale>>>;
  /** A small body's close approaches to planets and large asteroids. */
  approaches(
    query: ApproachesQuery,
    options?: CallOptions,
  ): Promise<HorizonsTable<"approaches", ApproachRow>>;
  /** A binary ephemeris of a small body. */
  spk(query: SpkQuery, options?: CallOptions): Promise<SpkFile>;
  /** What Horizons knows about the body that a `COMMAND` picks. */
  object(command: string | number, options?: CallOptions): Promise<ObjectData>;
  /** The bodies that have a name, a designation or an id. */
  lookup(query: LookupQuery, options?: CallOptions): Promise<LookupMatch[]>;
  /**
   * An asteroid, a comet or a planet as a target. A bare number is a minor planet's.
   * A reply about any other body is a `NoMatchError`.
   * @param options - `epoch` is when the elements osculate, in TDB. Default: the start of today.
   */
  orbit(
    name: string,
    options?: CallOptions & {
      /** When the elements should osculate. */
      epoch?: TimeInput | undefined;
    },
  ): Promise<OrbitalTarget>;
  /** Any other call, in its turn and with the User-Agent. `parseHorizons` reads the reply. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of JPL's Horizons. It needs no key.
 * @example
 * ```ts
 * import { horizons } from "@aeon/horizons";
 *
 * const { states } = horizons({ contact: "you@example.org" });
 * const [mars] = await states.get({ target: "Mars", observer: "Sun", times: ["2026-03-21"] });
 * console.log(mars?.positionKm);
 * ```
 */
export function horizons(options: HorizonsOptions = {}): HorizonsFacility {
  const connection = connect(options);

  const caller =
    <Wanted extends Kind>(kind: Wanted, schema: z.ZodObject, fixed: Record<string, string>) =>
    async (query: unknown, call?: CallOptions): Promise<ReplyOf<Wanted>> => {
      const parameters = { ...prepare(schema, query).parameters, ...fixed };
      return connection.read(kind, connection.operation(parameters, [], call));
    };
  const object = caller("object", objectSchema, { OBJ_DATA: "YES", MAKE_EPHEM: "NO" });

  const lookup: Lookup = async (given, { signal } = {}) => {
    const query = { ...parseInput(lookupSchema, given, SERVICE), format: "json" };
    const operation = { path: "horizons_lookup.api", query, safe: true, signal };
    return (await connection.read("lookup", operation)).matches;
  };

  const facility: HorizonsFacility = {
    id: SERVICE,
    name: "JPL Horizons",
    targets: {
      async resolve(name, call) {
        const target = await facility.orbit(name, call);
        if (isAlsoMoon(name)) {
          call?.onWarning?.(
            `${name} is also a planet's moon, but this is the asteroid ${target.name}. To plan for the moon, name its planet.`,
          );
        }
        return target;
      },
      fit,
    },
    states: createStates(connection, lookup),
    vectors: (query, call) => checked(query, fetchTable(connection, "vectors", query, call)),
    elements: (query, call) => checked(query, fetchTable(connection, "elements", query, call)),
    observer: (query, call) => checked(query, fetchTable(connection, "observer", query, call)),
    approaches: caller("approaches", approachesSchema, { EPHEM_TYPE: "APPROACH" }),
    spk: caller("spk", spkSchema, { EPHEM_TYPE: "SPK" }),
    object: (COMMAND, call) => object({ COMMAND }, call),
    lookup,

    async orbit(name, { epoch, signal } = {}) {
      const today = { jd: Math.round(toJd(new Date())) - 0.5 };
      const query = { CENTER: "500@10", REF_PLANE: "ECLIPTIC", OUT_UNITS: "AU-D" } as const;
      const TLIST = [epoch ?? today];
      const fetch = (COMMAND: string): Promise<HorizonsTable<"elements", ElementsRow<"AU-D">>> =>
        facility.elements({ ...query, COMMAND, TLIST }, { signal });
      return elementsToTarget(await tableOfBody(name, fetch, lookup, { signal }));
    },

    raw: connection.send,
  };
  return facility;
}

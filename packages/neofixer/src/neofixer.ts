import {
  type CallOptions,
  type Facility,
  InputError,
  NotFoundError,
  type Operation,
  type ProgressOptions,
  type QueryParameters,
  quote,
  type Reply,
  type TargetsCapability,
} from "@aeon/core";
import { parseInput } from "@aeon/core/schema";
import * as z from "zod";
import { connect, type NeofixerOptions } from "./calls/connection.ts";
import { fetchOrbits } from "./calls/orbits.ts";
import { sendReport } from "./calls/report.ts";
import { SERVICE } from "./facts/service.ts";
import type { Observations } from "./reply/astrometry/observation.ts";
import { type EphemerisEntry, readEphemeris } from "./reply/ephem.ts";
import { ofBody, orbitsOfBodies, underCurrentId } from "./reply/identity.ts";
import { type LinkResult, parseLink, readLinked } from "./reply/link.ts";
import { parseObs80 } from "./reply/obs80/parse.ts";
import { type Orbit, orbitToTarget, readOrbits } from "./reply/orbit.ts";
import { isJson, resultOf, textOf } from "./reply/rpc.ts";
import { type ListedTarget, readTargets } from "./reply/targets.ts";
import { parseUncertainty, type UncertaintyMap } from "./reply/uncert.ts";
import { type EphemQuery, ephemQuerySchema } from "./request/ephem.ts";
import { objectField, siteField } from "./request/fields.ts";
import { fit } from "./request/fit.ts";
import type { OrbitQuery } from "./request/orbit.ts";
import type { StatusReport } from "./request/report.ts";
import { type TargetQuery, targetQuerySchema } from "./request/target-query.ts";
import { type UncertQuery, uncertQuerySchema } from "./request/uncert.ts";

/** NEOfixer, which ranks the near-Earth objects that need follow-up. Any form of designation will do. */
export interface NeofixerFacility extends Facility {
  /** An object's orbit as a target. */
  targets: TargetsCapability;
  /** A site's targets, best first, by filters or by a pasted "API Link". */
  targetList(query: TargetQuery | string, options?: CallOptions): Promise<ListedTarget[]>;
  /** @throws NotFoundError */
  orbit(object: string | number, options?: CallOptions): Promise<Orbit>;
  /** The orbits of several objects or of a site's list, in NEOfixer's order. */
  orbits(query: OrbitQuery, options?: ProgressOptions): Promise<Orbit[]>;
  /** An object's ephemeris for a site. */
  ephem(query: EphemQuery, options?: CallOptions): Promise<EphemerisEntry[]>;
  /** The same as Find_Orb's table for people. */
  ephemText(query: EphemQuery, options?: CallOptions): Promise<string>;
  /** An object's astrometry. */
  obs(object: string | number, options?: CallOptions): Promise<Observations>;
  /** Where on the sky an object may be. */
  uncert(query: UncertQuery, options?: CallOptions): Promise<UncertaintyMap>;
  /** When an ephemeris or a map was last computed, as NEOfixer puts it. Its form is undocumented. */
  updated(
    method: "ephem" | "uncert",
    query: {
      /** The MPC's code of the observatory, such as `W85`. */
      site: string;
      /** A designation in any form. */
      object: string | number;
    },
    options?: CallOptions,
  ): Promise<unknown>;
  /**
   * Tells other observers what a site is doing. It is sent once and never again.
   * @throws AuthenticationError, OutcomeUnknownError
   */
  report(report: StatusReport, options?: CallOptions): Promise<void>;
  /** Makes the call of any pasted "API Link", at this client's API root. */
  follow(link: string, options?: CallOptions): Promise<LinkResult>;
  /** Any other call, with this client's manners. */
  raw(operation: Operation): Promise<Reply>;
}

const objectSchema = z.strictObject({ object: objectField });
const placeSchema = objectSchema.extend({ site: siteField });

/**
 * Makes a client of NEOfixer. Only `report` needs a key.
 * @example
 * ```ts
 * import { neofixer } from "@aeon/neofixer";
 *
 * const [best] = await neofixer().targetList({ site: "W85", num: 1 });
 * console.log(best?.name, best?.score);
 * ```
 */
export function neofixer(options: NeofixerOptions = {}): NeofixerFacility {
  const connection = connect(options);
  const { get } = connection;

  async function orbit(object: string | number, call?: CallOptions): Promise<Orbit> {
    const { object: id } = parseInput(objectSchema, { object }, SERVICE);
    const [found] = await orbitsOfBodies([id], async ([sent]) =>
      readOrbits(await get("orbit", { object: sent }, call), object),
    );
    if (found) return found;
    throw new NotFoundError(`NEOfixer has no orbit of ${quote(object)}.`, { service: SERVICE });
  }

  /** Calls a method about one object. @param read - Gets the reply, and the id that was sent. */
  const about = <Result>(
    method: string,
    fields: QueryParameters & { object: string },
    call: CallOptions | undefined,
    read: (reply: Reply, id: string) => Result,
  ): Promise<Result> =>
    underCurrentId(
      fields.object,
      async (object) => read(await get(method, { ...fields, object }, call), object),
      async (id) => (await orbit(id, call)).packed,
    );

  return {
    id: SERVICE,
    name: "NEOfixer",
    targets: { resolve: async (name, call) => orbitToTarget(await orbit(name, call)), fit },
    orbit,
    orbits: (query, call) => fetchOrbits(connection, query, call),

    async targetList(query, call) {
      if (typeof query !== "string") {
        return readTargets(
          await get("targets", parseInput(targetQuerySchema, query, SERVICE), call),
        );
      }
      const link = parseLink(query);
      if (link.method === "targets") return readTargets(await get("targets", link.query, call));
      throw new InputError(`That link is to ${link.method}, not to a target list. Follow it.`, {
        service: SERVICE,
      });
    },

    async ephem(query, call) {
      const fields = parseInput(ephemQuerySchema, query, SERVICE);
      return about("ephem", { ...fields, format: "json" }, call, (reply) =>
        readEphemeris(reply, query.object),
      );
    },

    async ephemText(query, call) {
      const fields = parseInput(ephemQuerySchema, query, SERVICE);
      return about("ephem", { ...fields, format: "text" }, call, (reply) =>
        textOf(reply, query.object),
      );
    },

    async obs(object, call) {
      const fields = parseInput(objectSchema, { object }, SERVICE);
      return about("obs", fields, call, (reply, id) =>
        ofBody(id, parseObs80(textOf(reply, object))),
      );
    },

    async uncert(query, call) {
      const fields = parseInput(uncertQuerySchema, query, SERVICE);
      return about("uncert", fields, call, (reply) =>
        parseUncertainty(textOf(reply, query.object)),
      );
    },

    async updated(method, query, call) {
      const fields = parseInput(placeSchema, query, SERVICE);
      const reply = await get(method, { ...fields, updated: true }, call);
      return isJson(reply) ? resultOf(reply, query.object) : textOf(reply).trim();
    },

    report: (report, call) => sendReport(connection, report, call),

    async follow(pasted, call) {
      const link = parseLink(pasted);
      return readLinked(link, await get(link.method, link.query, call));
    },

    raw: (operation) => connection.transport.send(operation),
  };
}

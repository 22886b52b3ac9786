import {
  type CallOptions,
  type Facility,
  type NameFit,
  NotFoundError,
  type Operation,
  quote,
  RefusedError,
  type Reply,
  ServiceError,
} from "@aeon/core";
import { connect, type TnsOptions } from "./calls.ts";
import { SERVICE } from "./facts.ts";
import {
  readMatches,
  readTransient,
  type Transient,
  type TransientMatch,
  type TransientTarget,
} from "./reply.ts";
import { checkedName, fit, objnameOf, searchData, type TransientQuery } from "./request.ts";

/** What to fetch beside an object's main fields. Both come in its `record`. */
export interface TransientOptions extends CallOptions {
  /** Its reported photometry. Default false. */
  photometry?: boolean | undefined;
  /** The list of its spectra. Default false. */
  spectra?: boolean | undefined;
}

/** The IAU's Transient Name Server. Calls go out one at a time, and wait when the quota is spent. */
export interface TnsFacility extends Facility {
  /** Transients by name. */
  targets: {
    /** The `target` of {@link TnsFacility.object}. */
    resolve(name: string, options?: CallOptions): Promise<TransientTarget>;
    /** Only the IAU's and the surveys' names of transients fit. */
    fit(name: string): NameFit;
  };
  /**
   * One transient, by the IAU's name (`SN 2023ixf`, `2023ixf`) or a survey's (`ZTF23aaklqou`).
   * @throws NotFoundError
   */
  object(name: string, options?: TransientOptions): Promise<Transient>;
  /** The transients in a cone, with a name, or made public since a time. */
  search(query: TransientQuery, options?: CallOptions): Promise<TransientMatch[]>;
  /** Any other call, as this bot. A `form` gets the `api_key`. */
  raw(operation: Operation): Promise<Reply>;
}

const notFound = (name: string): NotFoundError =>
  new NotFoundError(`TNS has no object ${quote(name)}.`, { service: SERVICE });

/**
 * Makes a client of the Transient Name Server. It only reads, and needs a bot's key, id and name.
 * @example
 * ```ts
 * import { tns } from "@aeon/tns";
 *
 * const { target, discoveryTime } = await tns().object("SN 2023ixf");
 * console.log(target.raDeg, target.decDeg, discoveryTime);
 * ```
 */
export function tns(options: TnsOptions = {}): TnsFacility {
  const { get, raw } = connect(options);

  const search: TnsFacility["search"] = async (query, call) =>
    readMatches(await get("search", searchData(query), call));

  async function bySurveyName(name: string, call: CallOptions): Promise<string> {
    const matches = await search({ internal_name: name }, call);
    const [match, other] = matches;
    if (!match) throw notFound(name);
    if (!other) return match.objname;
    const names = matches.slice(0, 10).map((one) => one.name);
    const message = `TNS has several objects called ${quote(name)}. Choose from: ${names.join(", ")}.`;
    throw new RefusedError(message, { service: SERVICE });
  }

  const object: TnsFacility["object"] = async (given, call = {}) => {
    const name = checkedName(given);
    const objname = objnameOf(name) ?? (await bySurveyName(name, call));
    const extras = { photometry: call.photometry ? 1 : 0, spectra: call.spectra ? 1 : 0 };
    const found = readTransient(await get("object", { objname, ...extras }, call));
    if (!found) throw notFound(name);
    if (found.objname.toLowerCase() === objname.toLowerCase()) return found;
    const message = `tns was asked for ${objname}, but answered with ${quote(found.objname)}.`;
    throw new ServiceError(message, { service: SERVICE });
  };

  return {
    id: SERVICE,
    name: "Transient Name Server",
    targets: { resolve: async (name, call) => (await object(name, call)).target, fit },
    object,
    search,
    raw,
  };
}

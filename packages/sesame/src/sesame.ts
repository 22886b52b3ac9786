import {
  type ClientOptions,
  type Facility,
  type NameFit,
  NotFoundError,
  type Operation,
  quote,
  type Reply,
  type ResolveOptions,
  ServiceError,
} from "@aeon/core";
import { connect } from "./calls.ts";
import { DATABASES, SERVICE, type SesameDatabase } from "./facts.ts";
import { type Answer, readAnswer, type SesameTarget } from "./reply.ts";
import { checkedName, fit, pathFor } from "./request.ts";

/** Options of a Sesame client. With an `apiRoot`, no mirror is tried. */
export interface SesameOptions extends ClientOptions {
  /** Which databases to ask, in order. Default: SIMBAD, NED, VizieR. */
  databases?: readonly [SesameDatabase, ...SesameDatabase[]] | undefined;
}

/** The CDS's name resolver. Calls go out one at a time, and at most five a second. */
export interface SesameFacility extends Facility {
  /** Objects outside the Solar System, by name. */
  targets: {
    /**
     * The position at epoch 2000, with motion, parallax and magnitudes where they are known.
     * @throws NotFoundError if no database knows the name, and ServiceError in an outage.
     */
    resolve(name: string, options?: ResolveOptions): Promise<SesameTarget>;
    /** Any name is possible but an asteroid's or a comet's designation. */
    fit(name: string): NameFit;
  };
  /** Any other call, in its turn and with the mirror. */
  raw(operation: Operation): Promise<Reply>;
}

/**
 * Makes a client of Sesame, which looks names up in SIMBAD, NED and VizieR. It needs no account.
 * @example
 * ```ts
 * import { sesame } from "@aeon/sesame";
 *
 * const star = await sesame().targets.resolve("Barnard's star", { onWarning: console.warn });
 * console.log(star.raDeg, star.decDeg, star.parallaxMas);
 * ```
 */
export function sesame(options: SesameOptions = {}): SesameFacility {
  const { databases = DATABASES } = options;
  const send = connect(options);

  async function resolve(given: string, { signal, onWarning }: ResolveOptions = {}) {
    const name = checkedName(given);
    const ask = (path: string): Promise<Answer> =>
      send({ path, safe: true, signal }, (reply) => readAnswer(reply.text(), name));

    let answer = await ask(pathFor(name, databases));
    // Sesame remembers misses too, also from before an object was catalogued.
    if (!answer.target && answer.isFromCache) {
      answer = await ask(pathFor(name, databases, { skipCache: true }));
    }
    // At times it falls through to VizieR for a name that SIMBAD knows.
    if (answer.target?.database === "VizieR" && databases[0] === "SIMBAD") {
      const second = await ask(pathFor(name, ["SIMBAD"])).catch((error: unknown) => {
        if (!(error instanceof ServiceError)) throw error;
      });
      if (second?.target?.database === "SIMBAD") answer = second;
    }
    if (!answer.target) {
      const message = `Sesame finds no ${quote(name)} in ${databases.join(", ")}.`;
      throw new NotFoundError(message, { service: SERVICE });
    }
    for (const warning of answer.warnings) onWarning?.(warning);
    return answer.target;
  }

  return {
    id: SERVICE,
    name: "CDS Sesame",
    targets: { resolve, fit },
    raw: (operation) => send(operation, (reply) => reply),
  };
}

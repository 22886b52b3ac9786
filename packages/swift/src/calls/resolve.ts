import {
  type CallOptions,
  InputError,
  InvalidRequestError,
  isSmallBodyName,
  type NameFit,
  NotFoundError,
  quote,
  type SiderealTarget,
} from "@aeon/core";
import { SERVICE } from "../facts/service.ts";
import { unusable } from "../reply/fields.ts";
import { findStatus } from "../reply/status.ts";
import type { Coordinates } from "../request/input.ts";
import type { Protocol } from "./protocol/types.ts";

/** A target, and who knew its name. */
export interface ResolvedTarget extends SiderealTarget {
  /** Such as `Simbad`, `TNS` or `MARS`. */
  resolver: string | null;
}

/** Swift's resolver only passes names on to SIMBAD and TNS, and may no longer answer. */
export const fit = (name: string): NameFit => (isSmallBodyName(name) ? "never" : "spare");

export async function resolve(
  protocol: Protocol,
  given: string,
  options?: CallOptions,
): Promise<ResolvedTarget> {
  const name = typeof given === "string" ? given.trim() : "";
  if (!name) throw new InputError(`${quote(given)} is not a name to resolve.`);
  const notFound = (reasons: string[] = []): NotFoundError =>
    new NotFoundError([`Swift cannot resolve ${quote(name)}.`, ...reasons].join(" "), {
      service: SERVICE,
    });
  const answer = await protocol
    .ask({ path: "resolve", apiName: "Swift_Resolve", both: { name } }, options)
    .catch((error: unknown) => {
      if (!(error instanceof InvalidRequestError)) throw error;
      throw notFound(error.issues.map(({ message }) => message));
    });
  const [raDeg, decDeg] = [answer.number("ra"), answer.number("dec")];
  if (raDeg === null || decDeg === null) {
    throw "ra" in answer.all || findStatus(answer) ? notFound() : unusable("it has no position");
  }
  if (raDeg < 0 || raDeg > 360 || Math.abs(decDeg) > 90)
    throw unusable("its position is off the sky");
  return { kind: "sidereal", name, raDeg, decDeg, resolver: answer.text("resolver") };
}

/** The coordinates of a position, which a name has to be resolved for. */
export async function locate(
  protocol: Protocol,
  position: Coordinates | string | undefined,
  options?: CallOptions,
): Promise<Coordinates | undefined> {
  if (typeof position !== "string") return position;
  const { raDeg, decDeg } = await resolve(protocol, position, options);
  return { ra: raDeg, dec: decDeg };
}

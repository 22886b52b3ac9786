import {
  compareDesignations,
  findDesignation,
  NotFoundError,
  quote,
  ServiceError,
} from "@aeon/core";
import { SERVICE } from "../facts/service.ts";
import type { Observations } from "./astrometry/observation.ts";

/** The unpacked form of a provisional designation, and any other id as it is. */
function unpackedIfProvisional(id: string): string {
  const designation = findDesignation(id);
  return designation?.kind.startsWith("provisional") ? designation.unpacked : id;
}

const otherBody = (ids: readonly string[], found: string): ServiceError =>
  new ServiceError(
    `NEOfixer was asked for ${quote(ids.map(unpackedIfProvisional).join(", "))}, and gave ${found}. If that is the body you mean, ask for it by its own designation.`,
    { service: SERVICE },
  );

/** NEOfixer takes a packed designation only as a primary one, but finds any that is unpacked. */
function mayAnswer(id: string, packed: string): boolean {
  const [asked, found] = [findDesignation(id), findDesignation(packed)];
  // An NEOCP name gives way to whatever the object turns out to be.
  if (id === packed || !asked || asked.kind === "temporary" || /^\d{7}$/.test(id)) return true;
  if (!found) return false;
  const verdict = compareDesignations(asked, found);
  if (verdict !== "unknown") return verdict !== "different";
  if (!asked.kind.startsWith("provisional") || asked.unpacked.startsWith(`${found.unpacked} `))
    return false;
  return found.kind.startsWith("numbered") || id === asked.unpacked;
}

/**
 * Fetches the orbits of objects, and refuses any of another body. A packed provisional designation
 * is unknown to NEOfixer once the object is numbered, so it is tried again unpacked.
 */
export async function orbitsOfBodies<Found extends { packed: string; object: string }>(
  ids: readonly string[],
  fetch: (ids: readonly string[]) => Promise<Found[]>,
): Promise<Found[]> {
  let sent = ids;
  const orbits = await fetch(ids).catch((error: unknown) => {
    sent = ids.map(unpackedIfProvisional);
    if (error instanceof NotFoundError && sent.some((id, at) => id !== ids[at])) return fetch(sent);
    throw error;
  });
  const stranger = orbits.find(
    ({ packed }) => !sent.includes(packed) && !sent.some((id) => mayAnswer(id, packed)),
  );
  if (stranger) throw otherBody(ids, stranger.object);
  return orbits;
}

/** Makes a call about one object, and again under its number if it has been given one. */
export async function underCurrentId<Result>(
  id: string,
  call: (id: string) => Promise<Result>,
  currentId: (id: string) => Promise<string>,
): Promise<Result> {
  try {
    return await call(id);
  } catch (error) {
    if (!(error instanceof NotFoundError) || unpackedIfProvisional(id) === id) throw error;
    const current = await currentId(id).catch((failure: unknown) => {
      throw failure instanceof NotFoundError ? error : failure;
    });
    if (current === id) throw error;
    return call(current);
  }
}

/** An object's records bear all its designations, so only those that are all another's are refused. */
export function ofBody(id: string, result: Observations): Observations {
  const asked = /^\d{7}$/.test(id) ? undefined : findDesignation(id);
  const isOther = ({ packed }: { packed: string }): boolean => {
    const found = findDesignation(packed);
    return !!asked && !!found && compareDesignations(asked, found) === "different";
  };
  const [first] = result.observations;
  if (first && result.observations.every(isOther)) throw otherBody([id], first.object);
  return result;
}

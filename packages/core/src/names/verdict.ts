import {
  type AeonError,
  ConfigurationError,
  InputError,
  InvalidRequestError,
  NotFoundError,
  RefusedError,
  ServiceError,
} from "../errors.ts";
import type { Target } from "../target.ts";
import { quote } from "../words.ts";
import type { Setback } from "./source.ts";
import type { Resolution } from "./types.ts";

/** Catalogues that mean the same object agree to an arcminute. */
const SAME_PLACE_RAD = Math.PI / 180 / 60;

/** A name stands for different objects at different facilities. */
export class SharedNameError extends RefusedError {
  protected static override readonly tag: string = "SharedNameError";
  /** What each facility takes the name for. */
  readonly candidates: readonly Resolution[];

  constructor(name: string, candidates: readonly Resolution[]) {
    const choices = candidates.map(
      ({ target, resolvedBy }) => `${quote(`${resolvedBy}:${name}`)} for ${describe(target)}`,
    );
    super(`${quote(name)} names more than one object. Write ${choices.join(", or ")}.`);
    this.candidates = candidates;
  }
}

function describe(target: Target): string {
  if (target.kind === "orbital") return `${target.name} in the Solar System`;
  return `the one at RA ${target.raDeg.toFixed(3)}°, Dec ${target.decDeg.toFixed(3)}°`;
}

export function isSameObject(one: Target, other: Target): boolean {
  if (one.kind !== "sidereal" || other.kind !== "sidereal") return one.kind === other.kind;
  const rad = (deg: number): number => (deg * Math.PI) / 180;
  const [a, b] = [rad(one.decDeg), rad(other.decDeg)];
  const across = Math.cos(a) * Math.cos(b) * Math.cos(rad(one.raDeg - other.raDeg));
  return Math.sin(a) * Math.sin(b) + across >= Math.cos(SAME_PLACE_RAD);
}

/** A facility that cannot even take a name does not know it. */
const isMiss = ({ error }: Setback): boolean =>
  [NotFoundError, InvalidRequestError, InputError].some((kind) => error instanceof kind);
const isOutage = ({ error }: Setback): boolean => error instanceof ServiceError;
const isUnset = ({ error }: Setback): boolean => error instanceof ConfigurationError;

/** What stands against an answer, from the facilities that gave none. */
export function doubtsAbout(name: string, answer: Resolution, setbacks: Setback[]): string[] {
  const isInTheWay = (setback: Setback): boolean =>
    !isMiss(setback) && (!isUnset(setback) || answer.target.kind === "orbital");
  return setbacks.filter(isInTheWay).map(({ id, error }) => {
    const [reason] = error.message.split("\n");
    return `${quote(name)} is as ${answer.resolvedBy} has it, but ${id} may know another object by that name. ${reason}`;
  });
}

/** The error for a name that nobody resolved. It is "not found" only if no outage hides the answer. */
export function failureOf(name: string, setbacks: Setback[]): AeonError {
  const [first, second] = setbacks;
  if (!first) return new NotFoundError(`No facility at hand resolves a name like ${quote(name)}.`);
  if (!second) return first.error;

  const misses = setbacks.filter(isMiss);
  const others = setbacks.filter((setback) => !isMiss(setback));
  const refusal = others.find(({ error }) => error instanceof RefusedError);
  if (refusal) return refusal.error;

  const unknownTo = misses.map(({ id }) => id).join(", ");
  const reasons = others.map(({ error }) => `\n  ${error.message}`).join("");
  const outage = others.find((one) => isOutage(one) && (one.fit !== "spare" || !unknownTo));
  if (outage) {
    const rest = unknownTo && ` It is not known to ${unknownTo}.`;
    const message = `${quote(name)} could not be looked up, since ${outage.id} failed.${rest}${reasons}`;
    return new ServiceError(message, { service: outage.id, cause: outage.error, retryable: true });
  }
  if (!unknownTo) return first.error;
  const unheard = others.map(({ id }) => id).join(", ");
  const rest = unheard && ` There was no word from ${unheard}.`;
  return new NotFoundError(`${quote(name)} is not known to ${unknownTo}.${rest}${reasons}`);
}

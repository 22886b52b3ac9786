import { hasErrors, InputError, InvalidRequestError } from "@aeon/core";
import type { CheckScope } from "../rules/request.ts";

const MIB = 2 ** 20;
const MAX_MIB = 16;

/** @throws InvalidRequestError if any error has been reported. */
export function refuseIfInvalid({ observatory, report }: CheckScope): void {
  if (!hasErrors(report.issues)) return;
  throw new InvalidRequestError(report.issues, { service: observatory.id });
}

/**
 * Makes copies of a part that share nothing, so that each can be edited.
 * @throws InputError if so many would be too large.
 */
export function copier<Part>(part: Part, count: number): () => Part {
  const text = JSON.stringify(part);
  const sizeMib = Math.ceil((text.length * count) / MIB);
  if (sizeMib <= MAX_MIB) return () => JSON.parse(text);
  throw new InputError(`The expansion would take ${sizeMib} MiB; the limit is ${MAX_MIB} MiB.`);
}

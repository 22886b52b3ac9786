import {
  type CheckOptions,
  hasErrors,
  InputError,
  InvalidRequestError,
  type Issue,
  weighIssues,
} from "@aeon/core";
import type { CheckScope } from "../scope.ts";

/** How strictly an expansion judges what it is given. */
export type ExpansionOptions = Pick<CheckOptions, "strict" | "allowUnknown">;

const MIB = 2 ** 20;
const MAX_MIB = 16;

/** @throws InvalidRequestError if an error has been reported, or is among the unknown keys. */
export function refuseIfInvalid(
  { observatory, report }: CheckScope,
  options: ExpansionOptions,
  strays: readonly Issue[] = [],
): void {
  const issues = weighIssues([...strays, ...report.issues], options);
  if (hasErrors(issues)) throw new InvalidRequestError(issues, { service: observatory.id });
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

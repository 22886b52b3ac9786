import { hasErrors, InvalidRequestError } from "@aeon/core";
import type { CheckScope } from "../rules/request.ts";

/** @throws InvalidRequestError if any error has been reported. */
export function refuseIfInvalid({ observatory, report }: CheckScope): void {
  if (!hasErrors(report.issues)) return;
  throw new InvalidRequestError(report.issues, { service: observatory.id });
}

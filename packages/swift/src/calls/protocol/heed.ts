import { InvalidRequestError } from "@aeon/core";
import { SERVICE } from "../../facts/service.ts";
import { issuesOf, type JobStatus } from "../../reply/status.ts";
import type { SwiftOptions } from "../options.ts";

/**
 * Passes the warnings of a status on.
 * @throws InvalidRequestError if the call was rejected.
 */
export function heed(status: JobStatus | null, { onWarning }: SwiftOptions): void {
  if (status?.state === "Rejected") {
    throw new InvalidRequestError(issuesOf(status), { service: SERVICE });
  }
  for (const { message } of status ? issuesOf(status) : []) onWarning?.(message);
}

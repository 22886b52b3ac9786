import {
  type AeonError,
  InvalidRequestError,
  NotFoundError,
  RefusedError,
  ServiceError,
  UnsupportedError,
} from "@aeon/core";
import { SERVICE } from "../facts/site.ts";
import type { RtmlReply } from "./document.ts";

const LOST_LINK =
  /java\.(net|io)\.|Unmarshal|Connect(IO)?Exception|NotBoundException|Communications? ?(link|Exception)|connections?\b/i;
const DATABASE = /SQL\w*Exception/;
const ABOUT_PROPOSAL = /match proposal name|access to Proposal|overdrawn/;

/** The error for a `reject`, which also stands for failures behind the server. */
export function refusalOf(
  sentMode: string,
  id: string,
  { reason = "", history }: RtmlReply,
): AeonError {
  const details = { service: SERVICE };
  const trace = history.map(({ error }) => error).join("\n");
  const isOutage = LOST_LINK.test(trace);
  if (DATABASE.test(trace) && !isOutage && sentMode === "abort") {
    return new NotFoundError(
      `${SERVICE} finds no group ${id}. It never arrived, or it has been aborted, perhaps by this call before a retry. A fault of the telescope's database can look the same. It says: ${reason}`,
      details,
    );
  }
  // This can come after a group was stored, so it must not pass for a refusal.
  if (isOutage || DATABASE.test(trace)) {
    return new ServiceError(`The systems behind ${SERVICE} failed: ${reason}`, {
      ...details,
      retryable: true,
    });
  }
  if (sentMode === "update" && reason.includes("Unknown document request type")) {
    return new UnsupportedError(
      `This server of ${SERVICE} is too old to tell the state of a group.`,
      details,
    );
  }
  if (sentMode === "update" || sentMode === "abort") {
    return new RefusedError(
      `${SERVICE} refused to ${sentMode === "abort" ? "abort" : "report on"} ${id}: ${reason}`,
      details,
    );
  }
  const path = ABOUT_PROPOSAL.test(reason) ? ["proposal"] : [];
  return new InvalidRequestError(
    [{ severity: "error", code: "server", path, message: reason }],
    details,
  );
}

import {
  type CallOptions,
  type CheckOptions,
  type CheckResult,
  InvalidRequestError,
} from "@aeon/core";
import { createReport, type Report } from "@aeon/core/requests";
import { ACCOUNT_UNCHECKED, checkRequest } from "../check/check.ts";
import { causeOf, type RtmlReply } from "../reply/document.ts";
import { fieldsOf } from "../request/body.ts";
import { newUid } from "../request/id.ts";
import { writeRtml } from "../request/write.ts";
import type { Connection } from "./connection.ts";

/** The server makes an offer even where it could not score a request, or scored it 0. */
function weighOffer({ history }: RtmlReply, report: Report): void {
  for (const { description, error } of history) {
    if (error)
      report.error({ code: "server", path: [], message: `${description} ${causeOf(error)}` });
    if (/valid score: 0(\.0+)?\.?$/.test(description)) {
      const message =
        "The server scores it 0: it finds no time at night with the target above 30°.";
      report.warning({ code: "score", path: [], message });
    }
  }
}

export async function validate(
  connection: Connection,
  body: unknown,
  options: CheckOptions & CallOptions = {},
): Promise<CheckResult> {
  const { now = new Date() } = options;
  const report = createReport();
  report.unchecked(ACCOUNT_UNCHECKED.code, ACCOUNT_UNCHECKED.message);
  report.unchecked(
    "inquiry",
    "Rules that the server applies only to a real request. The offline check has them.",
  );
  let isSent = false;
  try {
    const fields = fieldsOf(body, { allowUnknown: true });
    const about = { mode: "inquiry", proposal: fields.proposal, uid: newUid(fields) } as const;
    const rtml = writeRtml({ ...about, username: connection.username(), now }, fields);
    isSent = true;
    weighOffer(await connection.exchange(rtml, about, options), report);
  } catch (error) {
    if (!(error instanceof InvalidRequestError)) throw error;
    const message =
      "The server was not asked, since the request cannot be written as RTML. The offline check says why.";
    report.issues.push(
      ...(isSent
        ? error.issues
        : [{ severity: "error", code: "not-sent", path: [], message } as const]),
    );
  }
  return report.verdict(checkRequest(body, { now }).requests, options);
}

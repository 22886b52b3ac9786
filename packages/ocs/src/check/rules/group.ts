import type { Salvaged } from "@aeon/core/schema";
import type { ParsedGroup } from "../../request/group.ts";
import type { ParsedAccount } from "../account.ts";
import { type Findings, provisionally } from "../findings.ts";
import type { CheckedRequest, CheckScope } from "../scope.ts";
import { type Charge, chargesOf } from "./charges.ts";
import { checkMemberLimit, checkProposal, checkTimeLeft } from "./proposal.ts";
import { checkRapidResponse } from "./rapid-response.ts";
import { checkRequest } from "./request.ts";
import { checkSemester } from "./semester.ts";

type Group = Salvaged<ParsedGroup>;

function checkOperator({ operator, requests = [] }: Group, findings: Findings): void {
  const fitting = requests.length === 1 ? "SINGLE" : "MANY";
  if (requests.length === 0 || operator === fitting) return;
  findings.error({
    code: "operator",
    path: ["operator"],
    message: `operator is ${operator}, but the group has ${requests.length === 1 ? "one request" : `${requests.length} requests`}.`,
    suggestion: `Write "${fitting}".`,
  });
}

function checkTargetTypes({ observation_type, requests = [] }: Group, findings: Findings): void {
  if (observation_type === "DIRECT" || observation_type === "REAL_TIME") return;
  for (const [index, request] of requests.entries()) {
    for (const [position, configuration] of request?.configurations?.entries() ?? []) {
      if (configuration?.target?.type !== "HOUR_ANGLE") continue;
      findings.error({
        code: "hour-angle-target",
        path: ["requests", index, "configurations", position, "target", "type"],
        message: "A target of type HOUR_ANGLE cannot be scheduled.",
        suggestion: "Use ICRS, with ra and dec.",
      });
    }
  }
}

function checkAccount(
  group: Group,
  requests: readonly CheckedRequest[],
  charges: readonly Charge[],
  account: ParsedAccount,
  findings: Findings,
): void {
  const { proposals, semesters } = account;
  if (!semesters) {
    findings.unchecked("semester", "Whether each request's windows lie in one semester.");
  }
  if (!proposals) {
    const message = "Whether the proposal is active, is yours, and has the time and IPP left.";
    findings.unchecked("proposal", message);
    return;
  }
  const proposal = checkProposal(group, proposals, findings);
  if (!proposal) return;
  if (!semesters) findings.unchecked("proposal", "Whether the proposal has the time and IPP left.");
  for (const charge of charges) checkTimeLeft(group, proposal, charge, findings);
  checkMemberLimit(group, requests, account, findings);
}

/** Applies every offline rule to a group, and gives what was found out about each request. */
export function checkGroup(
  group: Group,
  account: ParsedAccount,
  scope: CheckScope,
): CheckedRequest[] {
  const { report } = scope;
  checkOperator(group, report);
  checkTargetTypes(group, report);
  const requests = (group.requests ?? []).map((request, index) =>
    checkRequest(request ?? {}, ["requests", index], scope),
  );
  const { semesters } = account;
  // A saved account may be out of date, and so may the overheads that are charged to it.
  const ofAccount = provisionally(report);
  const charges = chargesOf(
    requests,
    requests.map((request) => semesters && checkSemester(request, semesters, ofAccount)),
  );
  if (group.observation_type === "RAPID_RESPONSE") checkRapidResponse(requests, charges, scope);
  report.unchecked("downtime", "Telescope downtime.");
  checkAccount(group, requests, charges, account, ofAccount);
  return requests;
}

import { formatDuration, quote, suggestChoice } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { Proposal } from "../../reply/accounts.ts";
import type { ParsedGroup } from "../../request/group.ts";
import type { ParsedAccount } from "../account.ts";
import type { Findings } from "../findings.ts";
import type { CheckedRequest } from "../scope.ts";
import type { Charge } from "./charges.ts";

type Group = Salvaged<ParsedGroup>;

/** The portal lets a request overdraw the time left by a tenth. */
const OVERUSE = 1.1;
const HOUR_S = 3600;

/** Gives the proposal that a group names, if it can be submitted to. */
export function checkProposal(
  { proposal: id }: Group,
  proposals: readonly Proposal[],
  findings: Findings,
): Proposal | undefined {
  const proposal = proposals.find((one) => one.id === id);
  if (proposal?.active) return proposal;
  const active = proposals.filter((one) => one.active).map((one) => one.id);
  findings.error({
    code: "proposal",
    path: ["proposal"],
    message: `The proposal ${quote(id)} is ${proposal ? "not active" : "not one of yours"}.`,
    ...(active.length > 0 && { suggestion: suggestChoice(proposal ? undefined : id, active) }),
  });
  return undefined;
}

/** Where only estimated overheads break a rule, it is a warning. */
function severityOf(
  { durationS, leastS }: Pick<Charge, "durationS" | "leastS">,
  breaks: (seconds: number) => boolean,
): "error" | "warning" | undefined {
  return breaks(leastS) ? "error" : breaks(durationS) ? "warning" : undefined;
}

/** Checks that a proposal has the time, and the IPP time, for one instrument in one semester. */
export function checkTimeLeft(
  { observation_type: type, ipp_value: ipp = 1 }: Group,
  proposal: Proposal,
  charge: Charge,
  findings: Findings,
): void {
  const { instrument, semester, durationS } = charge;
  if (!semester || (type !== "NORMAL" && type !== "RAPID_RESPONSE" && type !== "TIME_CRITICAL")) {
    return;
  }
  const time = proposal.timeallocation_set.find(
    (one) => one.semester === semester && one.instrument_types.includes(instrument),
  );
  const leftH = time?.hoursLeft[type] ?? 0;
  const where = `on ${instrument} in ${semester}`;
  if (!time || leftH <= 0) {
    const message = `${proposal.id} has no ${type} time${time ? " left" : ""} ${where}.`;
    findings.error({ code: "time", path: ["proposal"], message });
    return;
  }
  const short = severityOf(charge, (seconds) => leftH * OVERUSE < seconds / HOUR_S);
  if (short) {
    findings[short]({
      code: "time",
      path: ["proposal"],
      message: `${proposal.id} has ${formatDuration(leftH * HOUR_S)} of ${type} time left ${where}, and you need ${formatDuration(durationS)}.`,
      suggestion: `It would pass if it took at most ${Math.floor(leftH * OVERUSE * HOUR_S)} s.`,
    });
  }
  if (type !== "NORMAL" || ipp <= 1) return;
  const ippLeftH = time.ipp_time_available;
  const costly = severityOf(charge, (seconds) => ippLeftH < (seconds / HOUR_S) * (ipp - 1));
  if (costly) {
    const highest = Math.floor((1 + (Math.max(ippLeftH, 0) * HOUR_S) / durationS) * 1000) / 1000;
    findings[costly]({
      code: "ipp",
      path: ["ipp_value"],
      message: `ipp_value ${ipp} spends ${formatDuration(durationS * (ipp - 1))} of IPP time, and ${proposal.id} has ${formatDuration(Math.max(ippLeftH, 0) * HOUR_S)} ${where}.`,
      suggestion: `Write at most ${highest}.`,
    });
  }
}

/** Checks the limit that a proposal may set on a member's own time. All requests count. */
export function checkMemberLimit(
  { proposal }: Group,
  requests: readonly CheckedRequest[],
  { profile }: ParsedAccount,
  findings: Findings,
): void {
  const { time_limit: limitS, time_used: usedS = 0 } =
    profile?.proposals.find(({ id }) => id === proposal) ?? {};
  if (limitS === undefined) {
    findings.unchecked("member-limit", "Any limit that the proposal sets on your own time.");
    return;
  }
  if (limitS < 0) return;
  const sum = (key: "duration" | "least"): number =>
    requests
      .flatMap((request) => [...(request[key]?.byInstrument.values() ?? [])])
      .reduce((total, seconds) => total + seconds, 0);
  const need = { durationS: sum("duration"), leastS: sum("least") };
  const over = severityOf(need, (seconds) => limitS < usedS + seconds);
  if (!over) return;
  findings[over]({
    code: "member-limit",
    path: ["proposal"],
    message: `Your own limit in ${proposal} leaves ${formatDuration(Math.max(limitS - usedS, 0))}, and you need ${formatDuration(need.durationS)}.`,
    suggestion: "Ask its principal investigator to raise the limit.",
  });
}

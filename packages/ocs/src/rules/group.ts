import { type Path, quote, type RequestSummary, suggestChoice } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import { requestDuration } from "../duration.ts";
import type { ParsedGroup, ParsedRequest } from "../language/group.ts";
import type { Observatory } from "../observatory.ts";
import { checkConfiguration } from "./configuration.ts";
import type { Findings, Report } from "./findings.ts";
import { checkLocation } from "./location.ts";
import { checkWindows } from "./windows.ts";

const MOSAIC_PATTERNS = ["line", "grid", "custom"];
const UNKNOWN_DURATION: RequestSummary = { durationS: null, estimate: false };

function checkArrangement(request: Salvaged<ParsedRequest>, path: Path, findings: Findings): void {
  const filling = (request.configurations ?? []).flatMap((one, index) =>
    one?.fill_window ? [index] : [],
  );
  for (const index of filling.slice(1)) {
    findings.error({
      code: "fill-window",
      path: [...path, "configurations", index, "fill_window"],
      message: `Only one configuration of a request can fill the window, and configurations[${filling[0]}] does.`,
    });
  }
  const pattern = request.extra_params?.mosaic_pattern;
  if (pattern !== undefined && !MOSAIC_PATTERNS.includes(String(pattern))) {
    findings.error({
      code: "choice",
      path: [...path, "extra_params", "mosaic_pattern"],
      message: `mosaic_pattern cannot be ${quote(pattern)}.`,
      suggestion: suggestChoice(pattern, MOSAIC_PATTERNS),
    });
  }
}

function checkOperator(
  { operator, requests = [] }: Salvaged<ParsedGroup>,
  findings: Findings,
): void {
  const fitting = requests.length === 1 ? "SINGLE" : "MANY";
  if (requests.length === 0 || operator === fitting) return;
  findings.error({
    code: "operator",
    path: ["operator"],
    message: `operator is ${operator}, but the group has ${requests.length === 1 ? "one request" : `${requests.length} requests`}.`,
    suggestion: `Write "${fitting}".`,
  });
}

/** Applies every offline rule to a group, and sums up each of its requests. */
export function checkGroup(
  group: Salvaged<ParsedGroup>,
  observatory: Observatory,
  now: Date,
  report: Report,
): RequestSummary[] {
  checkOperator(group, report);
  const rapidResponse = group.observation_type === "RAPID_RESPONSE";
  return (group.requests ?? []).map((request, index) => {
    if (!request) return UNKNOWN_DURATION;
    const path = ["requests", index];
    for (const [position, configuration] of request.configurations?.entries() ?? []) {
      const at = [...path, "configurations", position];
      if (configuration) checkConfiguration(configuration, at, observatory, report);
    }
    const damaged = ["configurations", "configuration_repeats"].some((key) =>
      report.isDamaged([...path, key]),
    );
    const summary = (!damaged && requestDuration(request, observatory)) || UNKNOWN_DURATION;
    if (summary.estimate) {
      report.unchecked(
        "duration",
        "The exact duration: the portal does not publish every overhead, so it is an estimate.",
      );
    }
    checkArrangement(request, path, report);
    checkLocation(request, path, observatory, report);
    checkWindows(request, path, { now, rapidResponse, durationS: summary.durationS }, report);
    return summary;
  });
}

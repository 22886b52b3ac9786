import { type Path, quote, suggestChoice } from "@aeon/core";
import type { Salvaged } from "@aeon/core/schema";
import type { ParsedRequest } from "../../request/group.ts";
import { requestDuration, withoutEstimates } from "../duration.ts";
import { provisionally, type Report } from "../findings.ts";
import type { CheckedRequest, CheckScope } from "../scope.ts";
import { planOf } from "../visibility/plan.ts";
import { lengthS } from "../visibility/stretches.ts";
import { checkConfiguration } from "./configuration.ts";
import { checkFilling, fillWindow } from "./fill-window.ts";
import { checkLocation } from "./location.ts";
import { checkPlanets } from "./target.ts";
import { checkFit, describeOutlook, lookAhead } from "./visibility.ts";
import { checkWindows } from "./windows.ts";

type RequestDraft = Salvaged<ParsedRequest>;

const MOSAIC_PATTERNS = ["line", "grid", "custom"];

function checkMosaic({ extra_params }: RequestDraft, path: Path, report: Report): void {
  const pattern = extra_params?.mosaic_pattern;
  if (pattern === undefined || MOSAIC_PATTERNS.some((known) => known === pattern)) return;
  report.error({
    code: "choice",
    path: [...path, "extra_params", "mosaic_pattern"],
    message: `mosaic_pattern cannot be ${quote(pattern)}.`,
    suggestion: suggestChoice(pattern, MOSAIC_PATTERNS),
  });
}

/** Applies the rules that do not depend on time, and completes the request in place. */
export function checkContents(request: RequestDraft, path: Path, scope: CheckScope): void {
  const { observatory, report } = scope;
  for (const [position, configuration] of request.configurations?.entries() ?? []) {
    const at = [...path, "configurations", position];
    if (configuration) checkConfiguration(configuration, at, observatory, report);
  }
  checkFilling(request, path, report);
  checkPlanets(request, path, report);
  checkMosaic(request, path, report);
  checkLocation(request, path, observatory, report);
}

function measure(
  request: RequestDraft,
  path: Path,
  { observatory, report }: CheckScope,
): Pick<CheckedRequest, "duration" | "least"> {
  const parts = ["configurations", "configuration_repeats"];
  if (parts.some((key) => report.isDamaged([...path, key]))) return {};
  const duration = requestDuration(request, observatory);
  if (!duration?.estimate) return { duration, least: duration };
  report.unchecked(
    "duration",
    "The exact duration: the portal does not publish every overhead, so it is an estimate.",
  );
  const least = observatory.overheads && requestDuration(request, withoutEstimates(observatory));
  return { duration, least: least ?? duration };
}

/** Whether all that visibility depends on is free of errors. */
function canBePlanned({ configurations = [] }: RequestDraft, path: Path, report: Report): boolean {
  const isSound = (...keys: Path): boolean => !report.isFaulty([...path, ...keys]);
  return (
    ["windows", "cadence", "location"].every((key) => isSound(key)) &&
    isSound("configurations", 0, "instrument_type") &&
    configurations.length > 0 &&
    configurations.every(
      (one, index) =>
        one &&
        isSound("configurations", index, "target") &&
        isSound("configurations", index, "constraints"),
    )
  );
}

/** Applies every rule about one request. */
export function checkRequest(request: RequestDraft, path: Path, scope: CheckScope): CheckedRequest {
  const { observatory, now, report, allowance } = scope;
  checkContents(request, path, scope);
  const windows = checkWindows(request, path, scope);
  const plan = canBePlanned(request, path, report)
    ? planOf(
        request,
        windows.filter((one) => one !== undefined),
        observatory,
        now,
      )
    : undefined;
  if (!plan)
    report.unchecked(
      "visibility",
      "Whether the targets are up for long enough, until the errors are mended.",
    );
  const outlook = plan && lookAhead(plan, allowance, report);

  let { duration, least } = measure(request, path, scope);
  const longestS = lengthS(outlook?.longest);
  const filled =
    duration && longestS > 0 && fillWindow(request, path, longestS - duration.totalS, scope);
  if (filled) ({ duration, least } = measure(request, path, scope));
  const durationS = duration?.totalS ?? 0;
  if (outlook && !filled) {
    const need = { durationS, leastS: least?.totalS ?? 0 };
    checkFit(outlook, need, [...path, "windows"], allowance, provisionally(report));
  }
  const fills = request.configurations?.some((one) => one?.fill_window && one.repeat_duration);
  const summary = {
    durationS: duration?.totalS ?? null,
    estimate: Boolean(duration && (duration.estimate || fills)),
    ...(outlook && describeOutlook(outlook, durationS)),
  };
  return { path, summary, windows, duration, least, plan };
}

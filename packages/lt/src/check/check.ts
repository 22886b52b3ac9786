import {
  type CheckOptions,
  type CheckResult,
  hasErrors,
  InputError,
  type RequestSummary,
  type TimeWindow,
} from "@aeon/core";
import type { Figure } from "@aeon/core/cli";
import { checkWindow, createReport, isUnknownKey, type Report } from "@aeon/core/requests";
import type { Salvaged } from "@aeon/core/schema";
import { airmassFigure, canRunFigure } from "@aeon/sky";
import { SITE } from "../facts/site.ts";
import { inspectBody } from "../request/body.ts";
import type { Fields, Observation, Position } from "../request/schema.ts";
import { durationS, exposedS } from "./duration.ts";
import { checkGroup } from "./group.ts";
import { checkObservation } from "./observation.ts";
import { listRuns } from "./runs.ts";
import { checkSky, type Plan, visitsOf } from "./sky.ts";

/** What neither a check nor the server's answer to an inquiry covers. */
export const ACCOUNT_UNCHECKED = {
  code: "account",
  message: "Whether the proposal is listed for RTML, has you as a member, and has time left.",
};

const isWhole = (target: Salvaged<Position> | undefined): target is Position =>
  target?.name !== undefined && target.ra !== undefined && target.dec !== undefined;

const isTimed = (one: Salvaged<Observation> | undefined): one is Observation =>
  one?.instrument !== undefined && one.exposureTimeS !== undefined;

/** A document's own issues name what it lacks, so the fields need not say so again. */
function startReport(body: unknown): { request: Salvaged<Fields>; report: Report } {
  const { inspection, documentIssues } = inspectBody(body);
  const report = createReport(inspection.issues);
  if (documentIssues) {
    const isTold = hasErrors(documentIssues.filter((issue) => !isUnknownKey(issue)));
    const own = inspection.issues.filter(({ code }) => !(isTold && code === "required"));
    report.issues.splice(0, Infinity, ...documentIssues.slice(0, 10_000), ...own);
    report.unchecked(
      "target-name",
      "If another tool sends this document: whether your programme has a target of the same name, whose position would be observed.",
    );
  }
  return { request: inspection.value ?? {}, report };
}

/** The observations with their targets, if all of them are sound enough to be timed and placed. */
function placed(
  { observations = [], target: usual }: Salvaged<Fields>,
  report: Report,
): Plan["observations"] | undefined {
  const all = observations.flatMap((one, index) => {
    const own = ["observations", index, "target"];
    const [target, targetPath] =
      one?.target || report.isDamaged(own) ? [one?.target, own] : [usual, ["target"]];
    const isCounted = !report.isDamaged(["observations", index, "exposureCount"]);
    return isTimed(one) && isCounted && isWhole(target) ? [{ ...one, target, targetPath }] : [];
  });
  return all.length > 0 && all.length === observations.length ? all : undefined;
}

function windowOf({ window }: Salvaged<Fields>, now: Date, report: Report): TimeWindow | undefined {
  if (report.isDamaged(["window"]) || !window?.end) return undefined;
  return checkWindow(window as Fields["window"], ["window"], { now, report });
}

function examine(
  body: unknown,
  now: Date,
): { report: Report; requests: RequestSummary[]; plan?: Plan } {
  const { request, report } = startReport(body);
  for (const [index, one] of (request.observations ?? []).entries()) {
    if (one) checkObservation(one, ["observations", index], report);
  }
  const [observations, window] = [placed(request, report), windowOf(request, now, report)];
  checkGroup(request, report);
  report.unchecked(ACCOUNT_UNCHECKED.code, ACCOUNT_UNCHECKED.message);
  report.unchecked(
    "conditions",
    "Whether the Moon, the seeing and the clouds will meet the constraints.",
  );

  const summary = { durationS: observations ? durationS(observations) : null, estimate: true };
  if (!observations || !window) return { report, requests: [summary] };
  const { maxAirmass, maxSkyBrightnessMag } = request.constraints ?? {};
  const plan = { observations, window, maxAirmass, maxSkyBrightnessMag, now };
  const once = {
    ...summary,
    ...checkSky(plan, summary.durationS ?? exposedS(observations), report),
  };
  const { intervalS, toleranceS } = request.series ?? {};
  const requests = intervalS ? listRuns(once, { intervalS, toleranceS }, window, report) : [once];
  return { report, requests, plan };
}

export function checkRequest(body: unknown, options: CheckOptions = {}): CheckResult {
  const { report, requests } = examine(body, options.now ?? new Date());
  return report.verdict(requests, options);
}

export function requestFigure(
  body: unknown,
  { now = new Date() }: CheckOptions = {},
): Figure | undefined {
  const { plan, requests } = examine(body, now);
  const [first, ...others] = plan ? visitsOf(plan) : [];
  if (!plan || !first) return undefined;
  try {
    if (others.length === 0 && requests.length === 1) return canRunFigure(first);
    const windows = requests.flatMap((request) => request.windows ?? []);
    const targets = [first, ...others].map(({ target }) => target);
    const figure = airmassFigure(targets, {
      ...first.constraints,
      ...plan.window,
      sites: [SITE],
      highlight: () => windows,
    });
    return { ...figure, subtitle: "Bold where the request can run. Times are UTC." };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

import { type CheckOptions, type CheckResult, InputError, type Issue, type Path } from "@aeon/core";
import type { Figure } from "@aeon/core/cli";
import { createReport, type Report } from "@aeon/core/requests";
import { inspect, type Salvaged } from "@aeon/core/schema";
import { canRunFigure } from "@aeon/sky";
import { toTarget } from "../request/body.ts";
import { type Fields, type Observation, requestSchema, type Window } from "../request/schema.ts";
import { checkMode, type Demand } from "./mode.ts";
import { checkSky, type Plan, wantedBy } from "./sky.ts";
import { checkTarget } from "./target.ts";
import { checkWindows, WINDOWS } from "./windows.ts";

const ELEVATION: Path = ["observation", "constraintSet", "elevationRange"];

/** What a check has found, and what is left to ask the sky. */
export interface Examined {
  report: Report;
  plan?: Plan | undefined;
}

/** GPP gains choices from month to month, so it may overrule our lists. */
const doubtChoice = (issue: Issue): Issue =>
  issue.code === "choice" ? { ...issue, provisional: true } : issue;

const isUrgent = ({ schedulingConstraints }: Salvaged<Observation>): boolean =>
  (schedulingConstraints?.tooActivation ?? "NONE") !== "NONE";

function checkClone(
  { schedulingConstraints, constraintSet, observingMode }: Salvaged<Observation>,
  report: Report,
): void {
  const reasons = {
    tooActivation: "A clone may not keep its template's. Say NONE, RAPID or INTERRUPTING.",
    timingWindows: "A clone would keep its template's, which may have passed. Give [] for none.",
  };
  for (const key of ["tooActivation", "timingWindows"] as const) {
    if (schedulingConstraints?.[key] !== undefined) continue;
    const path = ["observation", "schedulingConstraints", key];
    report.error({
      code: "required",
      path,
      message: `${key} is missing.`,
      suggestion: reasons[key],
    });
  }
  report.unchecked("template", "Whatever the clone takes from its template.");
  if (constraintSet || observingMode) {
    report.unchecked(
      "approval",
      "Whether the template's approval covers the changed conditions or mode.",
    );
  }
}

function checkElevation(
  { constraintSet }: Salvaged<Observation>,
  isClone: boolean,
  report: Report,
): Pick<Plan, "maxAirmass" | "hourAnglesH"> {
  const { airMass, hourAngle } = constraintSet?.elevationRange ?? {};
  const [low, high] = hourAngle
    ? [hourAngle.minHours, hourAngle.maxHours]
    : [airMass?.min, airMass?.max];
  if (low !== undefined && high !== undefined && low >= high) {
    const message = `The range runs from ${low} to ${high}; its minimum must be below its maximum.`;
    report.error({ code: "range", path: ELEVATION, message });
  }
  if (hourAngle) return { maxAirmass: undefined, hourAnglesH: [low ?? -5, high ?? 5] };
  return { maxAirmass: high ?? (isClone ? undefined : 2), hourAnglesH: undefined };
}

/** An observation that may be split needs only its longest exposure in one piece. */
function leastS(observation: Salvaged<Observation>, { exposures }: Demand): number {
  const mode = observation.schedulingConstraints?.schedulingMode ?? "UNCONSTRAINED";
  if (mode === "UNCONSTRAINED" && !isUrgent(observation)) {
    return Math.max(0, ...exposures.map(({ timeS }) => timeS));
  }
  return exposures.reduce((sum, { timeS, count }) => sum + timeS * count, 0);
}

function examine(body: unknown, now: Date): Examined {
  const { value, issues } = inspect(requestSchema(), body);
  const report = createReport(issues.map(doubtChoice));
  const { program, template, target, observation = {} }: Salvaged<Fields> = value ?? {};
  const isClone = template !== undefined || report.isDamaged(["template"]);
  if (!program && !isClone) {
    report.error({
      code: "required",
      path: ["program"],
      message: "Give a program, or a template to clone.",
    });
  }
  if (target) checkTarget(target, report);
  if (isClone) checkClone(observation, report);
  const demand = checkMode(observation, isClone, report);
  const elevation = checkElevation(observation, isClone, report);
  const windows = report.isDamaged(WINDOWS) ? [] : observation.schedulingConstraints?.timingWindows;
  const openings = checkWindows((windows ?? []) as Window[], now, report);
  if (isUrgent(observation) && !openings && !report.isFaulty(WINDOWS)) {
    const message =
      "This target of opportunity has no window, so nothing says until when it is wanted.";
    report.warning({ code: "no-window", path: WINDOWS, message });
  }
  report.unchecked(
    "calculation",
    "What only GPP works out: exposure times, overheads, guide stars, approval and the time left.",
  );

  if (!target?.name || [["target", "sidereal"], WINDOWS, ELEVATION].some(report.isFaulty))
    return { report };
  const [fixed, { site }] = [toTarget(target as Fields["target"]), demand];
  if (fixed && site) {
    const needs = { openings, leastS: leastS(observation, demand), ...elevation };
    return { report, plan: { site, target: fixed, now, ...needs } };
  }
  const reason = fixed ? "the request does not say which telescope" : "it moves";
  report.unchecked("visibility", `Whether the target is up, since ${reason}.`);
  return { report };
}

/** Overheads are known only to Gemini, so there is no duration. */
export function verdictOn({ report, plan }: Examined, options: CheckOptions): CheckResult {
  const chance = plan && checkSky(plan, ["target"], report);
  return report.verdict([{ durationS: null, estimate: true, ...chance }], options);
}

export function figureOf({ plan }: Examined): Figure | undefined {
  try {
    return plan && canRunFigure(wantedBy(plan));
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export const checkRequest = (body: unknown, options: CheckOptions = {}): CheckResult =>
  verdictOn(examine(body, options.now ?? new Date()), options);

export const requestFigure = (
  body: unknown,
  { now = new Date() }: CheckOptions = {},
): Figure | undefined => figureOf(examine(body, now));

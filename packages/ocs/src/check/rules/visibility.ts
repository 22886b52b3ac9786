import {
  DAY_MS,
  formatDuration,
  InputError,
  type Path,
  type RequestSummary,
  type SiteWindow,
} from "@aeon/core";
import type { Finding, Findings } from "../findings.ts";
import { whyNever } from "../visibility/explain.ts";
import type { Plan } from "../visibility/plan.ts";
import { nextFit, remedies } from "../visibility/remedies.ts";
import {
  lengthS,
  longestOf,
  longestPossibleS,
  type Survey,
  stretchesOf,
  survey,
  UNLUCKY,
} from "../visibility/stretches.ts";

/** How much sky one check may still compute, in days of one star. */
export interface Allowance {
  days: number;
  /** Kept apart, so that advice never takes from a verdict. */
  adviceDays: number;
}

/** The time that a request needs. */
export interface Need {
  durationS: number;
  /** Without the overheads that are estimated. */
  leastS: number;
}

/** The stretches of a request, and what they were worked out from. */
export interface Outlook {
  plan: Plan;
  surveys: Survey[];
  stretches: SiteWindow[];
  longest: SiteWindow | undefined;
}

const MAX_DAYS = 50_000;
const ORBIT_COST = 5;
const YEAR_DAYS = 380;
/** How many looser constraints are tried, at most. */
const TRIALS = 12;

export const fullAllowance = (): Allowance => ({ days: MAX_DAYS, adviceDays: 10_000 });

const costPerDay = ({ subjects }: Plan): number =>
  subjects.reduce((sum, { target }) => sum + (target?.kind === "orbital" ? ORBIT_COST : 1), 0);

function daysOf({ windows, now }: Plan): number {
  const ms = windows.map(({ start, end }) => end.getTime() - Math.max(+start, +now));
  return ms.reduce((sum, one) => sum + Math.ceil(Math.max(one, 0) / DAY_MS), 0);
}

/** Computes when a request's targets are observable, or notes why that cannot be done. */
export function lookAhead(
  plan: Plan,
  allowance: Allowance,
  findings: Findings,
): Outlook | undefined {
  const skip = (reason: string): undefined =>
    void findings.unchecked("visibility", `Whether the targets are up for long enough: ${reason}`);
  if (plan.sites.length === 0) return skip("the sites of the instrument are not known.");
  const cost = daysOf(plan) * costPerDay(plan);
  if (cost > allowance.days) {
    return skip(`one check covers ${MAX_DAYS} days of windows, counted once for each target.`);
  }
  allowance.days -= cost;
  for (const { code, horizonDeg } of plan.sites) {
    if (horizonDeg === undefined) findings.unchecked("limits", `The pointing limits at ${code}.`);
  }
  try {
    const surveys = survey(plan);
    const stretches = stretchesOf(surveys);
    return { plan, surveys, stretches, longest: longestOf(stretches) };
  } catch (error) {
    if (error instanceof InputError) return skip(error.message);
    throw error;
  }
}

/** What a summary says of when and where a request can run. */
export function describeOutlook(
  { stretches, longest }: Outlook,
  durationS: number,
): Pick<RequestSummary, "windows" | "longestStretchS"> {
  return {
    longestStretchS: lengthS(longest),
    windows: stretches.filter((stretch) => lengthS(stretch) > durationS),
  };
}

/** Sets the longest stretch beside the duration, or says why there is none. */
export function describeMisfit(
  { plan, surveys, longest }: Outlook,
  durationS: number,
  next?: SiteWindow,
): string {
  if (!longest) return whyNever(plan, surveys, next);
  return `The longest stretch is ${formatDuration(lengthS(longest))}, at ${longest.site}, and you need ${formatDuration(durationS)}.`;
}

/** Says why a request does not fit, and what would. */
export function explainMisfit(
  outlook: Outlook,
  durationS: number,
  allowance: Allowance,
): Omit<Finding, "path"> {
  const { plan, longest } = outlook;
  allowance.adviceDays -= (YEAR_DAYS + TRIALS * daysOf(plan)) * costPerDay(plan);
  const advises = allowance.adviceDays >= 0;
  const next = advises ? nextFit(plan, durationS) : undefined;
  const ways = advises ? remedies(plan, durationS, next) : [];
  if (lengthS(longest) > 1) ways.push(`if it took at most ${Math.ceil(lengthS(longest)) - 1} s`);
  return {
    code: longest ? "too-long" : "not-visible",
    message: describeMisfit(outlook, durationS, next),
    ...(ways.length > 0 && { suggestion: `It would pass ${ways.join(", or ")}.` }),
  };
}

/** Whether the verdict could turn on how the portal's sky differs from ours. */
function isMarginal({ plan, surveys, longest }: Outlook, durationS: number): boolean {
  const spareS = lengthS(longest) - durationS;
  const isNear = surveys.some(({ conditions }) =>
    conditions.some(({ stepMs }) => Math.abs(spareS) * 1000 < stepMs),
  );
  if (!isNear) return false;
  if (spareS <= 0) return longestPossibleS(plan) > durationS;
  return lengthS(longestOf(stretchesOf(surveys, UNLUCKY))) <= durationS;
}

/** A request passes if one unbroken stretch at one site is longer than it. */
export function checkFit(
  outlook: Outlook,
  { durationS, leastS }: Need,
  path: Path,
  allowance: Allowance,
  findings: Findings,
): void {
  const { longest } = outlook;
  const fits = lengthS(longest) > durationS;
  const doubt = isMarginal(outlook, durationS)
    ? "That hangs on less than the portal's time step"
    : !fits && (lengthS(longest) > leastS || isMarginal(outlook, leastS))
      ? "The portal's overheads are only estimated"
      : undefined;
  if (doubt) {
    findings.warning({
      code: "marginal",
      path,
      message: `${describeMisfit(outlook, durationS)} ${doubt}, so it may ${fits ? "refuse" : "accept"} the request.`,
      suggestion: "Leave more room, or ask the portal.",
    });
  } else if (!fits) {
    findings.error({ ...explainMisfit(outlook, durationS, allowance), path });
  }
}

import { InvalidRequestError, type Issue, isRecord } from "@aeon/core";
import type { Account, DitherBody, MosaicBody, OcsFacility, RequestGroup } from "@aeon/ocs";
import type { Answered } from "./answers.ts";
import type { Group, Request } from "./groups.ts";

/** Aeon, set up as the portal is. */
export interface Judge {
  facility: OcsFacility;
  account: Account;
  now: Date;
}

/** How Aeon's verdict stands to the portal's. */
export type Outcome = "same" | "stricter on purpose" | "warned only" | "missed" | "wrongly refused";

/** How far Aeon's figures for one request are from the portal's. */
export interface Gap {
  durationS: number;
  /** Its duration is then its longest interval, less a second. */
  fillsWindow: boolean;
  /** Absent where a window has begun: the portal's figure then counts the past. */
  longestS: number | undefined;
  stepS: number;
}

/** A key that the portal drops, though that changes the observation. */
const isSlip = ({ code }: Issue): boolean => code === "unknown-key";

/** The coarsest step in which the portal samples a request's sky. */
function stepS({ configurations }: Request): number {
  const steps = configurations.map(({ target, constraints }) => {
    const { min_lunar_distance = 30, max_lunar_phase = 1 } = constraints;
    const isStar = target.type === "ICRS";
    if (Number(max_lunar_phase) < 0.99 || (isStar && Number(min_lunar_distance) > 0.5)) return 1800;
    return target.type === "ORBITAL_ELEMENTS" ? 900 : 60;
  });
  return Math.max(...steps);
}

export function compareGroup(
  { body, portal }: Answered,
  { facility, account, now }: Judge,
): { outcome: Outcome; gaps: Gap[] } {
  const { valid, issues, requests } = facility.requests.check(body, { now, account });
  const gaps = (portal.requests ?? []).map(({ duration, largest_interval }, index): Gap => {
    const request = (body as Group).requests[index] as Request;
    const { durationS, longestStretchS = Number.NaN } = requests[index] ?? {};
    const hasBegun = request.windows.some(({ start = now }) => new Date(`${start}`) < now);
    return {
      durationS: (durationS ?? Number.NaN) - duration,
      fillsWindow: request.configurations.some(({ fill_window }) => fill_window),
      longestS: hasBegun ? undefined : longestStretchS - largest_interval,
      stepS: stepS(request),
    };
  });
  if (valid === portal.accepted) return { outcome: "same", gaps };
  if (valid) {
    const doubts = ["marginal", "location", "repeat-duration", "rapid-response", "time", "ipp"];
    const warned = issues.some(({ code }) => doubts.includes(code));
    return { outcome: warned ? "warned only" : "missed", gaps };
  }
  const onPurpose = issues.every((issue) => issue.severity === "warning" || isSlip(issue));
  return { outcome: onPurpose ? "stricter on purpose" : "wrongly refused", gaps };
}

export const isExact = ({ durationS, fillsWindow, stepS }: Gap): boolean =>
  Math.abs(durationS) <= (fillsWindow ? stepS : 0);

export const isWithinStep = ({ longestS = 0, stepS }: Gap): boolean => Math.abs(longestS) <= stepS;

/** Where the portal's reply lacks something of ours. It adds defaults, which Aeon leaves to it. */
function firstDifference(ours: unknown, theirs: unknown, path: string): string | undefined {
  if (Array.isArray(ours) && Array.isArray(theirs) && ours.length !== theirs.length) {
    return `${path} has ${ours.length} items, not ${theirs.length}`;
  }
  if (Array.isArray(ours) || isRecord(ours)) {
    return Object.entries(ours)
      .map(([key, value]) => firstDifference(value, Object(theirs)[key], `${path}.${key}`))
      .find(Boolean);
  }
  const isSame = /\.(start|end)$/.test(path)
    ? Math.abs(Date.parse(`${ours}`) - Date.parse(`${theirs}`)) <= 1
    : ours === theirs ||
      Math.abs(Number(ours) - Number(theirs)) < 1e-9 ||
      // The portal overwrites this for some types of configuration, whenever it reads one.
      (path.endsWith("acquisition_config.mode") && theirs === "OFF");
  return isSame ? undefined : `${path} is ${ours}, not ${theirs}`;
}

function expand({ kind, body }: Answered, { facility, account, now }: Judge): object | string {
  try {
    if (kind === "dither") return facility.expand.dither(body as unknown as DitherBody);
    if (kind === "mosaic") return facility.expand.mosaic(body as unknown as MosaicBody, { now });
    return facility.expand.cadence(body as RequestGroup, { now, account }).group;
  } catch (error) {
    if (error instanceof InvalidRequestError) return error.message;
    throw error;
  }
}

/** How Aeon's expansion differs from the portal's, if it does. */
export function compareExpansion(answered: Answered, judge: Judge): string | undefined {
  const ours = expand(answered, judge);
  const { expanded, refusal } = answered.portal;
  if (typeof ours === "string") return expanded && `Only Aeon refuses: ${ours}`;
  return expanded ? firstDifference(ours, expanded, "") : `Only the portal refuses: ${refusal}`;
}

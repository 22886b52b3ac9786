import type { Site, SiteWindow } from "@aeon/core";
import { CAUSES, type Cause, type Condition, lowestDeg } from "./conditions.ts";
import type { Plan, Subject } from "./plan.ts";
import { type Survey, stretchesOf } from "./stretches.ts";

/** Such as `22 Feb`. */
export const formatDay = (time: Date): string => time.toUTCString().slice(5, 11).replace(/^0/, "");

/** The altitude at which a star crosses the meridian, or the zenith for anything else. */
const peakDeg = ({ latitudeDeg }: Site, { target }: Subject): number =>
  target?.kind === "sidereal" ? 90 - Math.abs(latitudeDeg - target.decDeg) : 90;

/** Whether a subject is too low at every site, all year. */
export const neverHighEnough = ({ sites }: Plan, subject: Subject): boolean =>
  sites.every((site) => peakDeg(site, subject) < lowestDeg(site, subject));

function tooLow(plan: Plan, subject: Subject): string {
  const { name, maxAirmass } = subject;
  const [best] = plan.sites.toSorted((a, b) => peakDeg(b, subject) - peakDeg(a, subject));
  if (!best || !neverHighEnough(plan, subject)) {
    return `${name} is too low throughout the windows, for max_airmass ${maxAirmass} or the telescope.`;
  }
  const peak = peakDeg(best, subject);
  if (peak <= 0) return `${name} never rises at ${plan.sites.map(({ code }) => code).join(", ")}.`;
  const lowest = lowestDeg(best, subject);
  const limit = lowest === best.horizonDeg ? "the telescope" : `max_airmass ${maxAirmass}`;
  return `${name} never gets above ${peak.toFixed(1)}°, at ${best.code}, and ${limit} needs ${lowest.toFixed(1)}°.`;
}

function describe(cause: Cause, plan: Plan, subject: Subject, next?: SiteWindow): string {
  const { name, minMoonDeg, maxMoonPhase } = subject;
  const until = next ? `until ${formatDay(next.start)}` : "throughout the windows";
  switch (cause) {
    case "altitude":
      return tooLow(plan, subject);
    case "night":
      return `Within the windows, ${name} is high enough only in daylight or twilight.`;
    case "hour-angle":
      return `Within the windows, ${name} is up at night only beyond the telescope's hour-angle limits.`;
    case "zenith":
      return `Within the windows, ${name} is up at night only in the blind spot at the zenith.`;
    case "moon":
      return `The Moon is within ${minMoonDeg}° of ${name} ${until}.`;
    case "phase":
      return `The Moon is up and brighter than max_lunar_phase ${maxMoonPhase} ${until}.`;
  }
}

function bySubject(conditions: readonly Condition[]): Map<Subject | undefined, Condition[]> {
  const groups = new Map<Subject | undefined, Condition[]>();
  for (const one of conditions) groups.set(one.subject, [...(groups.get(one.subject) ?? []), one]);
  return groups;
}

/**
 * Says why a plan has no stretch at all: the first rule that leaves a subject no time.
 * @param next - The first time after the windows at which it would fit.
 */
export function whyNever(plan: Plan, surveys: readonly Survey[], next?: SiteWindow): string {
  const indexed = surveys.map((one) => ({ ...one, own: bySubject(one.conditions) }));
  const leavesNothing = (causes: readonly Cause[], subject?: Subject): boolean =>
    stretchesOf(
      indexed.map(({ site, window, own }) => {
        const applying = [...(own.get(undefined) ?? []), ...(own.get(subject) ?? [])];
        return { site, window, conditions: applying.filter(({ cause }) => causes.includes(cause)) };
      }),
    ).length === 0;

  if (leavesNothing(["night"])) {
    return `The windows hold no night at ${plan.sites.map(({ code }) => code).join(", ")}.`;
  }
  for (const subject of plan.subjects) {
    const cause = CAUSES.find((_, index) => leavesNothing(CAUSES.slice(0, index + 1), subject));
    if (cause) return describe(cause, plan, subject, next);
  }
  return "Each target is observable at times, but never all at once, as one request needs.";
}

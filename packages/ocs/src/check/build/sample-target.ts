import { DAY_MS, siderealTarget, type Target, wrapDeg } from "@aeon/core";

/** Around the equator, so that both hemispheres see one of them at any season. */
const TARGETS = [
  { name: "M77", ra: 40.6696, dec: -0.0133 },
  { name: "M42", ra: 83.8221, dec: -5.3911 },
  { name: "M48", ra: 123.43, dec: -5.75 },
  { name: "M104", ra: 189.9976, dec: -11.6231 },
  { name: "M5", ra: 229.6384, dec: 2.081 },
  { name: "M11", ra: 282.77, dec: -6.27 },
  { name: "M2", ra: 323.3626, dec: -0.8233 },
] as const;

/** A bright object that is up around midnight on that day. */
export function targetNearMidnight(day: Date): Target {
  const sinceEquinoxDays = (day.getTime() - Date.UTC(2000, 8, 22)) / DAY_MS;
  const midnightRaDeg = (sinceEquinoxDays / 365.2422) * 360;
  const offDeg = (ra: number): number => Math.abs(wrapDeg(ra - midnightRaDeg + 180) - 180);
  return siderealTarget(
    TARGETS.reduce((best, one) => (offDeg(one.ra) < offDeg(best.ra) ? one : best)),
  );
}

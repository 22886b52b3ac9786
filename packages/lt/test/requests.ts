import { type LtRequest, lt, toRtml } from "../src/index.ts";

export const now = new Date("2026-12-20T05:00:00Z");
export const M1 = { name: "M1", ra: "05:34:31.94", dec: "+22:00:52.2" };
export const IMAGE = {
  instrument: "IO:O",
  filter: "R",
  exposureTimeS: 60,
  exposureCount: 2,
} as const;

export const request = (changes: object = {}): LtRequest => ({
  proposal: "TESTPROP",
  target: M1,
  window: { start: "2027-01-05T18:00:00Z", end: "2027-01-07T08:00:00Z" },
  constraints: { maxAirmass: 2, maxSeeingArcsec: 1.5, maxSkyBrightnessMag: 2 },
  observations: [IMAGE],
  ...changes,
});

export const rtml = (changes: object = {}): string =>
  toRtml(request(changes), { username: "test_user", uid: "rtml://a-1", now });

export const check = (body: unknown, options: object = {}) =>
  lt().requests.check(body, { now, ...options });

/** Each issue of a body, as `error choice`. */
export const found = (body: unknown): string[] =>
  check(body).issues.map(({ severity, code }) => `${severity} ${code}`);

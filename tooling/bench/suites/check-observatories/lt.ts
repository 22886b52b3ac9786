import type { CheckResult } from "@aeon/core";
import { type LtRequest, lt, toRtml } from "@aeon/lt";
import { NOW } from "../check/group.ts";

const weekRequest = (ra: number): LtRequest => ({
  proposal: "PL27A01",
  target: { name: "M46", ra, dec: -14.81 },
  window: { start: NOW, end: "+7d" },
  constraints: { maxAirmass: 2 },
  observations: (["G", "R", "I"] as const).map((filter) => ({
    instrument: "IO:O",
    filter,
    exposureTimeS: 60,
    exposureCount: 2,
  })),
});

const checkOf = (body: LtRequest | string): (() => CheckResult) => {
  const { requests } = lt();
  return () => requests.check(body, { now: NOW });
};

export const ltCheck = (raDeg: number): (() => CheckResult) => checkOf(weekRequest(raDeg));

export const ltDocumentCheck = (raDeg: number): (() => CheckResult) =>
  checkOf(toRtml(weekRequest(raDeg), { username: "observer", now: NOW }));

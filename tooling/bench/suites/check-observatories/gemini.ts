import { type CheckResult, siderealTarget } from "@aeon/core";
import { gemini, starterRequest } from "@aeon/gemini";
import { NOW } from "../check/group.ts";

export function geminiCheck(ra: number): () => CheckResult {
  const { requests } = gemini();
  const request = starterRequest("gmos-south", {
    target: siderealTarget({ name: "M46", ra, dec: -14.81 }),
    filters: ["g", "r", "i"],
    exposureCount: 2,
  });
  return () => requests.check(request, { now: NOW });
}

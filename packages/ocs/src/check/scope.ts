import type { Path, RequestSummary, TimeWindow } from "@aeon/core";
import type { Duration } from "./duration.ts";
import type { Report } from "./findings.ts";
import type { Observatory } from "./observatory.ts";
import type { Allowance } from "./rules/visibility.ts";
import type { Plan } from "./visibility/plan.ts";

/** What the rules of one check share. */
export interface CheckScope {
  observatory: Observatory;
  now: Date;
  report: Report;
  allowance: Allowance;
}

/** What was found out about a request, for the rules about its group. */
export interface CheckedRequest {
  path: Path;
  summary: RequestSummary;
  /** In the order given. One that is unsound is absent. */
  windows: (TimeWindow | undefined)[];
  duration?: Duration | undefined;
  /** The duration without the overheads that are estimated. */
  least?: Duration | undefined;
  /** Absent where mistakes hide it. */
  plan?: Plan | undefined;
}

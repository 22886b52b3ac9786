import { AeonError, type TimeWindow } from "@aeon/core";
import { nightRange, planner, type SkyTarget, type TargetSummary } from "@aeon/sky";
import type { Remark } from "./list.ts";
import type { Question } from "./question.ts";

export interface Row extends TargetSummary {
  target: SkyTarget;
}

export interface Plan extends Question {
  rows: Row[];
  /** From a little before sunset to a little after sunrise. */
  range: TimeWindow;
  /** On the targets that could not be followed. */
  remarks: Remark[];
}

const ROWS_AT_A_TIME = 250;

/** Pauses between parts of a long list, so that typing goes on. @throws InputError */
export async function makePlan(
  targets: readonly SkyTarget[],
  question: Question,
  signal: AbortSignal,
): Promise<Plan> {
  const { site, query } = question;
  const { summary } = planner(site, query);
  const plan: Plan = { ...question, rows: [], range: nightRange(site, query), remarks: [] };
  for (const [index, target] of targets.entries()) {
    if ((index + 1) % ROWS_AT_A_TIME === 0) await new Promise((resume) => setTimeout(resume));
    if (signal.aborted) break;
    try {
      plan.rows.push({ ...summary(target), target });
    } catch (error) {
      if (!(error instanceof AeonError)) throw error;
      plan.remarks.push({ severity: "error", message: `${target.name}: ${error.message}` });
    }
  }
  return plan;
}

export const isUnderWay = ({ range }: Plan, now: Date): boolean =>
  range.start <= now && now <= range.end;

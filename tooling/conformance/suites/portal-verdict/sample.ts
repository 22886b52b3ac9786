import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Account } from "@aeon/ocs";
import type { Answered } from "./answers.ts";

/** A line with the portal's set-up, then a line for each case. */
const FILE = join(import.meta.dirname, "sample.jsonl");

/** Cases with the portal's answers, and all that is needed to judge them again without it. */
export interface Sample {
  now: string;
  /** The portal's `instruments/` reply. */
  instruments: unknown;
  account: Account;
  cases: Answered[];
}

export function writeSample({ cases, ...setUp }: Sample): void {
  // Verdicts and figures only: the wording of a refusal is the portal's own.
  const verdicts = cases.map((one) => ({ ...one, portal: { ...one.portal, refusal: undefined } }));
  writeFileSync(FILE, [setUp, ...verdicts].map((line) => `${JSON.stringify(line)}\n`).join(""));
}

export function readSample(): Sample {
  const lines = readFileSync(FILE, "utf8").trim().split("\n");
  const [setUp, ...cases] = lines.map((line) => JSON.parse(line));
  return { ...setUp, cases };
}

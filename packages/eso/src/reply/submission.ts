import type { Issue, Submission } from "@aeon/core";
import { describeStatus, isFinal } from "../facts/statuses.ts";
import type { EsoBlock } from "./records.ts";

export const wordsOf = (message: unknown): string =>
  typeof message === "string" ? message : JSON.stringify(message);

/** What ESO's verification said. A refusal has an error even if it gave no reason. */
export function issuesOf(observable: boolean, messages: string[]): Issue[] {
  const reasons =
    observable || messages.length > 0
      ? messages
      : ["ESO finds the OB not observable, and gives no reason."];
  const severity = observable ? "warning" : "error";
  return reasons.map((message) => ({ severity, code: "verification", path: [], message }));
}

export function submissionOf(block: EsoBlock, remarks: string[] = []): Submission<EsoBlock> {
  const { obId, obStatus, runId, parentContainerId } = block;
  const next =
    obStatus === "D"
      ? ` It is not observed until you notify ESO (aeon eso notify ${runId ?? "RUN"}) or, for a target of opportunity, trigger its folder (aeon eso trigger ${parentContainerId ?? "FOLDER"}).`
      : "";
  const note = [`The OB is ${describeStatus(obStatus)}.${next}`, ...remarks].join("\n");
  return { id: obId, state: obStatus, done: isFinal(obStatus), note, detail: block };
}

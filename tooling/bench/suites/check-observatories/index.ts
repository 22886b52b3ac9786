import type { CheckResult } from "@aeon/core";
import { type Figure, mediansInTurnMs } from "@aeon/harness";
import { lco } from "@aeon/lco";
import { NOW, weekGroup } from "../check/group.ts";
import { esoCheck } from "./eso.ts";
import { geminiCheck } from "./gemini.ts";
import { ltCheck, ltDocumentCheck } from "./lt.ts";
import { saltCheck, saltDocumentCheck } from "./salt.ts";

/**
 * Makes a check of what LCO's is asked: three filters on one target, within a week of `NOW`.
 * The target differs from check to check, so that nothing can be remembered of it.
 */
type Subject = (raDeg: number) => () => CheckResult;

const SUBJECTS: Record<string, Subject> = {
  "a request for the Liverpool Telescope": ltCheck,
  "an RTML document": ltDocumentCheck,
  "a block for SALT": saltCheck,
  "a Blocks.xml": saltDocumentCheck,
  "an OB for ESO, with its instrument package": esoCheck,
  "a request for Gemini": geminiCheck,
};

const CHECKS = 100;
/** Enough for the compiler to have settled on both. */
const RUNS = 25;

const lcoCheck: Subject = (raDeg) => {
  const [{ requests }, group] = [lco(), weekGroup(raDeg)];
  return () => requests.check(group, { now: NOW });
};

function batchOf(subject: Subject): () => void {
  const checks = Array.from({ length: CHECKS }, (_, index) => subject(100 + index / 4));
  return () => {
    if (!checks.every((check) => check().valid)) throw new Error("A request was refused.");
  };
}

export default async function* (): AsyncGenerator<Figure> {
  for (const [name, subject] of Object.entries(SUBJECTS)) {
    const [ownMs, lcoMs] = await mediansInTurnMs([batchOf(subject), batchOf(lcoCheck)], RUNS);
    yield {
      what: `Checking ${name}, against a request for LCO`,
      measured: `${(ownMs / lcoMs).toFixed(2)} times (${(ownMs / CHECKS).toFixed(2)} ms and ${(lcoMs / CHECKS).toFixed(2)} ms)`,
      target: "at most 3 times",
      met: ownMs <= 3 * lcoMs,
    };
  }
}

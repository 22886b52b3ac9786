import { AeonError, InvalidRequestError, type Submission } from "@aeon/core";
import { gemini } from "@aeon/gemini";
import { Gpp } from "../../../../packages/gemini/test/gpp.ts";
import { clone, now } from "../../../../packages/gemini/test/requests.ts";
import { Disk, Mortal } from "../journal/mortal.ts";

const broken = (): never => {
  throw new TypeError("fetch failed");
};

/** What can become of a call. Each gets the means to have the server carry it out. */
const CUTS: ((carryOut: () => string) => Response)[] = [
  broken,
  (carryOut) => new Response(carryOut() && broken()),
  (carryOut) => new Response(carryOut().slice(0, 12)),
  (carryOut) => new Response(carryOut(), { status: 503 }),
];

/** What goes wrong in a run: it dies at a step, or a call is cut, with perhaps all after it. */
type Fault = { deathAt: number } | { cutAt: number; cut: number; staysDown: boolean };

/** What the observatory does: it takes the request, refuses it, or declines it between two runs. */
export type Course = "takes" | "refuses" | "declines";

interface Scene {
  gpp: Gpp;
  disk: Disk | undefined;
}

async function run(
  { gpp, disk }: Scene,
  fault?: Fault,
): Promise<{ outcome: unknown; isStruck: boolean }> {
  const mortal = new Mortal(fault && "deathAt" in fault ? fault.deathAt : Infinity);
  let [calls, isCut] = [0, false];
  const fetch: typeof globalThis.fetch = (_, init) =>
    mortal.step("a call", () => {
      const carryOut = (): string => JSON.stringify(gpp.answer(String(init?.body)));
      if (!fault || "deathAt" in fault) return new Response(carryOut());
      if (isCut && fault.staysDown) return broken();
      if (calls++ !== fault.cutAt) return new Response(carryOut());
      isCut = true;
      return CUTS[fault.cut]?.(carryOut) ?? broken();
    });
  const waits = { retries: 0, recoveryMs: 0, settleMs: 0 };
  const { requests } = gemini({
    apiRoot: "http://127.0.0.1:1/",
    token: "key",
    env: {},
    fetch,
    ...waits,
  });
  let reported: Submission | undefined;
  const submitting = requests.submit(clone(), {
    now,
    journal: disk && mortal.journalOn(disk, async () => {}),
    onWarning: () => {},
    report: (submission) =>
      mortal.step("the report", () => {
        reported = submission;
      }),
  });
  const ending = await Promise.race([submitting, mortal.death]).catch((error: unknown) => {
    if (error instanceof AeonError) return error;
    throw error;
  });
  return { outcome: reported ?? ending, isStruck: isCut || typeof ending === "string" };
}

/** One finished observation that was triggered once and reported, or nothing and the refusal. */
function endsWell({ observations, targets }: Gpp, course: Course, outcome: unknown): boolean {
  if (course === "refuses") {
    return outcome instanceof InvalidRequestError && observations.length + targets.length === 0;
  }
  const [[observation], [target], { id, state }] = [observations, targets, outcome as Submission];
  return (
    observations.length === 1 &&
    targets.length === 1 &&
    target?.label === clone().target.name &&
    observation?.asterism.join() === target.id &&
    observation.triggers.length === 1 &&
    id === observation.id &&
    state === (observation.state === "READY" ? "READY" : "DECLINED")
  );
}

/** @returns Undefined if the run ended before its fault could strike. */
async function runTrial(
  course: Course,
  fault: Fault,
  keepsJournal: boolean,
): Promise<boolean | undefined> {
  const scene = { gpp: new Gpp(), disk: keepsJournal ? new Disk() : undefined };
  if (course === "refuses") scene.gpp.fault = "The target is too faint.";
  const first = await run(scene, fault);
  if (!first.isStruck) return undefined;
  if (endsWell(scene.gpp, course, first.outcome)) return true;
  if (course === "declines") scene.gpp.decline();
  return endsWell(scene.gpp, course, (await run(scene)).outcome);
}

/** Strikes a submission at every step in every way, and runs it again. */
export async function runTrials(
  courses: Course[],
  { keepsJournal = true } = {},
): Promise<{ count: number; failures: string[] }> {
  const kinds: ((at: number) => Fault)[] = [
    (deathAt) => ({ deathAt }),
    ...CUTS.flatMap((_, cut) =>
      [false, true].map((staysDown) => (cutAt: number) => ({ cutAt, cut, staysDown })),
    ),
  ];
  const tally = { count: 0, failures: [] as string[] };
  for (const course of courses) {
    for (const faultAt of kinds) {
      for (let at = 0; ; at++) {
        const isWell = await runTrial(course, faultAt(at), keepsJournal);
        if (isWell === undefined) break;
        tally.count++;
        if (!isWell) tally.failures.push(`${course} ${JSON.stringify(faultAt(at))}`);
      }
    }
  }
  return tally;
}

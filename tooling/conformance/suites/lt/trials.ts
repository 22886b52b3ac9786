import { AeonError, OutcomeUnknownError, type Submission } from "@aeon/core";
import { lt, starterRequest } from "@aeon/lt";
import { ACCOUNT, NodeAgent } from "../../../../packages/lt/test/node-agent.ts";
import { Disk, Mortal } from "../journal/mortal.ts";

const MOST_STEPS = 18;
const RUNS = 4;

/** What can become of a call. Each gets the means to have the server carry it out. */
const FAULTS: ((carryOut: () => string, agent: NodeAgent) => Response)[] = [
  (carryOut) => new Response(carryOut()),
  () => new Response("Bad gateway", { status: 502 }),
  (carryOut) => new Response(carryOut(), { status: 504 }),
  (carryOut) => new Response(carryOut().slice(0, 150)),
  (carryOut) => new Response(carryOut().replace("rtml://", "rtml://other")),
  (carryOut) => {
    carryOut();
    throw new TypeError("fetch failed");
  },
  (carryOut, agent) => {
    agent.failure = "java.rmi.UnmarshalException: java.net.SocketException: Connection reset";
    return new Response(carryOut());
  },
];

/** The ways in which trials can go wrong, and how many met a fault or ended in doubt. */
export type Tally = Record<
  "doubles" | "falseSuccesses" | "lost" | "aborts" | "unknown" | "faulted",
  number
>;

/** A user runs one submission again and again, until a run reports it. The last run meets no fault. */
async function runTrial(index: number, keepsJournal: boolean): Promise<Tally> {
  const [agent, disk] = [new NodeAgent(), new Disk()];
  let reported: Submission | undefined;
  let outcome: unknown;
  let isFaulted = false;
  for (let run = 0; run < RUNS && !reported; run++) {
    // Counting through faults and steps gives the first run every pair of them.
    const draw = run === RUNS - 1 ? 0 : Math.floor(index / 3 ** run);
    const steps = Math.floor(draw / FAULTS.length) % MOST_STEPS;
    const mortal = new Mortal(steps || Infinity);
    const fetch: typeof globalThis.fetch = (_, init) =>
      mortal.step("a call", () => {
        const carryOut = (): string => agent.answer(String(init?.body));
        return FAULTS[draw % FAULTS.length]?.(carryOut, agent) ?? Response.error();
      });
    const { requests } = lt({
      ...ACCOUNT,
      apiRoot: "http://127.0.0.1:1/",
      env: {},
      retries: 0,
      fetch,
    });
    const submitting = requests.submit(starterRequest("sprat"), {
      check: false,
      journal: keepsJournal ? mortal.journalOn(disk, async () => {}) : undefined,
      onWarning: () => {},
      report: (submission) =>
        mortal.step("the report", () => {
          reported = submission;
        }),
    });
    outcome = await Promise.race([submitting, mortal.death]).catch((error: unknown) => {
      if (error instanceof AeonError) return error;
      throw error;
    });
    isFaulted ||= outcome instanceof Error || typeof outcome === "string";
    if (index % 5 === 0) for (const uid of agent.groups) agent.observed.add(uid);
  }
  const isUnknown = outcome instanceof OutcomeUnknownError;
  return {
    doubles: Number(agent.groups.length > 1),
    falseSuccesses: Number(
      reported !== undefined && !agent.groups.some((uid) => String(reported?.id).endsWith(uid)),
    ),
    lost: Number(!reported && !isUnknown),
    aborts: agent.received.filter(({ mode }) => mode === "abort").length,
    unknown: Number(isUnknown),
    faulted: Number(isFaulted),
  };
}

/** Runs until so many trials have met a fault. */
export async function runTrials(
  count: number,
  { keepsJournal = true } = {},
): Promise<(kind: keyof Tally) => number> {
  const tallies: Tally[] = [];
  for (let index = 1, faulted = 0; faulted < count; index++) {
    const tally = await runTrial(index, keepsJournal);
    tallies.push(tally);
    faulted += tally.faulted;
  }
  return (kind) => tallies.reduce((sum, tally) => sum + tally[kind], 0);
}

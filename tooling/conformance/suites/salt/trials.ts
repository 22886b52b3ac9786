import { AeonError, OutcomeUnknownError } from "@aeon/core";
import { salt } from "@aeon/salt";
import { now, request } from "../../../../packages/salt/test/requests.ts";
import { ACCOUNT, StandIn } from "../../../../packages/salt/test/stand-in.ts";
import { Disk, Mortal } from "../journal/mortal.ts";
import { Random } from "../portal-verdict/random.ts";

const FAULTY_ROUNDS = 4;
const MOST_STEPS = 50;

const TOOLS: StandIn["tool"][] = [
  ...[{}, {}, { slow: true }, { slow: true }],
  ...(["dies", "unclear"] as const).flatMap((ends) => [{ ends }, { ends, stores: true }]),
  { ends: "refuses", slow: true },
];

type Outcome = "doubles" | "falseSuccesses" | "lost" | "unknown";

/** A call may be lost on its way or on the way back, or meet a gateway that has given up. */
async function faulted(random: Random, call: () => Promise<Response>): Promise<Response> {
  if (random.chance(0.08)) throw new TypeError("terminated");
  const reply = await call();
  if (random.chance(0.08)) throw new TypeError("terminated");
  return random.chance(0.08) ? new Response("", { status: 504 }) : reply;
}

/** Runs one request again and again, until a run reports it or one without faults has ended. */
async function runTrial(seed: number, keepsJournal: boolean): Promise<Record<Outcome, boolean>> {
  const [random, server, disk] = [new Random(seed), new StandIn(), new Disk()];
  const key = keepsJournal && random.chance(0.3) ? "alert" : undefined;
  const body = request(random.chance(0.3) ? { code: "chosen" } : {});
  const older = server.add("M83", random.chance(0.5) ? "chosen" : "another");
  const reported: string[] = [];
  let isUnknown = false;

  for (let round = 0; round <= FAULTY_ROUNDS && reported.length === 0; round++) {
    const isFaulty = round < FAULTY_ROUNDS;
    const mortal = new Mortal(isFaulty ? random.whole(0, MOST_STEPS) : Infinity);
    if (!isFaulty || random.chance(0.4)) server.finish();
    server.tool = (isFaulty && TOOLS[random.whole(0, TOOLS.length - 1)]) || {};
    const fetch: StandIn["fetch"] = (input, init) => {
      if (isFaulty && random.chance(0.05)) server.token += "x";
      const call = () => server.fetch(input, init);
      return mortal.step("a call", () => (isFaulty ? faulted(random, call) : call()));
    };
    const quick = { retries: 0, recoveryMs: 0, waitMs: 0 };
    const { requests } = salt({
      ...ACCOUNT,
      ...quick,
      apiRoot: "http://127.0.0.1/",
      env: {},
      fetch,
    });
    const submitted = requests.submit(body, {
      check: false,
      now: new Date(now.getTime() + round * 300_000),
      journal: keepsJournal ? mortal.journalOn(disk, async () => {}) : undefined,
      key,
      report: ({ id }) => mortal.step("the report", () => void reported.push(`${id}`)),
      onWarning() {},
    });
    const end = await Promise.race([submitted, mortal.death]).catch((error: unknown) => {
      if (error instanceof AeonError) return error;
      throw error;
    });
    isUnknown = end instanceof OutcomeUnknownError;
  }

  server.finish();
  const made = server.blocks.filter((block) => block !== older);
  const isOurs = (id: string): boolean =>
    made.some((block) => `${block.id}` === id) || server.jobs.get(id)?.status === "Successful";
  return {
    doubles: made.length > 1,
    falseSuccesses: !reported.every(isOurs),
    lost: reported.length === 0 && !isUnknown,
    unknown: isUnknown,
  };
}

/** Gives a count of the trials with each outcome. */
export async function runTrials(
  trials: number,
  { keepsJournal = true } = {},
): Promise<(outcome: Outcome) => number> {
  const results: Record<Outcome, boolean>[] = [];
  for (let seed = 1; seed <= trials; seed++) results.push(await runTrial(seed, keepsJournal));
  return (outcome) => results.filter((result) => result[outcome]).length;
}

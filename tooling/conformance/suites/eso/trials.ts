import { isDeepStrictEqual } from "node:util";
import { AeonError } from "@aeon/core";
import { type EsoRequest, eso } from "@aeon/eso";
import { Phase2, RUN } from "../../../../packages/eso/test/phase2.ts";
import { FULL, now, OPTIONS, PLAIN } from "../../../../packages/eso/test/requests.ts";
import { Disk, Mortal } from "../journal/mortal.ts";

/** A kill comes before or after a call or a use of the journal, and a cut before or after a call. */
export type Fault = "kill" | "cut";

/** One run of a client against a server, with a fault at one moment. */
interface Attempt {
  server: Phase2;
  disk: Disk;
  fault?: Fault;
  moment?: number;
}

type Act = (
  client: ReturnType<typeof eso>,
  journal: ReturnType<Mortal["journalOn"]>,
) => Promise<unknown>;

/** @returns Whether the fault struck, and how the run ended. */
async function attempt(
  act: Act,
  { server, disk, fault, moment = Infinity }: Attempt,
): Promise<{ struck: boolean; error?: unknown }> {
  const mortal = new Mortal(fault === "kill" ? moment : Infinity);
  let [left, struck] = [fault === "cut" ? moment : Infinity, false];
  function mayCut(): void {
    if (left-- !== 0) return;
    struck = true;
    throw new TypeError("fetch failed");
  }
  const faulty: typeof fetch = async (...call) => {
    mayCut();
    const reply = await mortal.step("a call", () => server.fetch(...call));
    mayCut();
    return reply;
  };
  // A dead run's call would keep its timer, and the process with it.
  const client = eso({ ...OPTIONS, fetch: faulty, timeoutMs: 5000 });
  const ending = act(
    client,
    mortal.journalOn(disk, async () => {}),
  ).then(
    () => ({ struck }),
    (error: unknown) => ({ struck, error }),
  );
  return Promise.race([ending, mortal.death.then(() => ({ struck: true, error: "killed" }))]);
}

/** What is done, on what, and how to tell that the server is as it should be afterwards. */
interface Scenario {
  faults: Fault[];
  prepare?(server: Phase2): unknown;
  act: Act;
  /** Default: all is as after a run without a fault. */
  isSound?(server: Phase2, errors: unknown[]): boolean;
  runsOnce?: boolean;
}

const submitting =
  (body: EsoRequest): Act =>
  (client, journal) =>
    client.requests.submit(body, { now, journal, key: "alert", onWarning() {} });
const holdings = (server: Phase2): unknown => [
  server.under("containers").length,
  server.under("obsBlocks").map(({ obId }) => server.whole(obId)),
];
const isEmpty = (server: Phase2): boolean => isDeepStrictEqual(holdings(server), [1, []]);
const makeOriginal = (server: Phase2): Promise<unknown> =>
  eso({ ...OPTIONS, fetch: server.fetch }).requests.submit(PLAIN, { now });
const isInDoubt = (error: unknown): boolean =>
  error instanceof AeonError && error.name === "OutcomeUnknownError";
const sentOnce =
  (route: string) =>
  (server: Phase2, errors: unknown[]): boolean => {
    const { length } = server.calls.filter(({ path }) => path.endsWith(route));
    return length === 1 || (length === 0 && isInDoubt(errors.at(-1)));
  };
const faults: Fault[] = ["kill", "cut"];

export const SCENARIOS: Record<string, Scenario> = {
  "a new OB": { faults, act: submitting(FULL) },
  "a copy": { faults, prepare: makeOriginal, act: submitting({ ...FULL, duplicateOf: 2 }) },
  "a refused OB": {
    faults,
    prepare: (server) => server.objections.push("Too long."),
    act: submitting({ ...PLAIN, folder: "SN" }),
    isSound: (server, errors) => isEmpty(server) && errors.at(-1) instanceof AeonError,
  },
  "a validation": {
    faults: ["cut"],
    runsOnce: true,
    act: (client) => client.requests.validate(FULL, { now }),
    isSound: (server, [error]) =>
      isEmpty(server) || (isInDoubt(error) && /Look for \w+ \d+/.test(String(error))),
  },
  "a notification": {
    faults,
    act: (client, journal) => client.notify(RUN.progId, { journal }),
    isSound: sentOnce("/submit"),
  },
  "a trigger": {
    faults,
    prepare: makeOriginal,
    act: (client, journal) =>
      client.trigger(
        1,
        { phone: "1", notify: ["a@example.org"], executeWithin: "OneNight" },
        { journal },
      ),
    isSound: sentOnce("/triggerToO"),
  },
};

/**
 * Strikes at every moment in turn, and runs again.
 * @param forgets - Gives the second run an empty journal, as a control.
 */
export async function runTrials(
  scenario: Scenario,
  forgets = false,
): Promise<{ trials: number; failures: string[] }> {
  const { act, prepare, isSound, runsOnce } = scenario;
  async function fresh(): Promise<Attempt> {
    const server = new Phase2();
    await prepare?.(server);
    return { server, disk: new Disk() };
  }
  const model = await fresh();
  await attempt(act, model);
  const [failures, wanted]: [string[], unknown] = [[], holdings(model.server)];
  let trials = 0;
  for (const fault of scenario.faults) {
    for (let moment = 0; ; moment++, trials++) {
      const { server, disk } = await fresh();
      const first = await attempt(act, { server, disk, fault, moment });
      if (!first.struck) break;
      const second = runsOnce
        ? first
        : await attempt(act, { server, disk: forgets ? new Disk() : disk });
      const isRight =
        isSound?.(server, [first.error, second.error]) ??
        (!second.error && isDeepStrictEqual(holdings(server), wanted));
      if (!isRight) failures.push(`${fault} ${moment}`);
    }
  }
  return { trials, failures };
}

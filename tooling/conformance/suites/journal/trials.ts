import { OutcomeUnknownError, type Submission } from "@aeon/core";
import { lco } from "@aeon/lco";
import type { OcsFacility, OcsOptions, RequestGroup } from "@aeon/ocs";
import { image, NOW } from "../portal-client/scene.ts";
import { Random } from "../portal-verdict/random.ts";
import { Disk, Mortal } from "./mortal.ts";
import { StandIn, WORK_MS } from "./stand-in.ts";

const FAULTY_ROUNDS = 4;
const MOST_STEPS = 44;
const AT_ONCE = 40;

/** What became of one request, run again and again until a run reported a submission. */
export interface Trial {
  /** The groups that the portal made for it. */
  made: number[];
  reported: Submission["id"][];
  /** Whether the last run ended as exit code 4 does. */
  isUnknown: boolean;
  deaths: string[];
}

/** Who submits what. */
interface Terms {
  create(options: OcsOptions): OcsFacility;
  /** It names a site, by which the stand-in's near twin of it differs. */
  group: RequestGroup;
  keepsJournal: boolean;
}

async function runTrial(seed: number, { create, group, keepsJournal }: Terms): Promise<Trial> {
  const random = new Random(seed);
  const [portal, disk] = [new StandIn(random), new Disk()];
  const key = keepsJournal && random.chance(0.3) ? "alert" : undefined;
  const trial: Trial = { made: [], reported: [], isUnknown: false, deaths: [] };

  async function run(round: number, arrive: () => Promise<unknown>): Promise<void> {
    const mortal = new Mortal(portal.faulty ? random.whole(0, MOST_STEPS) : Infinity);
    const { requests } = create({
      apiRoot: "http://127.0.0.1/",
      token: "t",
      env: {},
      retries: 0,
      recoveryMs: 0,
      settleMs: 1.5 * WORK_MS,
      fetch: (url, { body } = {}) =>
        mortal.step(body ? "the send" : "a look", () => portal.answer(new URL(`${url}`), body)),
    });
    const submitted = requests.submit(group, {
      check: false,
      now: new Date(NOW.getTime() + round * 300_000),
      journal: keepsJournal ? mortal.journalOn(disk, arrive) : undefined,
      key,
      report: ({ id }) => mortal.step("the report", () => void trial.reported.push(id)),
      onWarning() {},
    });
    try {
      const end = await Promise.race([submitted, mortal.death]);
      if (typeof end === "string") trial.deaths.push(end);
      trial.isUnknown = false;
    } catch (error) {
      trial.isUnknown = error instanceof OutcomeUnknownError;
    }
  }

  // With a key, a broker goes on repeating after a success too.
  for (let round = 0; round <= FAULTY_ROUNDS && (key || trial.reported.length === 0); round++) {
    portal.faulty = round < FAULTY_ROUNDS;
    await together(keepsJournal && random.chance(0.2) ? 2 : 1, (arrive) => run(round, arrive));
  }
  return { ...trial, made: portal.ours };
}

/** Runs that overlap: none gets a lock before each has begun, or a late one would be a second wish. */
function together(
  count: number,
  run: (arrive: () => Promise<unknown>) => Promise<void>,
): Promise<unknown> {
  const arrivals: Promise<unknown>[] = [];
  const runs = Array.from({ length: count }, () => {
    let arrived = (): void => {};
    arrivals.push(new Promise<void>((resolve) => (arrived = resolve)));
    return run(() => Promise.all([arrived(), ...arrivals])).finally(arrived);
  });
  return Promise.all(runs);
}

/** What is counted over many trials. */
export interface Tally {
  doubles: number;
  falseSuccesses: number;
  /** Neither reported in the end, nor said to be unknown. */
  lost: number;
  unknown: number;
  /** How many runs died at each step. */
  deaths: Map<string, number>;
}

export async function runTrials(count: number, given: Partial<Terms> = {}): Promise<Tally> {
  const terms = { create: lco, group: image("Trial"), keepsJournal: true, ...given };
  const trials: Trial[] = [];
  const seeds = Array.from({ length: count }, (_, index) => index * 7919).values();
  const work = async (): Promise<void> => {
    for (const seed of seeds) trials.push(await runTrial(seed, terms));
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  const howMany = (test: (trial: Trial) => boolean): number => trials.filter(test).length;
  const deaths = new Map<string, number>();
  for (const step of trials.flatMap((trial) => trial.deaths)) {
    deaths.set(step, (deaths.get(step) ?? 0) + 1);
  }
  return {
    doubles: howMany(({ made }) => made.length > 1),
    falseSuccesses: howMany(({ made, reported }) => reported.some((id) => !made.includes(+id))),
    lost: howMany(({ reported, isUnknown }) => reported.length === 0 && !isUnknown),
    unknown: howMany(({ reported, isUnknown }) => reported.length === 0 && isUnknown),
    deaths,
  };
}

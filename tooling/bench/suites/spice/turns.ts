import { medianCpuMs } from "@aeon/harness";

const ROUNDS = 3;
const RUNS = 3;

/** CSPICE's median processor time, and the last of its results. */
export interface PeerTiming {
  medianMs: number;
  last: number[];
}

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/**
 * Times both sides by turns, and gives each the median of its rounds' medians. On a shared machine
 * even processor time can double for a moment, and that should not fall on all runs of one side.
 */
export async function byTurns(
  ours: () => unknown,
  theirs: (runs: number) => Promise<PeerTiming>,
): Promise<{ oursMs: number; theirsMs: number; last: number[] }> {
  const rounds: (PeerTiming & { oursMs: number })[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    rounds.push({ ...(await theirs(RUNS)), oursMs: await medianCpuMs(ours, RUNS) });
  }
  return {
    oursMs: median(rounds.map(({ oursMs }) => oursMs)),
    theirsMs: median(rounds.map(({ medianMs }) => medianMs)),
    last: rounds.at(-1)?.last ?? [],
  };
}

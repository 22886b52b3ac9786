type Work = () => unknown;

const wallMs = (): number => performance.now();

function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/** Runs the pieces in turn, first once to warm up, and gives the median time of each. */
async function medians(pieces: Work[], runs: number, clockMs: () => number): Promise<number[]> {
  for (const work of pieces) await work();
  const trials = pieces.map((work) => ({ work, times: [] as number[] }));
  for (let run = 0; run < runs; run++) {
    for (const { work, times } of trials) {
      const start = clockMs();
      await work();
      times.push(clockMs() - start);
    }
  }
  return trials.map(({ times }) => times.sort((a, b) => a - b)[Math.floor(runs / 2)] ?? Number.NaN);
}

/** The median time of a piece of work in milliseconds, after one run to warm up. */
export async function medianMs(work: Work, runs = 5): Promise<number> {
  const [ms = Number.NaN] = await medians([work], runs, wallMs);
  return ms;
}

/** The same in processor time, which counts every thread and is little moved by other load. */
export async function medianCpuMs(work: Work, runs = 5): Promise<number> {
  const [ms = Number.NaN] = await medians([work], runs, cpuMs);
  return ms;
}

/** The median times of several pieces of work, which take turns to meet the same disturbances. */
export function mediansInTurnMs<const Pieces extends readonly Work[]>(
  pieces: Pieces,
  runs = 5,
): Promise<{ [Index in keyof Pieces]: number }> {
  return medians([...pieces], runs, wallMs) as Promise<{ [Index in keyof Pieces]: number }>;
}

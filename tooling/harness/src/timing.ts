async function median(work: () => unknown, runs: number, clockMs: () => number): Promise<number> {
  await work();
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const start = clockMs();
    await work();
    times.push(clockMs() - start);
  }
  return times.sort((a, b) => a - b)[Math.floor(runs / 2)] ?? Number.NaN;
}

/** The median time of a piece of work in milliseconds, after one run to warm up. */
export function medianMs(work: () => unknown, runs = 5): Promise<number> {
  return median(work, runs, () => performance.now());
}

/** The same in processor time, which counts every thread and is little moved by other load. */
export function medianCpuMs(work: () => unknown, runs = 5): Promise<number> {
  return median(work, runs, () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  });
}

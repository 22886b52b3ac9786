/** The shortest of several runs in milliseconds, which other work on the machine disturbs least. */
export async function bestMs(work: () => unknown, runs: number): Promise<number> {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await work();
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

/** The same for two pieces of work, which take turns so that both meet the same disturbances. */
export async function bestOfBothMs(
  first: () => unknown,
  second: () => unknown,
  runs: number,
): Promise<[number, number]> {
  let [firstMs, secondMs] = [Infinity, Infinity];
  for (let run = 0; run < runs; run++) {
    firstMs = Math.min(firstMs, await bestMs(first, 1));
    secondMs = Math.min(secondMs, await bestMs(second, 1));
  }
  return [firstMs, secondMs];
}

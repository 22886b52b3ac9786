import { type Figure, mediansInTurnMs } from "@aeon/harness";
import { lco } from "@aeon/lco";
import { NOW, weekGroup } from "./group.ts";

const RUNS = 9;

/** Four windows an hour, each a day long so that none is dropped. */
function expandCadence(count: number): void {
  const base = weekGroup(150);
  const cadence = { start: "+12d", end: `+${12 * 24 + count / 4}h`, period: 0.25, jitter: 24 };
  const requests = base.requests.map((request) => ({ ...request, windows: [], cadence }));
  const { group } = lco().expand.cadence({ ...base, requests }, { now: NOW });
  if (group.requests.length !== count) throw new Error(`${group.requests.length} were kept.`);
}

export default async function* (): AsyncGenerator<Figure> {
  const [largeMs, smallMs] = await mediansInTurnMs(
    [() => expandCadence(1000), () => Array(10).fill(100).forEach(expandCadence)],
    RUNS,
  );
  yield {
    what: "Expanding and checking a cadence of 1,000 requests, against ten of 100",
    measured: `${(largeMs / smallMs).toFixed(2)} times (${largeMs.toFixed(0)} ms and ${smallMs.toFixed(0)} ms)`,
    target: "linear: at most 1.3 times",
    met: largeMs <= 1.3 * smallMs,
  };
}

import { type Figure, mediansInTurnMs } from "@aeon/harness";
import { lco } from "@aeon/lco";
import { saao } from "@aeon/saao";
import { NOW } from "../check/group.ts";

const CHECKS = 100;
const RUNS = 25;
const wishes = { filters: ["g", "r", "i"], exposureCount: 2, window: { end: "+7d" } };

/** Each check has another present, so that none is answered from an earlier one's work. */
function checks(facility: ReturnType<typeof saao>, instrument: string): () => void {
  const group = facility.starter(instrument, wishes, { now: NOW });
  let minutes = 0;
  return () => {
    for (let count = 0; count < CHECKS; count++) {
      const now = new Date(NOW.getTime() + minutes++ * 60_000);
      if (!facility.requests.check(group, { now }).valid) throw new Error(`${instrument} fails.`);
    }
  };
}

export default async function* (): AsyncGenerator<Figure> {
  const [saaoMs, lcoMs] = await mediansInTurnMs(
    [checks(saao(), "mookodi-img"), checks(lco(), "sinistro")],
    RUNS,
  );
  const each = (ms: number): string => `${(ms / CHECKS).toFixed(2)} ms`;
  yield {
    what: "A check of three filters in a week on Mookodi, against the same on Sinistro",
    measured: `${(saaoMs / lcoMs).toFixed(2)} times (${each(saaoMs)} and ${each(lcoMs)})`,
    target: "at most 3 times",
    met: saaoMs <= 3 * lcoMs,
  };
}

import type { Figure } from "@aeon/harness";
import { runTrials } from "./trials.ts";

const TRIALS = 10_000;
const CONTROLS = 500;
/** Before and after each of: a read, five kinds of write, a look, the send and the report. */
const STEPS = 18;

const none = (what: string, count: number): Figure => ({
  what,
  measured: `${count}`,
  target: "0",
  met: count === 0,
});

export default async function* journal(): AsyncGenerator<Figure> {
  const { doubles, falseSuccesses, lost, unknown, deaths } = await runTrials(TRIALS);
  yield none(`doubles in ${TRIALS} faulted submissions`, doubles);
  yield none("false successes", falseSuccesses);
  yield none(`lost without exit 4 (${unknown} ended with it)`, lost);
  const counts = [...deaths.values()];
  yield {
    what: "steps at which runs were killed",
    measured: `${deaths.size}, ${counts.reduce((a, b) => a + b)} times, each at least ${Math.min(...counts)}`,
    target: `all ${STEPS}`,
    met: deaths.size === STEPS,
  };
  const control = await runTrials(CONTROLS, { keepsJournal: false });
  yield {
    what: `doubles in ${CONTROLS} of the same without a journal`,
    measured: `${control.doubles}`,
    target: "some, or the faults prove nothing",
    met: control.doubles > 0,
  };
}

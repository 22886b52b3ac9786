import type { Figure } from "@aeon/harness";
import { againstGppClient } from "./peer.ts";
import { runTrials } from "./trials.ts";

export default async function* (): AsyncGenerator<Figure> {
  const { count, failures } = await runTrials(["takes", "refuses", "declines"]);
  yield {
    what: `of ${count} submissions, cut or killed at each step and run again, those that end in anything but one observation triggered once, or nothing and the refusal`,
    measured: [failures.length, ...failures.slice(0, 3)].join("; "),
    target: "0",
    met: failures.length === 0,
  };
  const control = await runTrials(["takes"], { keepsJournal: false });
  yield {
    what: `the same, of ${control.count} without a journal`,
    measured: `${control.failures.length}`,
    target: "some, or the faults prove nothing",
    met: control.failures.length > 0,
  };
  yield await againstGppClient();
}

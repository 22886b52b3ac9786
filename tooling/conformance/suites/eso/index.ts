import type { Figure } from "@aeon/harness";
import { againstP2api } from "./peer.ts";
import { runTrials, SCENARIOS } from "./trials.ts";

export default async function* (): AsyncGenerator<Figure> {
  yield await againstP2api();
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    const { trials, failures } = await runTrials(scenario);
    yield {
      what: `doubles, half-made OBs and silent losses for ${name}, with a fault at each of ${trials} moments`,
      measured: failures.join(", ") || "0",
      target: "0",
      met: trials > 0 && failures.length === 0,
    };
    if (name !== "a new OB") continue;
    const { length } = (await runTrials({ ...scenario, faults: ["cut"] }, true)).failures;
    yield {
      what: "the same for its cuts, when the second run has lost the journal",
      measured: `${length}`,
      target: "some, or the faults prove nothing",
      met: length > 0,
    };
  }
}

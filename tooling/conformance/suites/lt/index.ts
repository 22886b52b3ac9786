import { join } from "node:path";
import { type Figure, python } from "@aeon/harness";
import { lt } from "@aeon/lt";
import { ACCOUNT } from "../../../../packages/lt/test/node-agent.ts";
import { CASES } from "./cases.ts";
import { compare, isPeersFault } from "./compare.ts";
import { startRecorder } from "./recorder.ts";
import { runTrials } from "./trials.ts";

const TRIALS = 1000;
const CONTROLS = 100;
const now = new Date("2027-01-01T00:00:00Z");

async function againstAeonlib(): Promise<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "aeonlib-lt.txt"));
  const { port, calls, close } = await startRecorder();
  try {
    const cases = CASES.map(({ aeonlib }) => aeonlib);
    await peer.run(join(import.meta.dirname, "send_with_aeonlib.py"), { ...ACCOUNT, port, cases });
    const theirs = calls.splice(0);
    const { requests } = lt({ ...ACCOUNT, apiRoot: `http://127.0.0.1:${port}` });
    for (const { aeon } of CASES) {
      await requests.validate(aeon, { now });
      await requests.cancel((await requests.submit(aeon, { now })).id);
    }
    const found = new Set(
      calls.flatMap((ours, index) => compare(ours, theirs[index] ?? { head: {}, schedules: [] })),
    );
    const unexplained = [...found].filter((difference) => !isPeersFault(difference));
    return {
      what: `differences from AEONlib in ${calls.length} calls, beyond its faults (${[...found].filter(isPeersFault).join("; ")})`,
      measured: unexplained.join("; ") || "0",
      target: "0",
      met: unexplained.length === 0 && calls.length === theirs.length,
    };
  } finally {
    close();
  }
}

export default async function* (): AsyncGenerator<Figure> {
  const count = await runTrials(TRIALS);
  const faults = (["doubles", "falseSuccesses", "lost", "aborts"] as const).map(count);
  yield {
    what: `doubles, false successes, silent losses and aborts in ${TRIALS} faulted submissions (${count("unknown")} ended in doubt)`,
    measured: faults.join(", "),
    target: "0 of each",
    met: faults.every((one) => one === 0),
  };
  const doubles = (await runTrials(CONTROLS, { keepsJournal: false }))("doubles");
  yield {
    what: `doubles in ${CONTROLS} of the same without a journal`,
    measured: `${doubles}`,
    target: "some, or the faults prove nothing",
    met: doubles > 0,
  };
  yield await againstAeonlib();
}

import { join } from "node:path";
import { type Figure, python } from "@aeon/harness";
import { salt } from "@aeon/salt";
import { listen } from "../../../../packages/salt/test/listen.ts";
import { now } from "../../../../packages/salt/test/requests.ts";
import { ACCOUNT, PROPOSAL, StandIn } from "../../../../packages/salt/test/stand-in.ts";
import { CASES } from "./cases.ts";
import { compare } from "./compare.ts";
import { FILES } from "./pair.ts";
import { runTrials } from "./trials.ts";

const TRIALS = 1000;
const CONTROLS = 100;

async function againstAeonlib(): Promise<Figure> {
  const peer = python("3.12", join(import.meta.dirname, "aeonlib-salt.txt"));
  const recorder = new StandIn();
  const { url, close } = await listen(recorder);
  try {
    const blocks = CASES.map(({ aeonlib }) => aeonlib);
    const job = { ...ACCOUNT, root: url, proposal: PROPOSAL, files: FILES, blocks };
    await peer.run(join(import.meta.dirname, "send_with_aeonlib.py"), job);
    const theirs = [...recorder.jobs.values()];
    recorder.jobs.clear();

    const { requests } = salt({ ...ACCOUNT, apiRoot: url, env: {}, proposal: PROPOSAL });
    for (const [index, { aeon }] of CASES.entries()) {
      const request = { semester: "2026-2", blocks: [aeon] };
      if (index === 0) await requests.validate(request, { now });
      await requests.submit(request, { now });
    }
    const ours = [...recorder.jobs.values()];
    const found = theirs.flatMap((upload, index) =>
      ours[index] ? compare(ours[index], upload) : [],
    );
    const listed = (isFault: boolean): string =>
      [...new Set(found.filter((one) => one.isFault === isFault).map(({ what }) => what))].join(
        "; ",
      );
    return {
      what: `differences from AEONlib in ${ours.length} uploads, beyond its faults (${listed(true)})`,
      measured: listed(false) || "0",
      target: "0",
      met: !listed(false) && ours.length === theirs.length,
    };
  } finally {
    close();
  }
}

export default async function* (): AsyncGenerator<Figure> {
  yield await againstAeonlib();
  const count = await runTrials(TRIALS);
  const faults = (["doubles", "falseSuccesses", "lost"] as const).map(count);
  yield {
    what: `doubles, false successes and silent losses in ${TRIALS} faulted submissions (${count("unknown")} ended in doubt)`,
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
}

import { join } from "node:path";
import { type Figure, medianMs, python } from "@aeon/harness";
import { catalogue } from "@aeon/lco";
import { ocs } from "@aeon/ocs";
import { NOW, weekGroup } from "../check/group.ts";

/** Both sides time 1,000 batches, of about the same length so that other load disturbs them alike. */
const BATCH = 20;

export default async function* (): AsyncGenerator<Figure> {
  const text = JSON.stringify(weekGroup());
  const peer = python("3.12", join(import.meta.dirname, "aeonlib.txt"));
  const peerMs = await peer.run<number>(join(import.meta.dirname, "peer.py"), text);

  // An observatory without sites: every rule about fields, instruments and duration, and no sky.
  const { requests } = ocs({ id: "fields", name: "Fields", catalogue });
  const batchMs = await medianMs(() => {
    for (let run = 0; run < BATCH; run++) {
      if (!requests.check(JSON.parse(text), { now: NOW }).valid)
        throw new Error("It is not valid.");
    }
  }, 1000);
  const aeonMs = batchMs / BATCH;
  yield {
    what: "Parsing and validating a group's fields, against AEONlib",
    measured: `${(peerMs / aeonMs).toFixed(1)} times faster (${(aeonMs * 1000).toFixed(1)} µs and ${(peerMs * 1000).toFixed(0)} µs)`,
    target: "20 times",
    met: peerMs >= 20 * aeonMs,
  };
}

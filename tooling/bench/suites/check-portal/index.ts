import { type Figure, medianMs } from "@aeon/harness";
import { lco } from "@aeon/lco";
import { PROPOSALS, startPortal } from "@aeon/portal";
import { NOW, weekGroup } from "../check/group.ts";

const PORTAL_RUNS = 25;
const AEON_RUNS = 1000;
const WARM_UP_MS = 2000;

/** Each side gets the same time to warm up. V8 takes some 3,000 checks to compile all of ours. */
async function warmMedianMs(work: () => unknown, runs: number): Promise<number> {
  for (const start = performance.now(); performance.now() - start < WARM_UP_MS; ) await work();
  return medianMs(work, runs);
}

export default async function* (): AsyncGenerator<Figure> {
  await using portal = await startPortal({ now: NOW, workers: 1 });
  const { requests } = lco({ apiRoot: portal.apiRoot, token: portal.token });
  const options = { now: NOW, account: await requests.fetchAccount() };

  // The portal remembers the sky of a request that it has seen, so each is a new one.
  let count = 0;
  const fresh = (): ReturnType<typeof weekGroup> =>
    weekGroup(115 + count++ / 10_000, PROPOSALS.ample);
  const demand = ({ valid }: { valid: boolean }): void => {
    if (!valid) throw new Error("The group should be valid.");
  };
  const validate = async (): Promise<void> => demand(await requests.validate(fresh(), options));
  const check = (): void => demand(requests.check(fresh(), options));
  const earlyMs = await medianMs(check, AEON_RUNS);
  const portalMs = await warmMedianMs(validate, PORTAL_RUNS);
  const aeonMs = await warmMedianMs(check, AEON_RUNS);
  yield {
    what: "The full check of a week on the 1 m network, against the portal's validate/",
    measured: `${(portalMs / aeonMs).toFixed(0)} times faster (${aeonMs.toFixed(2)} ms and ${portalMs.toFixed(0)} ms); ${(portalMs / earlyMs).toFixed(0)} times over the first ${AEON_RUNS} checks of a process`,
    target: "300 times",
    met: portalMs >= 300 * aeonMs,
  };
}

import { type Figure, medianMs } from "@aeon/harness";
import { lco } from "@aeon/lco";
import { PROPOSALS, startPortal } from "@aeon/portal";
import { NOW, weekGroup } from "../check/group.ts";

const PORTAL_RUNS = 25;
const AEON_RUNS = 1000;

export default async function* (): AsyncGenerator<Figure> {
  await using portal = await startPortal({ now: NOW, workers: 1 });
  const { requests } = lco({ apiRoot: portal.apiRoot, token: portal.token });
  const options = { now: NOW, account: await requests.fetchAccount() };

  // The portal remembers the sky of a request that it has seen, so each is a new one.
  let count = 0;
  const fresh = (): ReturnType<typeof weekGroup> =>
    weekGroup(115 + count++ / 1000, PROPOSALS.ample);
  const demand = ({ valid }: { valid: boolean }): void => {
    if (!valid) throw new Error("The group should be valid.");
  };
  const portalMs = await medianMs(
    async () => demand(await requests.validate(fresh(), options)),
    PORTAL_RUNS,
  );
  const aeonMs = await medianMs(() => demand(requests.check(fresh(), options)), AEON_RUNS);
  yield {
    what: "The full check of a week on the 1 m network, against the portal's validate/",
    measured: `${(portalMs / aeonMs).toFixed(0)} times faster (${aeonMs.toFixed(2)} ms and ${portalMs.toFixed(0)} ms)`,
    target: "300 times",
    met: portalMs >= 300 * aeonMs,
  };
}
